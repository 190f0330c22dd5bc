import { dirname, join } from 'node:path';
import { isFile } from '../config/find.ts';
import { isRecord } from '../engine/schema.ts';
import { digestText } from '../symbols/text-digest.ts';
import { readText } from './read-source.ts';
import { readSettingsFile, type Notify } from './settings-file.ts';

/** A package.json with nothing but these only tells tools how to load the folder. */
const LOADER_KEYS = /^(?:type|sideEffects|main|module|browser|types|typings|version)$/;
const DEPENDENCY_KEYS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];

/** The package.json at the root of a project. */
export class Manifest {
  readonly folder: string;
  readonly fields: Record<string, unknown>;
  readonly #dependencies: string[];
  /** Its own typings, unless a build writes them from the source. */
  readonly #typings: string | undefined;
  #ambient: Map<string, ReadonlySet<string>> | undefined;

  /** Undefined if there is none, or it marks no project. One that does not parse still marks it. */
  static read(path: string, notify?: Notify): Manifest | undefined {
    const fields = readSettingsFile(path, notify);
    if (!fields) return undefined;
    const keys = Object.keys(fields);
    const isMarker = keys.length > 0 && keys.every((key) => LOADER_KEYS.test(key));
    return isMarker && hasManifestAbove(dirname(path))
      ? undefined
      : new Manifest(dirname(path), fields);
  }

  private constructor(folder: string, fields: Record<string, unknown>) {
    this.folder = folder;
    this.fields = fields;
    const typings = fields.types ?? fields.typings;
    const isAtRoot =
      typeof typings === 'string' && /^(?:\.\/)?(?!index\b)[^/]+\.d\.ts$/.test(typings);
    this.#typings = isAtRoot ? typings : undefined;
    this.#dependencies = DEPENDENCY_KEYS.flatMap((key) =>
      isRecord(fields[key]) ? Object.keys(fields[key]) : [],
    );
  }

  /** The dependencies that go by this name, as `react` does by `React`, or whose typings declare it. */
  suppliersOf(name: string): string[] {
    // Typings that cannot be read may declare any type.
    if (this.#typings && /^[A-Z]/.test(name) && !isFile(join(this.folder, this.#typings)))
      return [this.#typings];
    const plain = (text: string): string =>
      text.toLowerCase().replace(/^@types\/|\.?js$|[^a-z\d]/g, '');
    this.#ambient ??= new Map(
      this.#dependencies
        .filter((it) => it.startsWith('@types/'))
        .map((it) => [
          it,
          new Set(
            digestText(readText(join(this.folder, 'node_modules', it, 'index.d.ts')) ?? '')
              .declared,
          ),
        ]),
    );
    return this.#dependencies.filter(
      (it) =>
        [it, ...it.split('/')].some((part) => plain(part) === plain(name)) ||
        this.#ambient!.get(it)?.has(name),
    );
  }
}

function hasManifestAbove(start: string): boolean {
  for (let folder = start; dirname(folder) !== folder;) {
    folder = dirname(folder);
    if (isFile(join(folder, 'package.json'))) return true;
  }
  return false;
}
