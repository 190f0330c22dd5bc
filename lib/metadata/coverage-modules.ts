import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';
import { pathFrom } from '../config/globs.ts';
import { ModuleResolver } from '../project/module-resolver.ts';
import type { Notify } from '../project/settings-file.ts';
import type { GraphHost, Module } from '../symbols/module-graph.ts';
import { summarize } from '../symbols/summarize.ts';
import type { ModuleRequest } from '../symbols/summary.ts';
import { coverageViewer, type CoverageView } from './coverage-view.ts';
import { FileError } from './file-error.ts';
import type { FileSet, OnError } from './file-set.ts';

const IS_CODE = /\.[cm]?[jt]sx?$/i;
/** Files that have no doc comments to count. */
const ASSET = /\.(?:json|node|wasm|s?css|less|html|svg|png)$/i;
const COMPONENT = /\.(?:vue|svelte|astro)$/i;
/** Modules that the runtime supplies or fetches. */
const EXTERNAL = /^(?:node|bun|npm|jsr|https?|data):/;

/** A module that may have something to count, but that was not read. */
interface Skipped {
  readonly message: string;
  /** True if no file was found, and false for one that is not JavaScript or TypeScript. */
  readonly isUnresolved: boolean;
}

/** Reads the files that coverage comes to, each once, and says what is wrong with them. */
export class CoverageModules implements GraphHost<CoverageView> {
  /** So far, each once, by its path or else its name. Those that are errors are not among them. */
  readonly skipped = new Map<string, Skipped>();
  readonly #files: FileSet;
  readonly #onError: OnError;
  readonly #resolver: ModuleResolver;
  readonly #modules = new Map<string, Module<CoverageView> | undefined>();
  readonly #imports = new Map<ModuleRequest, Module<CoverageView> | undefined>();
  readonly #reported = new Set<string>();

  constructor(files: FileSet, onError: OnError, notify?: Notify) {
    this.#files = files;
    this.#resolver = new ModuleResolver('read', notify);
    this.#onError = onError;
  }

  /** Undefined for a file that cannot be read or parsed, once that is reported. */
  read(path: string, onError = this.#onError): Module<CoverageView> | undefined {
    if (!this.#modules.get(path)) {
      const summary = this.#files.read(
        path,
        (file) => summarize(file, coverageViewer(file)),
        (error) => this.#report(error, onError),
      );
      this.#modules.set(path, summary && { path, summary });
    }
    return this.#modules.get(path);
  }

  load(request: ModuleRequest, importer: Module<CoverageView>): Module<CoverageView> | undefined {
    if (!this.#imports.has(request)) {
      const path = this.#resolve(request, importer.path);
      this.#imports.set(request, path === undefined ? undefined : this.read(path));
    }
    return this.#imports.get(request);
  }

  onMissingExport(
    name: string,
    line: number,
    source: Module<CoverageView>,
    importer: Module<CoverageView>,
  ): void {
    const cause = `${pathFrom('.', source.path)} has no export \`${name}\``;
    this.#report(new FileError(pathFrom('.', importer.path), cause, line));
  }

  /** Undefined for what is not the project's own code. */
  #resolve({ specifier, condition, line }: ModuleRequest, importer: string): string | undefined {
    if (ASSET.test(specifier) || EXTERNAL.test(specifier)) return undefined;
    const from = realpathSync(importer);
    const path = this.#resolver.resolve(specifier, from, condition);
    const skip = (reason: string): void => {
      const message = `${pathFrom('.', importer)}:${line}: \`${specifier}\` is not counted: ${reason}`;
      const key = path ?? (specifier.startsWith('.') ? join(from, '..', specifier) : specifier);
      if (!this.skipped.has(key)) this.skipped.set(key, { message, isUnresolved: !path });
    };
    if (path) {
      if (packageOf(path) !== packageOf(from) || ASSET.test(path)) return undefined;
      if (IS_CODE.test(path)) return path;
      skip('only JavaScript and TypeScript modules are followed');
    } else if (/^[.#]/.test(specifier) || isAbsolute(specifier)) {
      if (COMPONENT.test(specifier)) skip('cannot find it; check the path');
      else
        this.#report(new FileError(pathFrom('.', importer), `cannot find \`${specifier}\``, line));
    } else if (!isBuiltin(specifier)) {
      skip('cannot find it; install the package, or add the alias to `paths` in tsconfig.json');
    }
    return undefined;
  }

  #report(error: FileError, onError = this.#onError): void {
    if (this.#reported.has(error.message)) return;
    if (onError !== ignoreError) this.#reported.add(error.message);
    onError(error);
  }
}

export function ignoreError(): void {}

/** The installed package that a file is in; empty for a file of the project. */
function packageOf(path: string): string {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll(sep, '/'))?.[0] ?? '';
}
