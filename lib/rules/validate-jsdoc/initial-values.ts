/**
 * Finds the value that a field, a property or a variable starts with.
 * @module
 */
import {
  constantOf,
  fileOf,
  isClass,
  isFunction,
  nameOf,
  parseExpression,
  valueIn,
  type Node,
} from '../../rule.ts';
import {
  evaluate,
  isBlank,
  propertyOf,
  withoutBackticks,
  type CodeDefault,
} from './default-values.ts';
import { fallbackIn } from './fallbacks.ts';
import { agreedDefault, throughParameter } from './param-defaults.ts';

const SET_UP = /^_*(?:constructor|init|setup|reset|configure|load|boot)/i;

/** Undefined if it has none, or only a placeholder that is filled later. */
export function initialDefault(holder: Node): CodeDefault | undefined {
  const given =
    holder.type === 'TSParameterProperty' ? holder.parameter : (valueIn(holder) ?? holder);
  if (given.type === 'AssignmentPattern') return agreedDefault([{ value: given.right }]);
  if (given === holder) return undefined;
  // A prop of Vue is declared as `{ type: Number, default: 3 }`.
  const declared = propertyOf(given, 'type') && propertyOf(given, 'default');
  if (declared) return agreedDefault([{ value: declared }]);
  const fallback = fallbackIn(given)?.value;
  const value = throughParameter(fallback ?? given);
  // What is passed in may have been given its default before.
  const isFlag = evaluate(value) === 'false' && 'operator' in given && given.operator === '??';
  if (
    value !== given &&
    !isFlag &&
    isBlank(evaluate(value)) &&
    (fallback || evaluate(value) === 'null')
  )
    return undefined;
  return { value };
}

/** Whether other code of the file gives it the value that users first see. */
export function isFilledLater(holder: Node, name: string, value: Node, written: string): boolean {
  const file = fileOf(holder);
  const actual = evaluate(value);
  const home = functionAround(holder);
  const classOf = (node: Node): Node | undefined => around(node, isClass);
  const constructors = file
    .getNodesByType('MethodDefinition')
    .filter((it) => it.kind === 'constructor' && classOf(it) === classOf(holder));
  const setUp = [home, ...constructors].map((it) => (it ? file.getText(it) : '')).join();
  // Values that are copied in whole cannot be told by their names.
  if (isBlank(actual) && /\b(?:assign|extend|merge)\(\s*this\b/.test(setUp)) return true;

  if (actual === '[]' && setUp.includes(`.${name}.push(`)) return true;
  const documented = constantOf(parseExpression(withoutBackticks(written)));
  // A flag is set to the other value in the normal course of things.
  const isDocumented = (node: Node): boolean =>
    actual !== 'false' && documented !== undefined && evaluate(node) === documented;
  const isReadWithFallback = (node: Node): boolean => {
    const fallback = fallbackIn(node);
    return fallback?.subject.split('.').at(-1) === name && isDocumented(fallback.value);
  };
  if (
    isBlank(actual) &&
    file.getNodesByType(['LogicalExpression', 'ConditionalExpression']).some(isReadWithFallback)
  )
    return true;

  return file.getNodesByType('AssignmentExpression').some((node) => {
    if (node === holder || nameOf(node)?.value !== name) return false;
    if (classOf(node) && classOf(holder) && classOf(node) !== classOf(holder)) return false;
    if (actual === 'null') return true;
    const fn = functionAround(node);
    const label = (fn && nameOf(fn)?.value) ?? '';
    const isAtStart = fn === home || label === 'constructor';
    if (!isBlank(actual))
      return isAtStart && evaluate(fallbackIn(node.right)?.value ?? node.right) !== undefined;
    const isCalled = label !== '' && setUp.includes(`this.${label}(`);
    return (
      isAtStart ||
      isCalled ||
      isDocumented(node.right) ||
      SET_UP.test(label) ||
      fallbackIn(node) !== undefined ||
      fallbackIn(node.right) !== undefined
    );
  });
}

/** Whether it sets an option for one use, so that prose may give the default which it overrides. */
export function isSetting(holder: Node): boolean {
  if (holder.type === 'AssignmentExpression')
    return (
      holder.left.type === 'MemberExpression' &&
      !/^this\.|\.prototype\.|default/i.test(fileOf(holder).getText(holder.left))
    );
  if (holder.type !== 'Property' || holder.parent?.type !== 'ObjectExpression') return false;
  return !around(
    holder,
    (it) => it.type === 'ObjectExpression' && /default|^prototype$/i.test(nameOf(it)?.value ?? ''),
  );
}

function functionAround(node: Node): Node | undefined {
  return around(node, isFunction);
}

function around({ parent }: Node, test: (outer: Node) => boolean): Node | undefined {
  return parent ? (test(parent) ? parent : around(parent, test)) : undefined;
}
