/**
 * Finds the functions that a function returns.
 * @module
 */
import { isFunction, type Node } from '../../source/nodes.ts';
import { resolveName } from '../names/resolve.ts';
import { describeFunction, type FunctionInfo } from './function-info.ts';
import { signaturesIn } from './overloads.ts';

/** The functions that its return type or its concise body spells out, at any depth of currying. */
export function curriedBy(fn: FunctionInfo): FunctionInfo[] {
  // A type may refer to itself, so each is expanded only once.
  const expanded = new Set<Node>();
  const expand = (name: Node): Node[] => {
    // A name is looked up from the function, whose place in the tree is known.
    const declarations = name.type === 'Identifier' ? resolveName(name.name, fn.node) : [];
    const types = declarations.flatMap(({ id }) => id?.parent ?? []);
    const fresh = types.filter((it) => !expanded.has(it));
    for (const type of fresh) expanded.add(type);
    return fresh;
  };
  const givenBy = ({ returnAnnotation: type, body }: FunctionInfo): FunctionInfo[] => {
    const given = type ? signaturesIn(type, expand) : isFunction(body) ? [body] : [];
    return given.map(describeFunction).flatMap((it) => [it, ...givenBy(it)]);
  };
  return givenBy(fn);
}

/** The functions that its body returns, in place or by name. */
export function returnedFunctionsOf({ returned }: FunctionInfo): Node[] {
  return returned
    .map((it) => (it.type === 'Identifier' ? resolveName(it.name, it)[0]?.value : it))
    .filter(isFunction);
}
