import { isFile } from '../config/find.ts';

/** Which of `a.ts`, `a.d.ts` and `a.js` a specifier means, where several exist. */
export type Preference = keyof typeof ORDERS;

const SCRIPTS = ['js', 'jsx'];
const TYPED = ['ts', 'tsx'];
const ORDERS = {
  /** As Node does. */
  scripts: [...SCRIPTS, ...TYPED, 'd.ts'],
  /** As TypeScript does. */
  types: [...TYPED, 'd.ts', ...SCRIPTS],
  /** As a tool that runs TypeScript does. */
  code: [...TYPED, ...SCRIPTS, 'd.ts'],
};
const EXTENSION = /(?:\.d(?=\.[cm]?ts$))?\.([cm]?)([jt])s(x?)$/;

/**
 * The file that a path stands for, with its extension left out or given as that of its build.
 * @param path An absolute path.
 * @param preference Decides among the files that differ only in their extensions.
 * @param suffixes TypeScript's `moduleSuffixes`, such as `.ios`.
 */
export function moduleFileAt(
  path: string,
  preference: Preference,
  suffixes: readonly string[] = [''],
): string | undefined {
  for (const [stem, extension] of spellingsOf(path, ORDERS[preference])) {
    const file = suffixes.map((suffix) => stem + suffix + extension).find(isFile);
    if (file) return file;
  }
  return undefined;
}

function* spellingsOf(path: string, order: string[]): Generator<[stem: string, extension: string]> {
  const match = EXTENSION.exec(path);
  if (match) {
    const [written, format = '', language, jsx] = match;
    const stem = path.slice(0, match.index);
    if (language === 't') yield [stem, written];
    for (const extension of extensionsIn(order, format, jsx !== '')) yield [stem, extension];
  } else {
    yield [path, ''];
  }
  for (const format of ['', 'm', 'c'])
    for (const extension of extensionsIn(order, format, false)) yield [path, extension];
  yield [path, '.json'];
  yield [path, '.node'];
}

/** `.mjs` stands only for `.mts` and `.d.mts`, and `.jsx` for `.tsx` before `.ts`. */
function extensionsIn(order: string[], format: string, isJsx: boolean): string[] {
  if (format)
    return order.flatMap((it) => (it.endsWith('x') ? [] : `.${it.replace(/.s$/, `${format}$&`)}`));
  const swapped = (it: string): string => (it.endsWith('x') ? it.slice(0, -1) : `${it}x`);
  return order.map((it) => `.${isJsx && it !== 'd.ts' ? swapped(it) : it}`);
}
