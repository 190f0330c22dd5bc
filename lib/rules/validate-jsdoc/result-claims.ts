/**
 * What a `@returns` can get wrong besides a literal that it excludes. Each gives a message, if any.
 * @module
 */
import {
  branchesOf,
  dottedName,
  fileOf,
  holderOf,
  initialValueOf,
  isCast,
  isFunction,
  isPlainValue,
  isPrimitive,
  keyName,
  mayOverlap,
  memo,
  resolveName,
  sortsOf,
  sortsOfValue,
  valueOf,
  type DocTag,
  type FunctionInfo,
  type Index,
  type JsFile,
  type Node,
  type Sort,
  type Span,
} from '../../rule.ts';
import { findIn } from './evidence.ts';

/** A description that says when its tag holds, or which part of the result it is for. */
const PARTIAL =
  /\b(?:if|when|otherwise|unless|else|in case)\b|\b(?:on|for) (?!the\b|this\b)|^\W*[\w$]+\.[\w$]/i;
/** In Closure's types, a class admits null unless it is marked `!`. */
const isClosureStyle = memo((file: JsFile) => /\bgoog\.|\{![A-Z]|@externs/.test(file.getSource()));

/** What a function returns, with each branch of a conditional expression apart. */
export const resultsOf = memo((fn: FunctionInfo) => fn.returned.flatMap(branchesOf));

/** What is wrong with a type, and what shows it. */
interface Conflict {
  readonly message: string;
  readonly related: Span;
}

/** `void` or `never` on a function that gives a value. */
export function findUnclaimedValue({ type, doc }: DocTag, fn: FunctionInfo): Conflict | undefined {
  const claim = /^(?:Promise\.?<)?(void|undefined|never)>?$/.exec(type?.value ?? '');
  if (!claim || (claim[0] !== claim[1] && !fn.async) || fn.returnAnnotation) return undefined;
  const says = `but \`@returns\` says \`${claim[0]}\``;
  if (fn.generator) {
    if (doc.find('yields')) return undefined;
    const related = findIn(
      fn,
      (it) => it.type === 'YieldExpression' && it.argument !== null && !it.delegate,
    );
    return related && { message: `${fn.label} yields values, ${says}`, related };
  }
  // A concise arrow is often written so for its effect alone.
  if (
    fn.body?.type !== 'BlockStatement' &&
    claim[1] !== 'never' &&
    !fn.returned.every(isPlainValue)
  )
    return undefined;
  const value = resultsOf(fn).find((it) => isValue(it, fn));
  return value && { message: `${fn.label} returns a value, ${says}`, related: value };
}

/** `return done(error)` only leaves the function, so a call counts if its function documents a value. */
function isValue(returned: Node, fn: FunctionInfo): boolean {
  const node = initialValueOf(returned);
  if (isCast(returned) || valueOf(node)?.kind === 'undefined') return false;
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return isValue(node.right, fn);
  if (node.type !== 'CallExpression') {
    return (
      isPlainValue(node) ||
      /^(?:This|New|Member|Object|Function|ArrowFunction)Expression$|^Identifier$/.test(node.type)
    );
  }
  const path = dottedName(node.callee);
  const { callee } = node;
  const method =
    callee.type === 'MemberExpression' &&
    callee.object.type === 'ThisExpression' &&
    keyName(callee.property, callee.computed);
  const members = holderOf(fn.node)?.parent;
  const sibling =
    members?.type === 'ClassBody' &&
    members.body.find((it) => 'key' in it && keyName(it.key) === method);
  const called = sibling
    ? 'value' in sibling
      ? sibling.value
      : undefined
    : path && resolveName(path, node)[0]?.value;
  const type = called && isFunction(called) ? called.jsdoc?.find('returns')?.type : undefined;
  return (
    isPlainValue(node) ||
    (type !== undefined &&
      type.valid &&
      !type.allowsNothing &&
      !/^(?:[*?]|any|unknown|[A-Z])$|Promise/.test(type.value))
  );
}

/** A value that is no literal of another type, but surely of another sort: `a > b` for a string, or a list for one item. */
export function findOtherSort({ type, doc }: DocTag, fn: FunctionInfo): Conflict | undefined {
  if (!type?.valid || fn.generator || fn.returnAnnotation) return undefined;
  const others = resultsOf(fn).flatMap((returned): { returned: Node; sort: Sort }[] => {
    const node = initialValueOf(returned);
    const [sort, more] = sortsOfValue(node, doc);
    if (!sort || more || !/^(?:array|object|string|number|boolean)$/.test(sort.kind)) return [];
    if (isCast(returned)) return [];
    // A variable may have a type of its own, and its list may be filled later.
    if (node !== returned)
      return sort.kind === 'array' ? [{ returned, sort: { kind: sort.kind } }] : [];
    return valueOf(node) && sort.kind !== 'array' ? [] : [{ returned, sort }];
  });
  if (others.length === 0 || type.allowsNothing || fn.overloads.length > 0) return undefined;
  const sorts = awaited(sortsOf(type, doc), fn);
  const misfit = others.find(({ sort }) => !mayOverlap(sorts, [sort]));
  if (!misfit) return undefined;
  const { sort: other, returned: related } = misfit;
  const what = isPrimitive(other)
    ? `a ${other.kind}`
    : other.of?.length && sorts.some(({ kind }) => kind === 'array')
      ? 'an array of another type'
      : 'an array';
  return {
    message: `${fn.label} returns ${what}, but \`@returns\` says \`${type.value}\``,
    related,
  };
}

/** A `return null` where the type is a class or an array, which to most tools excludes null. */
export function findOmittedNull(tag: DocTag, fn: FunctionInfo, index: Index): Conflict | undefined {
  const { type, doc } = tag;
  if (!type?.valid || fn.returnAnnotation) return undefined;
  const isNull = (node: Node): boolean => valueOf(node)?.kind === 'null' && !isCast(node);
  const values = resultsOf(fn).flatMap((it) =>
    it.type === 'LogicalExpression' && it.operator !== '&&' && !isCast(it)
      ? [it.left, it.right]
      : [it],
  );
  const related = values.find(isNull);
  // A method that returns nothing else is a stand-in for its overrides.
  if (!related || values.every(isNull)) return undefined;
  if (/\bnull\b/i.test(tag.description + doc.description)) return undefined;
  if (isClosureStyle(fileOf(fn.node))) return undefined;
  // The usual answer, which needs no other file.
  if (awaited(sortsOf(type, doc), fn).some(({ kind }) => kind === 'null')) return undefined;
  const sorts = awaited(sortsOf(type, doc, index), fn);
  // A name that the file does not explain may be an alias that has null.
  const excludes =
    sorts.length > 0 &&
    sorts.every((it) => /^(?:instance|array|record|string|number|boolean)$/.test(it.kind)) &&
    // A wrapper such as `String` is often written to admit null.
    !(sorts.every(isPrimitive) && /\b(?:String|Number|Boolean)\b/.test(type.value));
  return excludes && !type.optional
    ? {
        message: `${fn.label} may return \`null\`, but \`@returns\` says \`${type.value}\``,
        related,
      }
    : undefined;
}

function awaited(sorts: readonly Sort[], fn: FunctionInfo): readonly Sort[] {
  return fn.async && sorts[0]?.kind === 'promise' ? (sorts[0].of ?? []) : sorts;
}

/** A second `@returns` whose type has nothing in common with the first's. */
export function findDisagreement(tag: DocTag, fn: FunctionInfo): Conflict | undefined {
  const { type, doc } = tag;
  const all = doc.findAll('returns');
  const first = all[0]!;
  if (tag === first || !type?.valid || !first.type?.valid || fn.overloads.length > 0)
    return undefined;
  // Several tags may list the alternatives, or the parts of one result.
  if (all.some(({ description }) => PARTIAL.test(description)) || resultsOf(fn).length > 1)
    return undefined;
  const sorts = sortsOf(first.type, doc);
  const later = sortsOf(type, doc);
  // What follows a container may be for a part of it, and then opens with the name of that.
  const isPart = sorts.some(({ kind }) => kind === 'promise')
    ? later[0]!.kind !== 'promise'
    : sorts.some(({ kind }) => /^(?:object|record|array)$/.test(kind)) &&
      (all.length > 2 || !/^(?:- )?(?:The|An?) /.test(tag.description));
  if (isPart || mayOverlap(sorts, later)) return undefined;
  const message = `This \`@${tag.id}\` says \`${type.value}\`, but an earlier one says \`${first.type.value}\``;
  return { message, related: first.type };
}
