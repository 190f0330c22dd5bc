import { join } from 'node:path';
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
  if (typeof name !== 'string' || !`${specifier}/`.startsWith(`${name}/`)) return undefined;
  const subpath = `.${specifier.slice(name.length)}`;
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
      ? [...SOURCE_FOLDERS, '.'].flatMap((it) => [
          `${it}/index`,
          `${it}/${name.replace(/.*\//, '')}`,
        ])
      : [];
  const isBundle = (stem: string): boolean => /^(?:dist|build|out)\//.test(stem);
  return [...stems.filter((it) => !isBundle(it)), ...usual, ...stems.filter(isBundle)]
    .flatMap((stem) => [stem, `${stem}/index`])
    .flatMap((stem) => EXTENSIONS.map((extension) => join(folder, stem + extension)))
    .find(isFile);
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
