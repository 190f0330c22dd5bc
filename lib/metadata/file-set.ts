import { dirname, resolve } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { readSource } from '../project/read-source.ts';
import { decode } from '../source/encoding.ts';
import { isStackOverflow, ParseError } from '../source/parse-error.ts';
import { parseWholeFile } from '../source/whole-file.ts';
import { FileSymbols } from '../symbols/file-symbols.ts';
import { FileError } from './file-error.ts';

export type OnError = (error: FileError) => void;

/** The files of one run of `export` or `coverage`, and the way to read them. */
export class FileSet {
  /** As reports give them, and sorted, whatever order they were given in. */
  readonly names: readonly string[];
  readonly configuration: Configuration;
  readonly onError: OnError;
  /** The folder from which a `@module` without a name is named. */
  readonly #root: string;

  constructor(files: readonly string[], configuration: Configuration, onError: OnError) {
    this.names = [...new Set(files.map((file) => pathFrom('.', file)))].sort();
    this.configuration = configuration;
    this.onError = onError;
    this.#root = commonFolder(this.names);
  }

  /** Gives a view of a file's symbols, or undefined if the file is at fault, once that is reported. */
  read<View>(
    path: string,
    viewOf: (file: FileSymbols) => View,
    onError = this.onError,
  ): View | undefined {
    const name = pathFrom('.', path);
    let text: string;
    try {
      text = decode(readSource(path).bytes).text;
    } catch (error) {
      onError(new FileError(name, `cannot read the file: ${causeOf(error)}`));
      return undefined;
    }
    try {
      const file = parseWholeFile(text, name, this.configuration.settingsFor(path));
      return viewOf(
        new FileSymbols(file, pathFrom(this.#root, path).replace(/(?:\.d)?\.\w+$/, '')),
      );
    } catch (error) {
      if (error instanceof ParseError) {
        const { line } = new LineIndex(text).locate(Math.min(error.offset, text.length));
        onError(new FileError(name, error.message, line));
      } else if (isStackOverflow(error)) {
        onError(new FileError(name, 'the code is nested too deeply'));
      } else throw error;
      return undefined;
    }
  }
}

/** The deepest folder that holds all of the files. */
function commonFolder(files: readonly string[]): string {
  let folder = dirname(resolve(files[0] ?? '.'));
  for (const file of files) {
    while (pathFrom(folder, file).startsWith('../')) folder = dirname(folder);
  }
  return folder;
}
