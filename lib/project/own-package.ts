import { basename, join } from 'node:path';
import { isFile } from '../config/find.ts';
import { isRecord } from '../engine/schema.ts';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const SOURCE_FOLDERS = ['src', 'source', 'lib'];
/** The folders that a build writes, and those inside them for each format. */
const BUILT = /^(?:(?:dist|build|out|lib|es|esm|cjs|umd|node|types|typings)\/)+/;

/**
 * The source file that a package's own name stands for, as in `import { ring } from 'bells/tower'`.
 * Its package.json names what a build makes of that file, which may be missing or out of date.
 * @param specifier As written after `from`.
 * @param folder The package's folder.
 * @param fields Its package.json.
 */
export function resolveOwnName(
  specifier: string,
  folder: string,
  fields: Record<string, unknown>,
): string | undefined {
  const { name, exports } = fields;
  const subpath = subpathOf(specifier, name);
  if (subpath === undefined) return undefined;
  const listed =
    subpath === '.' ? stringsIn([fields.source, fields.module, fields.main]) : [subpath];
  const targets = [...exportedAs(subpath, exports), ...listed].map((it) => it.replace(/^\.\//, ''));
  const stems = targets.flatMap((target) => {
    const stem = target.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
    const inSource = SOURCE_FOLDERS.map((it) => `${it}/${stem.replace(BUILT, '')}`);
    return BUILT.test(stem) ? [...inSource, stem] : [stem, ...inSource];
  });
  // A bundle is seldom named after its entry.
  const usual =
    subpath === '.'
      ? [...SOURCE_FOLDERS, '.'].flatMap((it) => [`${it}/index`, `${it}/${basename(specifier)}`])
      : [];
  return [...stems.filter((it) => !isBundle(it)), ...usual, ...stems.filter(isBundle)]
    .flatMap((stem) => [stem, `${stem}/index`])
    .flatMap((stem) => EXTENSIONS.map((extension) => join(folder, stem + extension)))
    .find(isFile);
}

/** The declaration files for a package's own name, but for those that a build writes. */
export function ownTypingsOf(
  specifier: string,
  folder: string,
  { name, exports, types, typings }: Record<string, unknown>,
): string[] {
  const subpath = subpathOf(specifier, name);
  if (subpath === undefined) return [];
  const listed = [
    ...exportedAs(subpath, exports),
    ...(subpath === '.' ? stringsIn([types, typings]) : []),
  ];
  const written = listed.filter((it) => /\.d\.[cm]?ts$/.test(it) && !isBundle(it));
  return [...new Set(written.map((it) => join(folder, it)))].filter(isFile);
}

/** `./tower` for `bells/tower`; undefined if the specifier is not in the package of this name. */
function subpathOf(specifier: string, name: unknown): string | undefined {
  const isOwn = typeof name === 'string' && `${specifier}/`.startsWith(`${name}/`);
  return isOwn ? `.${specifier.slice(name.length)}` : undefined;
}

function isBundle(path: string): boolean {
  return /^(?:\.\/)?(?:dist|build|out)\//.test(path);
}

/** The files that `exports` gives a subpath, under any condition. */
function exportedAs(subpath: string, exports: unknown): string[] {
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  if (!hasSubpaths) return subpath === '.' ? stringsIn(exports) : [];
  if (subpath in exports) return stringsIn(exports[subpath]);
  return Object.entries(exports).flatMap(([pattern, target]) => {
    const [head = '', tail] = pattern.split('*');
    if (tail === undefined || !subpath.startsWith(head) || !subpath.endsWith(tail)) return [];
    const part = subpath.slice(head.length, subpath.length - tail.length);
    return stringsIn(target).map((it) => it.replaceAll('*', part));
  });
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
