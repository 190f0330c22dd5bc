import { dirname, resolve } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { readSource } from '../project/read-source.ts';
import { decode } from '../source/encoding.ts';
import { JsFile } from '../source/js-file.ts';
import { ParseError } from '../source/parse-error.ts';
import { parse } from '../source/parse.ts';
import { findScriptBlocks, isMarkup } from '../source/script-blocks.ts';
import { FileError } from './file-error.ts';
import { Module } from './module.ts';

export type OnError = (error: FileError) => void;

/** The files of one run, and the way to read them. */
export class Project {
  /** Sorted by their names in reports, whatever order they were given in. */
  readonly files: readonly string[];
  readonly configuration: Configuration;
  readonly onError: OnError;
  /** The folder from which a `@module` without a name is named. */
  readonly #root: string;

  constructor(files: readonly string[], configuration: Configuration, onError: OnError) {
    this.files = [...new Set(files.map((file) => pathFrom('.', file)))].sort();
    this.configuration = configuration;
    this.onError = onError;
    this.#root = commonFolder(this.files);
  }

  /** Joins what each file yields, which must be fit for JSON. Only one file is held at a time. */
  collect<Item>(itemsOf: (module: Module) => Item[]): Item[] {
    return this.files.flatMap((path) => {
      const module = this.read(path);
      const items = module && this.attempt(path, () => itemsOf(module));
      // The copy has no undefined fields, and no slices that would keep the file's text in memory.
      return items ? (JSON.parse(JSON.stringify(items)) as Item[]) : [];
    });
  }

  /** Undefined for a file that cannot be read or parsed, once that is reported. */
  read(path: string, onError = this.onError): Module | undefined {
    const defaultName = pathFrom(this.#root, path).replace(/(?:\.d)?\.\w+$/, '');
    return this.attempt(path, () => new Module(this.#parse(path), defaultName), onError);
  }

  /** Does some work on a file. Gives undefined if the file is at fault, once that is reported. */
  attempt<Result>(path: string, work: () => Result, onError = this.onError): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof FileError) onError(error);
      else if (error instanceof RangeError && error.message.includes('call stack')) {
        onError(new FileError(pathFrom('.', path), 'the code is nested too deeply'));
      } else throw error;
      return undefined;
    }
  }

  #parse(path: string): JsFile {
    const name = pathFrom('.', path);
    let text: string;
    try {
      text = decode(readSource(path).bytes).text;
    } catch (error) {
      throw new FileError(name, `cannot read the file: ${causeOf(error)}`);
    }
    const hasMarkup = isMarkup(path, this.configuration.extracts(path));
    const { code, suffix } = hasMarkup ? scriptsIn(text, path) : { code: text, suffix: '' };
    const { parser } = this.configuration.settingsFor(path);
    const lines = new LineIndex(code);
    try {
      return new JsFile(name, lines, parse(code, path + suffix, parser));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const { line } = lines.locate(Math.min(error.offset, code.length));
      throw new FileError(name, error.message, line);
    }
  }
}

/** The script blocks of a page or a component as one program, each on its own lines still. */
function scriptsIn(markup: string, path: string): { code: string; suffix: string } {
  const blocks = findScriptBlocks(markup, path);
  let code = '';
  for (const { text, start } of blocks) {
    // The block before may end in a line comment, so the semicolon takes the place of the last `>`.
    code += `${markup.slice(code.length, start - 1).replace(/./g, ' ')};${text}`;
  }
  return { code, suffix: blocks.find(({ suffix }) => suffix !== '.js')?.suffix ?? '.js' };
}

/** The deepest folder that holds all of the files. */
function commonFolder(files: readonly string[]): string {
  let folder = dirname(resolve(files[0] ?? '.'));
  for (const file of files) {
    while (pathFrom(folder, file).startsWith('../')) folder = dirname(folder);
  }
  return folder;
}
