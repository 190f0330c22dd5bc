/**
 * Works out what stale `@param` tags should say, and how sure that is.
 * @module
 */
import {
  isRespelling,
  nearest,
  type DocTag,
  type FunctionInfo,
  type ParamDoc,
  type Parameter,
  type Report,
  type TitledFix,
} from '../../rule.ts';
import { spanOver } from './evidence.ts';
import { contradicts, mayOpenProse, mentionsAsOther } from './param-evidence.ts';
import { echoes, isCited, meansAnother, saysNothing } from './param-wording.ts';
import { wordsOf } from './words.ts';

/** A description that goes by a tag's place would be false in another. */
const POSITIONAL =
  /\b(?:first|second|third|fourth|last|1st|2nd|3rd|another|former|latter|above|below|preceding)\b/i;
/** With more parameters to choose from, comparing each with each stale tag would take too long. */
const MAX_CANDIDATES = 50;

/** Reports a tag that names no parameter, with the one that it may be for. */
export function reportStale(
  doc: ParamDoc,
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
  err: Report['advisory'],
): void {
  const { name, fix } = proposeName(doc, docs, fn);
  const hint = name === undefined ? '' : `; did you mean \`${name}\`?`;
  const meant = name === undefined ? fn.params : fn.params.filter((it) => it.name === name);
  const places = { at: doc.tag.name, related: spanOver(meant.map(({ node }) => node)) };
  err(`\`${doc.root}\` is not a parameter of ${fn.label}${hint}`, places, fix);
}

/** The parameter that a stale tag is likely to be for, and the fix that says so. */
function proposeName(
  stale: ParamDoc,
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
): { name?: string; fix?: TitledFix } {
  const isFree = (param: Parameter): boolean =>
    !fn.documentedParams.has(param) && param.name !== undefined;
  const free = fn.params.length > MAX_CANDIDATES ? [] : fn.params.filter(isFree);
  const [alike, another] = free.filter(({ name }) => isRespelling(stale.root, name!));
  const isSure =
    alike &&
    !another &&
    !docs.some((it) => !it.param && it.root !== stale.root && isRespelling(it.root, alike.name!));

  const param = isSure ? alike : fn.paramInPlaceOf(stale);
  if (!param)
    return {
      name: nearest(
        stale.root,
        free.map(({ name }) => name!),
      ),
    };
  return { name: param.name, fix: rename(stale, param, docs, fn, param === alike && !!isSure) };
}

/** Renames a tag and those of its properties. */
function rename(
  stale: ParamDoc,
  param: Parameter,
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
  isAlike: boolean,
): TitledFix | undefined {
  const { root, path, tag } = stale;
  const name = param.name!;
  if (!/^[\p{ID_Continue}$]+$/u.test(root) || mayBeKey(stale)) return undefined;
  // In `@param string name`, the first word is a type with no braces.
  if (!tag.type && !isAlike && /^\$?([\w$]+)/.exec(tag.description)?.[1] === name) return undefined;
  if (path === '' && mayOpenProse(tag, name)) {
    const { start } = tag.name!;
    const edits = { start, end: start, text: `${name} ` };
    return { title: `Add the name \`${name}\``, safe: false, edits };
  }

  const edits = docs
    .filter((doc) => doc.root === root)
    .map(({ tag: { name: written } }) => {
      const start = written!.start + written!.value.indexOf(root);
      return { start, end: start + root.length, text: name };
    });
  const fits =
    path !== '' ||
    (!contradicts(tag, param, fn) && !mentionsAsOther(tag, name) && !meansAnother(tag, root, name));
  const safe = isAlike && fits && !hasRival(stale, param, fn) && !isCited(tag, root, name);
  return { title: `Rename \`${root}\` to \`${name}\``, safe, edits };
}

/** Whether the parameter in the tag's place has a claim too, as `posX` has on `pos` beside `position`. */
function hasRival({ root, position }: ParamDoc, param: Parameter, fn: FunctionInfo): boolean {
  const inPlace = fn.params[position];
  if (!inPlace?.name || inPlace === param || fn.documentedParams.has(inPlace)) return false;
  const words = wordsOf(inPlace.name);
  return wordsOf(root).every((old) =>
    words.some((it) => it.startsWith(old) || isRespelling(old, it)),
  );
}

/** After a number or a string that has taken a pattern's place, a tag may be for its next key. */
function mayBeKey({ anchor }: ParamDoc): boolean {
  if (!anchor || anchor.param!.name !== undefined) return false;
  return /^(?:boolean|number|string)=?$/i.test(anchor.tag.type?.value ?? '');
}

/** Puts the tags in the order of the parameters, each with its text and its properties. */
export function reorder(docs: readonly ParamDoc[], fn: FunctionInfo): TitledFix | undefined {
  const { params } = fn;
  const distinct = fn.documentedParams.size === docs.filter(({ path }) => path === '').length;
  if (!distinct || docs.some((doc) => !doc.param || !isSelfContained(doc.tag))) return undefined;
  const sorted = docs.toSorted((a, b) => params.indexOf(a.param!) - params.indexOf(b.param!));
  const moves = docs.flatMap((doc, at) =>
    sorted[at] === doc ? [] : { from: sorted[at]!, to: doc },
  );
  const edits = moves.map(({ from, to: { tag } }) => ({
    start: tag.start,
    end: tag.end,
    text: from.tag.source,
  }));
  const moved = moves.map(({ from }) => from).filter(({ path }) => path === '');
  const safe =
    moved.length <= MAX_CANDIDATES &&
    !moved.some((it) => mayBeMisnamed(it, moved, fn)) &&
    areNamedRight(moved, fn);
  return { title: 'Put the tags in the order of the parameters', safe, edits };
}

/** Whether the tag may be in its right place, with the name of another that is out of order. */
function mayBeMisnamed(doc: ParamDoc, moved: readonly ParamDoc[], fn: FunctionInfo): boolean {
  const { tag, param, position } = doc;
  const words = new Set(tag.description.toLowerCase().match(/[\w$]+/g));
  const mentions = ({ root }: ParamDoc): boolean => words.has(root.toLowerCase());
  const inPlace = fn.params[position];
  if (POSITIONAL.test(tag.description)) return true;
  if (contradicts(tag, param!, fn) && inPlace && !contradicts(tag, inPlace, fn)) return true;
  // A pattern goes by its place alone, so a move would hand it another's tag.
  if (param!.name === undefined) return true;
  const isOwn = mentions(doc) && !mentionsAsOther(tag, doc.root);
  return !isOwn && moved.some((it) => it !== doc && mentions(it) && !mentionsAsOther(tag, it.root));
}

/** Swapped names look just like swapped tags, so something must tie each text to its name. */
function areNamedRight(moved: readonly ParamDoc[], fn: FunctionInfo): boolean {
  const loose = moved.filter((doc) => !moved.every((it) => it === doc || isToldFrom(doc, it, fn)));
  // The last tag has no other left to have changed names with.
  return loose.length < 2 || loose.every(({ tag }) => saysNothing(tag));
}

function isToldFrom({ tag, root, param }: ParamDoc, other: ParamDoc, fn: FunctionInfo): boolean {
  if (echoes(tag, root, other.root) && !mentionsAsOther(tag, root)) return true;
  const [type, otherType] = [tag, other.tag].map((it) =>
    it.type?.value.replace(/[\s=!?]/g, '').toLowerCase(),
  );
  return !!type && !!otherType && type !== otherType && !contradicts(tag, param!, fn);
}

/** A tag that shares its line with another, or is half typed, would read otherwise once moved. */
function isSelfContained(tag: DocTag): boolean {
  return tag.opensLine && tag.type?.closed !== false && !tag.source.endsWith('*');
}
