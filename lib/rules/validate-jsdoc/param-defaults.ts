/**
 * Finds the defaults that a function gives to a parameter or an option, in its signature or its body.
 * @module
 */
import {
  constantOf,
  dottedName,
  fileOf,
  keyName,
  memo,
  resolveName,
  valueIn,
  type FunctionInfo,
  type Node,
  type Parameter,
} from '../../rule.ts';
import {
  constantNamed,
  evaluate,
  isBlank,
  propertyOf,
  type CodeDefault,
} from './default-values.ts';
import { fallbackIn, fillingOf } from './fallbacks.ts';

/** Undefined stands for code that may supply a default which cannot be read. */
type Found = (CodeDefault | undefined)[];

/** The function with a body, and its parameter, that serve a parameter of any of its signatures. */
export function implementationOf(
  fn: FunctionInfo,
  param: Parameter,
): [FunctionInfo, Parameter] | undefined {
  if (fn.body) return [fn, param];
  const real = fn.siblings.find(({ body }) => body);
  const named = real?.params.find(({ name }) => name !== undefined && name === param.name);
  const placed = real?.params[fn.params.indexOf(param)];
  const served = named ?? (placed?.name === undefined ? placed : undefined);
  return served && [real!, served];
}

/** Each default that a function gives to a parameter, or to the option that the keys lead to. */
export function defaultsOf(fn: FunctionInfo, param: Parameter, keys: readonly string[]): Found {
  if (param.rest) return [];
  const siblings = fn.params.flatMap(({ name }) => name ?? []);
  return inPattern(fn, param.binding, param.default, keys, siblings);
}

/** The default on which all agree. `null` only says "not given", whatever becomes of that. */
export function agreedDefault(found: Found): CodeDefault | undefined {
  if (!found.every((it) => it !== undefined)) return undefined;
  const values = new Set(found.map(({ value }) => evaluate(value) ?? dottedName(value) ?? value));
  return values.size === 1 && !values.has('null') ? found[0] : undefined;
}

function inPattern(
  fn: FunctionInfo,
  target: Node,
  preset: Node | undefined,
  keys: readonly string[],
  siblings: string[],
): Found {
  if (target.type === 'AssignmentPattern')
    return inPattern(fn, target.left, target.right, keys, siblings);
  if (keys.length === 0 && preset) {
    const value = throughParameter(preset);
    return [isReplaced(target, evaluate(value), fn) ? undefined : { value, siblings }];
  }
  // `options = { size: 3 }` gives a default too, and `options = DEFAULTS` may.
  const given = keys.reduce(propertyOf, preset);
  const whole = given ? [{ value: given }] : preset && dottedName(preset) ? [undefined] : [];
  if (target.type === 'Identifier') return [...whole, ...inBody(fn, target, keys)];
  if (target.type !== 'ObjectPattern' || keys.length === 0) return whole;
  const properties = target.properties.filter((it) => it.type === 'Property');
  const names = properties.map((it) => keyName(it.key, it.computed) ?? '');
  const inner = properties[names.indexOf(keys[0]!)]?.value;
  return [...whole, ...(inner ? inPattern(fn, inner, undefined, keys.slice(1), names) : [])];
}

function inBody(fn: FunctionInfo, variable: Node, keys: readonly string[]): Found {
  const uses = usesOf(variable, fn);
  const subject = [keyName(variable), ...keys].join('.');
  const statements: readonly Node[] = fn.body?.type === 'BlockStatement' ? fn.body.body : [];
  // What comes after `size = size || 3` no longer sees the value as it was given.
  const filler = statements.find((it) => uses.length > 0 && fillingOf(subject, it));
  const found = uses
    .filter(({ start }) => start < (filler?.start ?? Infinity))
    .flatMap((use) => atUse(fn, use, keys));
  if (filler) found.push({ value: fillingOf(subject, filler)! });

  // What the object is handed to may have the real default, and code that follows may work it out.
  const isHandedOn =
    keys.length > 0 && uses.some(({ parent }) => /^(?:Call|New|Spread)/.test(parent!.type));
  return found.map((it) => {
    const fallback = it && !it.siblings ? evaluate(it.value) : undefined;
    return fallback === '-1' || (isHandedOn && isBlank(fallback)) ? undefined : it;
  });
}

/** What one use of a value tells of the default of the option that the keys lead to from it. */
function atUse(fn: FunctionInfo, use: Node, keys: readonly string[]): Found {
  const parent = use.parent!;
  if (/^(?:Chain|TSAs|TSNonNull)Expression$/.test(parent.type)) return atUse(fn, parent, keys);
  if (keys.length === 0) return atValue(use);
  switch (parent.type) {
    case 'MemberExpression':
      return keyName(parent.property, parent.computed) === keys[0]
        ? atUse(fn, parent, keys.slice(1))
        : [];
    case 'VariableDeclarator':
      return parent.init === use ? inPattern(fn, parent.id, undefined, keys, []) : [];
    case 'LogicalExpression':
      if (parent.operator === '&&') return [];
      return constantOf(parent.right) === '{}' ? atUse(fn, parent, keys) : [undefined];
    case 'AssignmentExpression':
      return parent.left !== use ||
        addsNoDefault(parent.right, keys[0]!) ||
        isMergeOf(parent.right, use)
        ? []
        : [undefined];
    case 'SpreadElement':
      return mergedDefault(parent.parent!, use, keys) ?? [];
    case 'CallExpression':
      if (partsOfMerge(parent)) return mergedDefault(parent, use, keys) ?? [undefined];
      return /assign|extend|merge|defaults/i.test(dottedName(parent.callee) ?? '')
        ? [undefined]
        : [];
    default:
      return [];
  }
}

/** What `{ size: 3, ...options }` or `Object.assign({}, DEFAULTS, options)` puts together, in order. */
function partsOfMerge(node: Node): Node[] | undefined {
  if (node.type === 'ObjectExpression')
    return node.properties.map((it) => (it.type === 'Property' ? it : it.argument));
  const isMerge = node.type === 'CallExpression' && dottedName(node.callee) === 'Object.assign';
  return isMerge ? node.arguments : undefined;
}

function isMergeOf(node: Node, variable: Node): boolean {
  const last = partsOfMerge(node)?.at(-1);
  return last?.type === 'Identifier' && last.name === keyName(variable);
}

/** The value that an option has in a merge, if the options come last and lack it. */
function mergedDefault(merge: Node, use: Node, keys: readonly string[]): Found | undefined {
  const parts = partsOfMerge(merge);
  if (parts?.at(-1) !== use || keys.length > 1) return undefined;
  for (const part of parts.slice(0, -1).reverse()) {
    const name = dottedName(part);
    const object = name ? constantNamed(name, use) : part;
    if (object?.type !== 'Property' && object?.type !== 'ObjectExpression') return [undefined];
    const isIt = object.type === 'Property' && keyName(object.key, object.computed) === keys[0];
    if (!name) part.parent = merge;
    const value = isIt ? valueIn(object) : propertyOf(object, keys[0]!);
    if (value) return [{ value }];
    if (
      object.type === 'ObjectExpression' &&
      object.properties.some(({ type }) => type !== 'Property')
    )
      return [undefined];
  }
  return [];
}

/** A fallback is sure only if no other use sees the value without it. */
function atValue(use: Node): Found {
  const parent = use.parent!;
  const holder =
    [parent, parent.parent].find((it) => it?.type === 'ConditionalExpression') ?? parent;
  const fallback = fallbackIn(holder);
  return [fallback?.subject === fileOf(use).getText(use) ? { value: fallback.value } : undefined];
}

/** `options = options || {}`, or `options = { size: options }` for a short form of the call. */
function addsNoDefault(value: Node, key: string): boolean {
  if (value.type === 'LogicalExpression')
    return value.left.type === 'Identifier' && constantOf(value.right) === '{}';
  if (value.type === 'ConditionalExpression')
    return [value.consequent, value.alternate].every(
      (it) => it.type === 'Identifier' || addsNoDefault(it, key),
    );
  if (value.type !== 'ObjectExpression' || value.properties.some(({ type }) => type !== 'Property'))
    return false;
  return constantOf(propertyOf(value, key)) === undefined;
}

/** The default of the parameter that an expression names, or else the expression itself. */
export function throughParameter(node: Node): Node {
  const [{ id, kind } = {}] = node.type === 'Identifier' ? resolveName(node.name, node) : [];
  if (kind !== 'parameter' || id?.parent?.type !== 'AssignmentPattern') return node;
  return id.parent.right;
}

function usesOf(variable: Node, fn: FunctionInfo): Node[] {
  const known = knownUses(fn);
  if (!known.has(variable)) known.set(variable, findUses(variable, fn));
  return known.get(variable)!;
}

/** A parameter with many options is asked about once for each. */
const knownUses = memo<FunctionInfo, Map<Node, Node[]>>(() => new Map());

function findUses(variable: Node, fn: FunctionInfo): Node[] {
  const name = keyName(variable)!;
  const named: Node[] = [];
  fn.contains((node, parent) => {
    const isKey =
      ('key' in parent && parent.key === node) ||
      ('property' in parent && parent.property === node);
    if (node.type === 'Identifier' && node.name === name && node.start > variable.start && !isKey)
      named.push(node);
    return false;
  });
  return named.filter((it) => resolveName(name, it)[0]?.id?.start === variable.start);
}

/** Whether the default only says "not given", and the body works out the real one. */
export function isReplaced(variable: Node, actual: string | undefined, fn: FunctionInfo): boolean {
  if (!isBlank(actual) || actual === '[]' || actual === '{}') return false;
  const name = keyName(variable);
  const isIt = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  return fn.contains((node) => {
    if (node.type === 'AssignmentExpression') return isIt(node.left);
    if (node.type === 'LogicalExpression' && node.operator === '||')
      return actual !== '-1' && isIt(node.left);
    if (
      node.type === 'ConditionalExpression' &&
      node.test.type === 'BinaryExpression' &&
      isIt(node.test.left) &&
      [node.consequent, node.alternate].some(isIt)
    )
      return true;
    if (actual !== 'null') return false;
    if (node.type === 'ConditionalExpression') return isIt(node.test);
    const compares = node.type === 'BinaryExpression' && constantOf(node.right) === 'null';
    return (compares || node.type === 'LogicalExpression') && isIt(node.left);
  });
}
