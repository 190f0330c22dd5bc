/**
 * The ways in which a function takes what its signature does not name.
 * @module
 */
import { fileOf } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import {
  forEachChild,
  isFunction,
  keyName,
  type FunctionNode,
  type Node,
} from '../../source/nodes.ts';
import { curriedBy, returnedFunctionsOf } from './currying.ts';
import { describeFunction, type FunctionInfo } from './function-info.ts';
import { layoutOf, type ParamDoc, type ParamLayout } from './param-docs.ts';
import { namesIn, type Parameter } from './parameters.ts';
import { stackAbove } from './stacked-comments.ts';

/** `T[]`, `Array<T>`, `[...T]` or a type parameter, but no tuple, whose items differ. */
const LIST_TYPE = /\[\]$|^(?:Readonly)?Array<|^\[\.\.\.|^[A-Z]$/;

/** Whether a tag that names no parameter may all the same describe something the function takes. */
export function mayTakeMore(fn: FunctionInfo, doc: ParamDoc): boolean {
  const layout = layoutOf(fn.paramDocs);
  const { roots, documented } = layout;
  // A getter's tags are for its setter, or for the function that it gives.
  if (fn.kind === 'get' || isRestItem(fn, doc, layout) || isInOpenPattern(doc)) return true;
  // A stub need not spell out the parameters that it ignores.
  if (doc.position >= fn.params.length && isStub(fn)) return true;
  // The parameter is there for callers and subclasses, but commented out as unused.
  const header = fileOf(fn.node).getText({
    start: fn.node.start,
    end: fn.body?.start ?? fn.node.end,
  });
  const remarks = header.match(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g) ?? [];
  if (remarks.some((remark) => remark.split(/[^\w$]+/).includes(doc.root))) return true;
  if (takes(fn.node, doc.root) || isInOtherSignature(fn, doc.root)) return true;
  // A signature has no need of a pattern, so its type lists the keys.
  if (!fn.body && fn.params.some((param) => hasKey(param, doc.root))) return true;
  if (fn.readsArguments && !isPinned(fn, doc, roots)) return true;

  // In the place of an undocumented parameter, a tag is about that one.
  const inPlace = fn.params[doc.position];
  if (inPlace?.name && !inPlace.rest && !documented.has(inPlace)) return /^_+$/.test(inPlace.name);
  if (inPlace?.rest && isOwnTag(inPlace, doc, roots)) return false;
  const given = returnedFunctionsOf(fn);
  if (given.length === 0 && !isSaidToGiveFunction(fn)) return false;
  return [fn.body, ...given].some((node) => holdsFunctionTaking(node, doc.root));
}

/**
 * Whether an overload has a parameter of this name, or a function that it returns has. A curried
 * function is often documented as if it took all its arguments at once.
 */
export function isInOtherSignature(fn: FunctionInfo, name: string): boolean {
  const { overloads } = fn;
  if ([fn, ...overloads].flatMap(curriedBy).some(({ node }) => takes(node, name))) return true;
  if (overloads.some(({ node }) => takes(node, name))) return true;
  // `sources` stands for `source`, or `source1, source2`, where an overload takes any number.
  const params = [fn, ...overloads].flatMap((it) => (it.body ? [] : it.params));
  const isItem = (param: Parameter): boolean => `${param.name?.replace(/\d+$/, '')}s` === name;
  if (params.some(({ rest }) => rest) && params.some(isItem)) return true;
  return stackAbove(fn.doc!).some(
    (doc) => doc.has('overload') && doc.findAll('param').some((it) => it.name?.value === name),
  );
}

/** An empty function is one if it is a hook, or says by its name that it is there to do nothing. */
function isStub(fn: FunctionInfo): boolean {
  if (!fn.isEmpty) return fn.onlyThrows;
  const isNoop = /noop|nothing|empty|null|stub|dummy|^_*(?:on|default)[A-Z]/i.test(
    fn.name?.value ?? 'noop',
  );
  return fn.isMember || isNoop || fn.isPlaceholder;
}

/** Whether all other tags sit on their own parameters, one after it, so that only one is left. */
function isPinned({ params }: FunctionInfo, doc: ParamDoc, roots: readonly ParamDoc[]): boolean {
  if (doc.path !== '' || doc === roots.at(-1)) return false;
  return roots.every((other, at) => other === doc || (other.param && other.param === params[at]));
}

/** `_size` is `size`, marked as unused. */
function takes(node: FunctionNode, name: string): boolean {
  const names = describeFunction(node).params.flatMap(({ binding, annotation, rest }) => [
    ...namesIn(binding),
    ...(rest && annotation?.type === 'TSTupleType' ? annotation.elementTypes : []).flatMap((it) =>
      it.type === 'TSNamedTupleMember' ? it.label.name : [],
    ),
  ]);
  return names.includes(name) || names.includes(`_${name}`);
}

function isRestItem(
  fn: FunctionInfo,
  doc: ParamDoc,
  { roots, documented, trailing }: ParamLayout,
): boolean {
  const rest = fn.params.at(-1);
  if (!rest?.rest || documented.has(rest)) return false;
  if (doc.path !== '' && !roots.some(({ root }) => root === doc.root)) return true;
  return trailing.has(doc.root) && !isOwnTag(rest, doc, roots);
}

/** A lone tag for a list of like things is not for an item: it is the rest parameter's, misnamed. */
function isOwnTag(
  { node, annotation }: Parameter,
  doc: ParamDoc,
  roots: readonly ParamDoc[],
): boolean {
  if (roots.at(-1) !== doc || (roots.length > 1 && !roots.at(-2)!.param)) return false;
  const type = annotation ? fileOf(node).getText(annotation) : '';
  return doc.tag.variadic || LIST_TYPE.test(type);
}

/** The keys of `{ size, ...others }` may be documented one by one, as if they were parameters. */
function isInOpenPattern({ anchor }: ParamDoc): boolean {
  const pattern = anchor?.param?.binding;
  if (pattern?.type !== 'ObjectPattern' || !namesIn(pattern).includes(anchor!.root)) return false;
  return pattern.properties.at(-1)?.type === 'RestElement';
}

function hasKey({ annotation }: Parameter, name: string): boolean {
  const members = annotation?.type === 'TSTypeLiteral' ? annotation.members : [];
  return members.some((it) => 'key' in it && keyName(it.key, it.computed) === name);
}

const isSaidToGiveFunction = memo(({ node }: FunctionInfo): boolean =>
  /^[?!]?function\b|=>/i.test(node.jsdoc?.find('returns')?.type?.value ?? ''),
);

function holdsFunctionTaking(node: Node | null, name: string): boolean {
  let found = isFunction(node) && takes(node, name);
  if (node) forEachChild(node, (child) => (found ||= holdsFunctionTaking(child, name)));
  return found;
}
