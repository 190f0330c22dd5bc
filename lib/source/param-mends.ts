/**
 * Works out what stale `@param` tags should say, for fixes. Where there is any doubt, nothing.
 * @module
 */
import type { DocTag, Span } from '../jsdoc.ts';
import { outlineOf, type ParamDoc } from './param-docs.ts';
import type { Parameter } from './parameters.ts';

type Replacement = Span & { text: string };

/** A tag with no name has the first word of its description in the name's place. */
const OPENS_PROSE = /^(?:[A-Z][a-z]*|an?|the|if|of|to|whether|optional|true)$/;

const CONTINUES_PROSE = /^(?:after|as|at|before|by|for|from|in|of|on|that|to|when|which|with)\s/;
const NOT_ASCII = /\P{ASCII}/u;

/** The parameters that a tag which names none could be about, going by the tags around it. */
export function candidatesFor(
  stale: ParamDoc,
  docs: readonly ParamDoc[],
  params: readonly Parameter[],
): { names: string[]; rivals: number } {
  const { roots, nextAnchor } = outlineOf(docs);
  const [before, after] = [stale.anchor, nextAnchor.get(stale.anchor)];
  const from = before ? params.indexOf(before.param!) + 1 : 0;
  const to = after ? params.indexOf(after.param!) : params.length;
  return {
    names: undocumented(docs, params.slice(from, to)),
    rivals: (after?.position ?? roots.length) - (before?.position ?? -1) - 2,
  };
}

export function undocumented(docs: readonly ParamDoc[], params: readonly Parameter[]): string[] {
  const { documented } = outlineOf(docs);
  return params.flatMap((param) => (documented.has(param) ? [] : (param.name ?? [])));
}

/** Renames a tag and those of its properties, unless the old name may be something else. */
export function rename(stale: ParamDoc, name: string, docs: readonly ParamDoc[]): Replacement[] {
  const { root } = stale;
  if (!/^[\p{ID_Continue}$]+$/u.test(root) || mayBeNoName(stale, name) || mayBeKey(stale))
    return [];
  return docs
    .filter((doc) => doc.root === root)
    .map(({ tag: { name: written } }) => {
      const start = written!.start + written!.value.indexOf(root);
      return { start, end: start + root.length, text: name };
    });
}

/** Whether what stands in the name's place may be a word of prose, or a type with no braces. */
function mayBeNoName({ root, tag }: ParamDoc, name: string): boolean {
  if (tag.name!.bracketed || root.toLowerCase() === name.toLowerCase()) return false;
  const { description } = tag;
  if (NOT_ASCII.test(root) && !NOT_ASCII.test(name)) return true;
  if (!tag.type && /^\$?([\w$]+)/.exec(description)?.[1] === name) return true;
  if (/^[a-z]{2,}$/.test(root) && CONTINUES_PROSE.test(description)) return true;
  const mayOpen = (/^[a-z][a-z]/.test(name) || root.length > 1) && OPENS_PROSE.test(root);
  return mayOpen && /^(?:[a-z]|$)/.test(description);
}

/** After a number or a string that has taken a pattern's place, a tag may be for its next key. */
function mayBeKey({ anchor }: ParamDoc): boolean {
  if (!anchor || anchor.param!.name !== undefined) return false;
  return /^(?:boolean|number|string)=?$/i.test(anchor.tag.type?.value ?? '');
}

/** Puts the tags in the order of the parameters, each with its text and its properties. */
export function reorder(docs: readonly ParamDoc[], params: readonly Parameter[]): Replacement[] {
  const { roots, documented } = outlineOf(docs);
  const distinct = documented.size === roots.length;
  if (!distinct || docs.some((doc) => !doc.param || !isSelfContained(doc.tag))) return [];
  const sorted = docs.toSorted((a, b) => params.indexOf(a.param!) - params.indexOf(b.param!));
  return docs.flatMap(({ tag }, index) => {
    const moved = sorted[index]!.tag;
    return moved === tag ? [] : { start: tag.start, end: tag.end, text: moved.source };
  });
}

/** A tag that shares its line with another, or is half typed, would read otherwise once moved. */
function isSelfContained(tag: DocTag): boolean {
  return tag.opensLine && tag.type?.closed !== false && !tag.source.endsWith('*');
}
