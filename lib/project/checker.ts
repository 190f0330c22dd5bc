import type { Config } from '../config/config.ts';
import { Configuration } from '../config/configuration.ts';
import { checkText, type Settings } from '../engine/check.ts';
import type { Errors } from '../engine/errors.ts';
import { fixText, type FixOptions, type FixResult } from '../engine/fixer.ts';
import { parserNotices } from '../source/parse.ts';
import { findFiles } from './find-files.ts';
import { limitProblems } from './limit.ts';
import { processFile, type Mode } from './process-file.ts';
import { resultOf } from './results.ts';
import { Workspace } from './workspace.ts';

/** Code with no name has no place in a project, and is checked on its own. */
const UNNAMED = 'input';
const BYTE_ORDER_MARK = /^\uFEFF/;

/** Checks and fixes text and files. Until it is configured, it applies the preset `recommended`. */
export class Checker {
  #configuration = new Configuration({ preset: 'recommended' });
  #workspace = new Workspace(this.#configuration);

  /** Does nothing, as the built-in rules are always there. Programs written for jscs call it. */
  registerDefaultRules(): void {}

  /**
   * Replaces the config.
   * @throws {ConfigError} If it is invalid.
   */
  configure(config: Config): void {
    this.#configuration = new Configuration(config);
    this.#workspace = new Workspace(this.#configuration);
  }

  /** What the command would print on standard error about the config and the parser. */
  getNotices(): readonly string[] {
    const { notices, nestedNotices } = this.#configuration;
    return [...notices, ...nestedNotices, ...this.#workspace.notices, ...parserNotices()];
  }

  /**
   * @param source The code.
   * @param filename Selects the language, the overrides and the project, and names the file in problems.
   */
  checkString(source: string, filename = UNNAMED): Errors {
    const text = source.replace(BYTE_ORDER_MARK, '');
    const errors = checkText(text, filename, this.#settingsFor(filename));
    limitProblems([errors], this.#configuration.maxErrors);
    return errors;
  }

  /** Gives the code with its safe fixes made, and the problems that remain in it. */
  fixString(source: string, filename = UNNAMED, options?: FixOptions): FixResult {
    const text = source.replace(BYTE_ORDER_MARK, '');
    const settings = this.#settingsFor(filename);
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

  #settingsFor(filename: string): Settings {
    if (filename === UNNAMED) return this.#configuration.settingsFor(filename);
    this.#workspace.refresh(filename);
    return { ...this.#configuration.settingsFor(filename), host: this.#workspace };
  }

  #process(path: string, mode: Mode, unsafe = false): Promise<Errors[]> {
    const configuration = this.#configuration;
    const host = this.#workspace;
    return Promise.resolve().then(() => {
      host.refresh();
      const results = findFiles([path], configuration).map((file) =>
        resultOf(processFile(file, { configuration, host, mode, unsafe })),
      );
      limitProblems(results, configuration.maxErrors);
      return results;
    });
  }
}
