import { dirname, join, relative, resolve } from 'node:path';
import { isWithin, pathFrom } from '../config/globs.ts';
import { isRecord } from '../engine/schema.ts';

/** One file of an `extends` chain. Its paths are relative to its own folder. */
export interface Layer {
  readonly folder: string;
  readonly fields: Record<string, unknown>;
}

const CONFIG_DIR = '${configDir}';

/** What a tsconfig.json says about where modules are. A value of the wrong type counts as absent. */
export class Tsconfig {
  /** The paths of the configs that it refers to. */
  readonly references: readonly string[];
  readonly #folder: string;
  readonly #layers: readonly Layer[];
  #patterns: { include: RegExp[]; exclude: RegExp[] } | undefined;

  /** @param layers The file itself, and then those that it extends, the strongest first. */
  constructor(layers: readonly [Layer, ...Layer[]]) {
    this.#folder = layers[0].folder;
    this.#layers = layers.map(
      ({ folder, fields: { compilerOptions, files, include, exclude } }) => ({
        folder,
        fields: { ...(isRecord(compilerOptions) && compilerOptions), files, include, exclude },
      }),
    );
    const { references } = layers[0].fields;
    this.references = stringsIn([references].flat().map((it) => isRecord(it) && it.path))
      .map((it) => resolve(this.#folder, it))
      .map((it) => (it.endsWith('.json') ? it : join(it, 'tsconfig.json')));
  }

  list(option: 'customConditions' | 'moduleSuffixes'): string[] {
    return stringsIn(this.#layerWith(option)?.fields[option]);
  }

  /** Whether `files`, or `include` less `exclude`, has this file. */
  includes(file: string): boolean {
    if (this.#pathsIn('files').includes(file)) return true;
    const patternOf = (glob: string): RegExp => globToRegExp(pathFrom(this.#folder, glob));
    const listsFiles = this.#layerWith('files') ?? this.#layerWith('include');
    this.#patterns ??= {
      include: (listsFiles ? this.#pathsIn('include') : [this.#folder]).map(patternOf),
      exclude: (this.#layerWith('exclude')
        ? this.#pathsIn('exclude')
        : [...this.#pathsIn('outDir'), ...this.#pathsIn('declarationDir')]
      ).map(patternOf),
    };
    const matches = (pattern: RegExp): boolean => pattern.test(`${pathFrom(this.#folder, file)}/`);
    return this.#patterns.include.some(matches) && !this.#patterns.exclude.some(matches);
  }

  /** The paths that `paths`, or else `baseUrl`, gives a specifier that is not relative. */
  aliasesOf(specifier: string): string[] {
    const [baseUrl] = this.#pathsIn('baseUrl');
    const layer = this.#layerWith('paths');
    const paths = isRecord(layer?.fields.paths) ? layer.fields.paths : {};
    const match = bestMatch(Object.keys(paths), specifier);
    if (!match) return baseUrl ? [join(baseUrl, specifier)] : [];
    return stringsIn(paths[match.pattern]).map((target) =>
      this.#absolute(
        target.replace('*', () => match.star),
        baseUrl ?? layer!.folder,
      ),
    );
  }

  /** The same place in each of the `rootDirs`, if the path is in one of them. */
  counterpartsOf(path: string): string[] {
    const roots = this.#pathsIn('rootDirs');
    const [own] = roots.filter((it) => isWithin(it, path)).sort((a, b) => b.length - a.length);
    return own ? roots.map((root) => join(root, relative(own, path))) : [];
  }

  /** Where the source would be, if the compiler writes this path. */
  sourcesOf(path: string): string[] {
    const outputs = [...this.#pathsIn('declarationDir'), ...this.#pathsIn('outDir')];
    const output = outputs.find((it) => isWithin(it, path));
    if (!output) return [];
    const stem = relative(output, path).replace(/\.d\.([cm]?)ts$/, '.$1js');
    // Without `rootDir`, it is the config's folder, or before TypeScript 6 that of all the sources.
    const roots = this.#layerWith('rootDir')
      ? this.#pathsIn('rootDir')
      : [
          this.#folder,
          ...this.#pathsIn('include').map((it) => it.replace(/[\\/][^\\/]*\*.*/, '')),
          ...this.#pathsIn('files').map((it) => dirname(it)),
          join(this.#folder, 'src'),
        ];
    return roots.map((root) => join(root, stem));
  }

  /** `null` takes back what a base has set. */
  #layerWith(key: string): Layer | undefined {
    const layer = this.#layers.find(({ fields }) => fields[key] !== undefined);
    return layer?.fields[key] === null ? undefined : layer;
  }

  #pathsIn(key: string): string[] {
    const layer = this.#layerWith(key);
    return stringsIn(layer?.fields[key]).map((it) => this.#absolute(it, layer!.folder));
  }

  #absolute(written: string, folder: string): string {
    const path = written.replaceAll('\\', '/');
    return path.startsWith(CONFIG_DIR)
      ? resolve(this.#folder, `./${path.slice(CONFIG_DIR.length)}`)
      : resolve(folder, path);
  }
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((it) => typeof it === 'string');
}

/** An exact key of `paths` wins, and then the one with the most before its `*`. */
function bestMatch(
  patterns: string[],
  specifier: string,
): { pattern: string; star: string } | undefined {
  if (patterns.includes(specifier)) return { pattern: specifier, star: '*' };
  for (const pattern of patterns.toSorted((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [head = '', tail] = pattern.split('*');
    const rest = specifier.slice(head.length);
    if (tail !== undefined && specifier.startsWith(head) && rest.endsWith(tail))
      return { pattern, star: rest.slice(0, rest.length - tail.length) };
  }
  return undefined;
}

/** TypeScript's globs have only `*`, `?` and `**`. It matches a relative path that ends in a slash. */
function globToRegExp(glob: string): RegExp {
  const parts = glob.split('/').filter((part) => part !== '' && part !== '.');
  const sources = parts.map((part) => {
    if (part === '**') return '(?:[^/]+/)*';
    const literal = part.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
    return `${literal.replaceAll('?', '[^/]').replace(/\*+/g, '[^/]*')}/`;
  });
  return new RegExp(`^${parts[0] === '..' ? '' : String.raw`(?!\.\./)`}${sources.join('')}`);
}
