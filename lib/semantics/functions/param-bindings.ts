import { isFunction, keyName, type Node } from '../../source/nodes.ts';
import { elementOfType, membersOfType, typeOfMember } from '../names/type-members.ts';
import type { Parameter } from './parameters.ts';
import { propsTypeOf } from './props-type.ts';

/** Where a `@param` name such as `options.size` leads in the signature. */
export type Binding =
  | {
      readonly found: true;
      readonly default: Node | undefined;
      /** What takes the value, unless only a type has the key. */
      readonly variable: Node | undefined;
      readonly annotation: Node | undefined;
    }
  /** A pattern or a type that takes no other keys than those it lists does not list this one. */
  | {
      readonly found: false;
      readonly key: string;
      /** Where the key starts in the path. */
      readonly index: number;
      /** The keys that are listed, each with its default. */
      readonly keys: ReadonlyMap<string, Node | undefined>;
      readonly listedBy: 'pattern' | 'type';
    };

const STEP = /\[\]|\.([\p{ID_Continue}$]+)/guy;

/** Undefined where the signature does not tell, as for a plain parameter with no type. */
export function bindingOf(param: Parameter, root: string, path: string): Binding | undefined {
  // A tag named after a key of the pattern may speak of that key, or of the whole object.
  if (param.name === undefined && keysOf(param.binding).includes(root)) return undefined;
  let variable: Node | undefined = param.binding;
  let { annotation, default: preset } = param;
  if (path === '') return { found: true, default: preset, variable, annotation };
  const fn = param.node.parent;
  // React adds these to the props that the type lists.
  if (isFunction(fn) && fn.params[0] === param.node && /^\.(?!(?:children|key|ref)\b)/.test(path))
    annotation ??= propsTypeOf(fn);
  let length = 0;

  for (const { 0: step, 1: key } of path.matchAll(STEP)) {
    const index = length + 1;
    length += step.length;
    if (key === undefined) {
      [variable, preset, annotation] = [undefined, undefined, elementOfType(annotation)];
      continue;
    }
    const keys = keysOf(variable);
    const properties: readonly Node[] =
      variable?.type === 'ObjectPattern' ? variable.properties : [];
    const value = valueOfProperty(properties[keys.indexOf(key)]);
    if (!value && keys.length > 0 && keys.every((it) => it !== undefined)) {
      const defaults = properties.map(
        (it, at) => [keys[at]!, defaultIn(valueOfProperty(it))] as const,
      );
      return { found: false, key, index, keys: new Map(defaults), listedBy: 'pattern' };
    }
    const members = membersOfType(annotation);
    if (!value && !members) return undefined;
    if (!value && !members!.has(key)) {
      const listed = new Map([...members!.keys()].map((name) => [name, undefined]));
      return { found: false, key, index, keys: listed, listedBy: 'type' };
    }
    variable = value?.type === 'AssignmentPattern' ? value.left : value;
    [preset, annotation] = [defaultIn(value), typeOfMember(members?.get(key))];
  }
  return length === path.length
    ? { found: true, default: preset, variable, annotation }
    : undefined;
}

function valueOfProperty(property: Node | undefined): Node | undefined {
  return property?.type === 'Property' ? property.value : undefined;
}

function defaultIn(value: Node | undefined): Node | undefined {
  return value?.type === 'AssignmentPattern' ? value.right : undefined;
}

/** A rest element and a computed key each give undefined. */
function keysOf(pattern: Node | undefined): (string | undefined)[] {
  if (pattern?.type !== 'ObjectPattern') return [];
  return pattern.properties.map((it) => ('key' in it ? keyName(it.key, it.computed) : undefined));
}
