import type { Config } from '../config/config.ts';
import { Configuration } from '../config/configuration.ts';
import { checkText } from '../engine/check.ts';
import type { Errors } from '../engine/errors.ts';
import { fixText, type FixOptions, type FixResult } from '../engine/fixer.ts';
import { parserNotices } from '../source/parse.ts';
import { findFiles } from './find-files.ts';
import { limitProblems } from './limit.ts';
import { processFile, settingsOf, type Mode } from './process-file.ts';
import { resultOf } from './results.ts';

const BYTE_ORDER_MARK = /^\uFEFF/;

/** Checks and fixes text and files. Until it is configured, it applies the preset `recommended`. */
export class Checker {
  #configuration = new Configuration({ preset: 'recommended' });

  /** Does nothing, as the built-in rules are always there. Programs written for jscs call it. */
  registerDefaultRules(): void {}

  /**
   * Replaces the config.
   * @throws {ConfigError} If it is invalid.
   */
  configure(config: Config): void {
    this.#configuration = new Configuration(config);
  }

  /** What the command would print on standard error about the config and the parser. */
  getNotices(): readonly string[] {
    return [...this.#configuration.notices, ...parserNotices()];
  }

  /**
   * @param source The code.
   * @param filename Selects the language and the overrides, and names the file in problems.
   */
  checkString(source: string, filename = 'input'): Errors {
    const text = source.replace(BYTE_ORDER_MARK, '');
    const errors = checkText(text, filename, settingsOf(filename, this.#configuration));
    limitProblems([errors], this.#configuration.maxErrors);
    return errors;
  }

  /** Gives the code with its safe fixes made, and the problems that remain in it. */
  fixString(source: string, filename = 'input', options?: FixOptions): FixResult {
    const text = source.replace(BYTE_ORDER_MARK, '');
    const settings = settingsOf(filename, this.#configuration);
    const { output, errors } = fixText(text, filename, settings, options);
    limitProblems([errors], this.#configuration.maxErrors);
    return { output: source.slice(0, source.length - text.length) + output, errors };
  }

  /** Checks a file, a folder or a glob. It rejects if that names nothing. */
  checkPath(path: string): Promise<Errors[]> {
    return this.#process(path, 'check');
  }

  /** Like `checkPath`, but it saves the fixes, and gives the problems that remain. */
  fixPath(path: string, options?: FixOptions): Promise<Errors[]> {
    return this.#process(path, 'fix', options?.unsafe);
  }

  #process(path: string, mode: Mode, unsafe = false): Promise<Errors[]> {
    const configuration = this.#configuration;
    return Promise.resolve().then(() => {
      const results = findFiles([path], configuration).map((file) =>
        resultOf(processFile(file, { configuration, mode, unsafe })),
      );
      limitProblems(results, configuration.maxErrors);
      return results;
    });
  }
}
