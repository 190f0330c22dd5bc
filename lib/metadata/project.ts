import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { FileError } from './file-error.ts';
import { commonFolder, Module } from './module.ts';

export type OnError = (error: FileError) => void;

/** The files of one run, and the way to read them. */
export class Project {
  /** Sorted by their names in reports, whatever order they were given in. */
  readonly files: readonly string[];
  readonly configuration: Configuration;
  readonly onError: OnError;
  readonly #root: string;

  constructor(files: readonly string[], configuration: Configuration, onError: OnError) {
    this.files = [...new Set(files.map((file) => pathFrom('.', file)))].sort();
    this.configuration = configuration;
    this.onError = onError;
    this.#root = commonFolder(this.files);
  }

  /** Undefined for a file that cannot be read or parsed, once that is reported. */
  read(path: string, onError = this.onError): Module | undefined {
    try {
      return new Module(path, this.#root, this.configuration);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      onError(error);
      return undefined;
    }
  }
}
