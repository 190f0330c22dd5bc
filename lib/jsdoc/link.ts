/**
 * Reads the names that links and types give: JSDoc's namepaths, TSDoc's references and import types.
 * @module
 */

export interface LinkPart {
  readonly name: string;
  /** What stands before it: `.` for static, `#` for instance, `~` for inner, or nothing. */
  readonly mark: '' | '.' | '#' | '~';
}

interface ParsedLink {
  /** From `import('./a.js').B`, or TSDoc's `./a.js#B` and `@scope/a#B`. */
  readonly specifier?: string;
  /** From `module:a/b~C`. */
  readonly module?: string;
  readonly parts: readonly LinkPart[];
}

const IDENTIFIER = String.raw`#?[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const PART = new RegExp(String.raw`(\.prototype\.|[.#~]?)(${IDENTIFIER})`, 'uy');
const PREFIX =
  /^(?:(?:typeof\s+)?import\(\s*(['"])(?<imported>.*?)\1\s*\)|module:(?<module>[^.#~]+)|(?<reference>(?:\.\.?|@[\w.-]+)\/[\w./-]*|[a-z\d]+(?:-[a-z\d]+)+)[#!](?=.))/;
/** TSDoc chooses among declarations of one name with `(name:instance)`. */
const SELECTOR = /\(([\w$]+):\w+\)/g;

/** Undefined for anything else, such as an address, an event or a name in quotes. */
export function parseLink(written: string): ParsedLink | undefined {
  const prefix = PREFIX.exec(written);
  const rest = written
    .slice(prefix?.[0].length ?? 0)
    .replace(SELECTOR, '$1')
    .replace(/<[^<>]*>(?=[.#])/, '')
    .replace(/(?:<.*>|\(.*\)|\[\]|\.prototype|[.#])$/, '');
  const parts: LinkPart[] = [];
  for (PART.lastIndex = 0; PART.lastIndex < rest.length;) {
    const [, mark, name] = PART.exec(rest) ?? [];
    if (name === undefined) return undefined;
    parts.push({ name, mark: mark!.length > 1 ? '#' : mark } as LinkPart);
  }
  const { imported, reference, module } = prefix?.groups ?? {};
  return prefix || parts.length > 0
    ? { specifier: imported ?? reference, module, parts }
    : undefined;
}
