/**
 * The ways in which a function takes what its signature does not name.
 * @module
 */
import { RETURN_TAGS } from '../jsdoc/dictionaries.ts';
import { describeFunction, type FunctionInfo } from './function-info.ts';
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import { namesakesOf } from './namesakes.ts';
import { forEachChild, isFunction, type FunctionNode, type Node } from './nodes.ts';
import { isVariadic, outlineOf, type Outline, type ParamDoc } from './param-docs.ts';
import { namesIn, type Parameter } from './parameters.ts';

/** `T[]`, `Array<T>`, `[...T]` or a type parameter, but no tuple, whose items differ. */
const LIST_TYPE = /\[\]$|^(?:Readonly)?Array<|^\[\.\.\.|^[A-Z]$/;

/** Whether a tag that names no parameter may all the same describe something the function takes. */
export function mayTakeMore(
  fn: FunctionInfo,
  doc: ParamDoc,
  docs: readonly ParamDoc[],
  file: JsFile,
): boolean {
  const outline = outlineOf(docs);
  const { roots, documented } = outline;
  // A getter's tags are for its setter, or for the function that it gives.
  if (fn.kind === 'get' || isRestItem(fn, doc, outline, file) || isInOpenPattern(doc)) return true;
  // A stub need not spell out the parameters that it ignores.
  if (doc.position >= fn.params.length && (fn.isEmpty || fn.onlyThrows)) return true;
  // The parameter is there for callers and subclasses, but commented out as unused.
  const header = file.getSource().slice(fn.node.start, fn.body?.start ?? fn.node.end);
  const remarks = header.match(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g) ?? [];
  if (remarks.some((remark) => remark.split(/[^\w$]+/).includes(doc.root))) return true;
  if (takes(fn.node, doc.root)) return true;
  if (fn.readsArguments && !isPinned(fn, doc, roots)) return true;

  // In the place of an undocumented parameter, a tag is about that one and no other signature's.
  const inPlace = fn.params[doc.position];
  if (inPlace?.name && !inPlace.rest && !documented.has(inPlace)) {
    if (/^_+$/.test(inPlace.name)) return true;
    // An implementation's `sizeOrOptions` is what its overloads call `size`.
    const choices = inPlace.name.split(/Or(?=[A-Z])/).map((name) => name.toLowerCase());
    if (!choices.includes(doc.root.toLowerCase())) return false;
  }
  if (inPlace?.rest && isOwnTag(inPlace, doc, roots, file)) return false;
  if (namesakesOf(fn.node).some((node) => takes(node, doc.root))) return true;
  return givesFunction(fn) && holdsFunctionTaking(fn.body, doc.root);
}

/** Whether all other tags sit on their own parameters, one after it, so that only one is left. */
function isPinned({ params }: FunctionInfo, doc: ParamDoc, roots: readonly ParamDoc[]): boolean {
  if (doc.path !== '' || doc === roots.at(-1)) return false;
  return roots.every((other, at) => other === doc || (other.param && other.param === params[at]));
}

/** `_size` is `size`, marked as unused. */
function takes(node: FunctionNode, name: string): boolean {
  const names = describeFunction(node).params.flatMap(({ binding }) => namesIn(binding));
  return names.includes(name) || names.includes(`_${name}`);
}

function isRestItem(
  fn: FunctionInfo,
  doc: ParamDoc,
  { roots, documented, trailing }: Outline,
  file: JsFile,
): boolean {
  const rest = fn.params.at(-1);
  if (!rest?.rest || documented.has(rest)) return false;
  return trailing.has(doc.root) && !isOwnTag(rest, doc, roots, file);
}

/** A lone tag for a list of like things is not for an item: it is the rest parameter's, misnamed. */
function isOwnTag(
  { annotation }: Parameter,
  doc: ParamDoc,
  roots: readonly ParamDoc[],
  file: JsFile,
): boolean {
  if (roots.at(-1) !== doc || (roots.length > 1 && !roots.at(-2)!.param)) return false;
  const type = annotation ? file.getSource().slice(annotation.start, annotation.end) : '';
  return isVariadic(doc.tag) || LIST_TYPE.test(type);
}

/** The keys of `{ size, ...others }` may be documented one by one, as if they were parameters. */
function isInOpenPattern({ anchor }: ParamDoc): boolean {
  const pattern = anchor?.param?.binding;
  if (pattern?.type !== 'ObjectPattern' || !namesIn(pattern).includes(anchor!.root)) return false;
  return pattern.properties.at(-1)?.type === 'RestElement';
}

/** A curried function is often documented as if it took all its arguments at once. */
const givesFunction = memo(({ node, returned }: FunctionInfo): boolean => {
  const type = node.jsdoc?.getTags(RETURN_TAGS)[0]?.type?.value ?? '';
  return returned.some(isFunction) || /^[?!]?function\b|=>/i.test(type);
});

function holdsFunctionTaking(node: Node | null, name: string): boolean {
  let found = isFunction(node) && takes(node, name);
  if (node) forEachChild(node, (child) => (found ||= holdsFunctionTaking(child, name)));
  return found;
}
