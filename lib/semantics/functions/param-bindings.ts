import { keyName, type Node } from '../../source/nodes.ts';
import type { Parameter } from './parameters.ts';

/** Where a `@param` name such as `options.size` leads in the signature. */
export type Binding =
  | { readonly found: true; readonly default: Node | undefined; readonly variable: Node }
  /** A pattern that takes no other keys than those it lists does not list this one. */
  | {
      readonly found: false;
      readonly key: string;
      readonly index: number;
      /** The keys that it lists, each with its default. */
      readonly keys: ReadonlyMap<string, Node | undefined>;
    };

/** Undefined where the signature does not tell, as for a parameter that is not destructured. */
export function bindingOf(param: Parameter, root: string, path: string): Binding | undefined {
  // A tag named after a key of the pattern may speak of that key, or of the whole object.
  if (keysOf(param.binding).includes(root)) return undefined;
  let variable: Node = param.binding;
  let preset = param.default;
  let index = 0;

  for (const key of path === '' ? [] : path.slice(1).split('.')) {
    if (variable.type !== 'ObjectPattern' || !/^[\p{ID_Continue}$]+$/u.test(key)) return undefined;
    const keys = keysOf(variable);
    const value: Node | null | undefined = variable.properties[keys.indexOf(key)]?.value;
    if (!value) {
      const isClosed = keys.length > 0 && keys.every((it) => it !== undefined);
      if (!isClosed) return undefined;
      const defaults = variable.properties.map(({ value }, at): [string, Node | undefined] => [
        keys[at]!,
        value?.type === 'AssignmentPattern' ? value.right : undefined,
      ]);
      return { found: false, key, index: index + 1, keys: new Map(defaults) };
    }
    [variable, preset] =
      value.type === 'AssignmentPattern' ? [value.left, value.right] : [value, undefined];
    index += key.length + 1;
  }
  return { found: true, default: preset, variable };
}

/** A rest element and a computed key each give undefined. */
function keysOf(pattern: Node): (string | undefined)[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.map((it) => ('key' in it ? keyName(it.key, it.computed) : undefined));
}
