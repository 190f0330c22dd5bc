import type { SymbolScope } from './kinds.ts';

/** What a name hangs on, and how: `Point#` is the instance side of `Point`. */
export interface Owner {
  readonly longname: string;
  readonly scope: Exclude<SymbolScope, 'global'>;
  /** A module shares its long name with its default export, but not its members. */
  readonly isModule?: boolean;
}

/** Where a symbol stands among the others. */
export interface Place {
  readonly name: string;
  readonly longname: string;
  /** Undefined for a global. */
  readonly owner: Owner | undefined;
}

export const ANONYMOUS = '<anonymous>';

const MARKS = { static: '.', instance: '#', inner: '~' } as const;
const SCOPES: Record<string, Owner['scope']> = { '.': 'static', '#': 'instance', '~': 'inner' };

/** Quotes and brackets hide the marks in them, and a `#` after a mark opens a private name. */
const MARK_OR_HIDDEN = /"[^"]*"|\[[^[\]]*\]|([.#~])#?/g;
const PROTOTYPE = /\.prototype(?:\.|$)/g;
const NEEDS_NO_QUOTES = /^(?:[#<]?[\p{ID_Continue}$-]+>?|\[.*\])$/u;

/** The start of the long names of an owner's members: `Point#`. */
export function prefixOf(owner: Owner | undefined): string {
  return owner ? owner.longname + MARKS[owner.scope] : '';
}

export function placeIn(owner: Owner | undefined, name: string, namespace = ''): Place {
  const spelling = NEEDS_NO_QUOTES.test(name) ? name : `"${name}"`;
  return { name, longname: prefixOf(owner) + namespace + spelling, owner };
}

/** Reads a namepath as a tag gives it, such as `Point#getX` or `Point.prototype.getX`. */
export function parsePlace(written: string): Place {
  const longname = written.replace(PROTOTYPE, '#').replace(/(?<=.)[.#~]$/, '');
  const mark = [...longname.matchAll(MARK_OR_HIDDEN)].findLast((it) => it[1] && it.index > 0);
  const last = longname.slice(mark ? mark.index + 1 : 0);
  return {
    name: last.replace(/^(?:event|external):/, '').replace(/^"(.*)"$/, '$1'),
    longname,
    owner: mark && { longname: longname.slice(0, mark.index), scope: SCOPES[mark[1]!]! },
  };
}

/**
 * Reads what `@memberof` or `@lends` names.
 * @param written Such as `Point`, `Point#` or `Point.prototype`.
 * @param scope What to take if it does not end in a mark.
 */
export function parseOwner(written: string, scope: Owner['scope'] = 'static'): Owner | undefined {
  if (written === '<global>') return undefined;
  const path = written.replace(PROTOTYPE, '#');
  const marked = SCOPES[path.at(-1)!];
  return { longname: marked ? path.slice(0, -1) : path, scope: marked ?? scope };
}
