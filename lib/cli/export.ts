import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import { Configuration } from '../config/configuration.ts';
import { isFile } from '../config/find.ts';
import { collectMetadata } from '../metadata/export.ts';
import { formatMetadata } from '../metadata/format.ts';
import { findFiles } from '../project/find-files.ts';
import { CONFIG_FLAGS, configFrom } from './configure.ts';
import { EXIT, Failure } from './exit.ts';
import { usageError, type Command } from './flags.ts';
import { notify, print } from './terminal.ts';

const FLAGS = {
  format: {
    type: 'string',
    value: 'name',
    help: 'Output format: json or xml (default: json, or xml if --out ends in .xml)',
  },
  out: {
    type: 'string',
    short: 'o',
    value: 'path',
    help: 'Write to this file instead of standard output',
  },
  config: CONFIG_FLAGS.config,
} as const;

export const exportCommand: Command<typeof FLAGS> = {
  usage: `Usage: tagwright export [options] <file, directory or glob>...

Prints the documented classes, functions and other symbols as JSON or XML.`,
  flags: FLAGS,

  run(values, paths) {
    const { out, format = /\.xml$/i.test(out ?? '') ? 'xml' : 'json' } = values;
    if (format !== 'json' && format !== 'xml') {
      throw usageError(`\`--format\` must be json or xml, not \`${format}\``);
    }
    if (paths.length === 0) {
      throw new Failure(
        'no input: pass files or directories, as in `tagwright export src`',
        EXIT.noInput,
      );
    }

    const configuration = new Configuration(configFrom(values));
    const files = findFiles(paths, configuration, notify);
    if (out !== undefined && isAmong(out, files)) {
      throw usageError(`${out}: \`--out\` would overwrite an input file`);
    }
    if (files.length === 0) notify('there are no files to export');

    let exitCode: number = EXIT.clean;
    const metadata = collectMetadata(files, configuration, (error) => {
      notify(error.message);
      exitCode = EXIT.problems;
    });
    const text = formatMetadata(metadata, format);
    if (out === undefined || out === '-') print(text);
    else write(out, text);
    return exitCode;
  },
};

function isAmong(path: string, files: readonly string[]): boolean {
  const real = isFile(path) && realpathSync(path);
  return real !== false && files.some((file) => isFile(file) && realpathSync(file) === real);
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw usageError(`${path}: cannot write the file: ${causeOf(error)}`);
  }
}
