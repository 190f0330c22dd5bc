import { keyName, type Node } from './nodes.ts';
import type { ParamDoc } from './param-docs.ts';

/** Where a `@param` name such as `options.size` leads in the signature. */
type Binding =
  | { readonly found: true; readonly default: Node | undefined; readonly variable: Node }
  /** A pattern that takes no other keys than those it lists does not list this one. */
  | {
      readonly found: false;
      readonly key: string;
      readonly index: number;
      readonly keys: string[];
    };

/** Undefined where the signature does not tell, as for a parameter that is not destructured. */
export function bindingOf({ param, root, path }: ParamDoc): Binding | undefined {
  // A tag named after a key of the pattern may speak of that key, or of the whole object.
  if (!param || keysOf(param.binding).includes(root)) return undefined;
  let variable: Node = param.binding;
  let preset = param.default;
  let index = 0;

  for (const key of path === '' ? [] : path.slice(1).split('.')) {
    if (variable.type !== 'ObjectPattern' || !/^[\p{ID_Continue}$]+$/u.test(key)) return undefined;
    const keys = keysOf(variable);
    const value: Node | null | undefined = variable.properties[keys.indexOf(key)]?.value;
    if (!value) {
      const isClosed = keys.length > 0 && keys.every((it) => it !== undefined);
      return isClosed ? { found: false, key, index: index + 1, keys } : undefined;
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
