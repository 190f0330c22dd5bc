/**
 * Finds the functions of a file that take a documented option, and the defaults that they give it.
 * @module
 */
import {
  annotationOf,
  describeFunction,
  documentedFunction,
  dottedName,
  fileOf,
  isClass,
  isFunction,
  keyName,
  memo,
  propsTypeOf,
  resolveName,
  valueIn,
  type FunctionInfo,
  type JsFile,
  type Node,
  type Parameter,
} from '../../rule.ts';
import { propertyOf, type CodeDefault } from './default-values.ts';
import { agreedDefault, defaultsOf, implementationOf } from './param-defaults.ts';

type Taker = [fn: FunctionInfo, param: Parameter, keys: string[]];

const MAX_DEPTH = 12;
const SAME_MEMBERS =
  /(?:^|\.)(?:Partial|Readonly|Required|Omit|Pick|PropsWithChildren|PropsWithoutRef)$/;

/** The default of a member of an interface or an object type. */
export function defaultOfMember(member: Node): CodeDefault | undefined {
  const takers = takersIn(fileOf(member)).get(member) ?? [];
  const found = takers.flatMap((taker) => defaultsOf(...taker));
  return agreedDefault([...found, ...(defaultPropsIn(fileOf(member)).get(member) ?? [])]);
}

/** The default of a `@property` of a typedef. */
export function defaultOfProperty(
  typedef: string,
  path: string,
  file: JsFile,
): CodeDefault | undefined {
  const found = file.getDocComments().flatMap((doc) => {
    const fn = doc.source.includes(typedef) && documentedFunction(doc);
    if (!fn || !fn.ownsComment) return [];
    return fn.paramDocs.flatMap(({ tag, param, path: outer }) => {
      const names = tag.type?.value
        .replace(/\b(?:Partial|Readonly)<|<.*|[\s?!=()>]/g, '')
        .split('|');
      const keys = `${outer}.${path}`.split('.').slice(1);
      return param && names?.includes(typedef) ? defaultsOf(fn, param, keys) : [];
    });
  });
  return agreedDefault(found);
}

/** For the members of `Props`, their values in the `defaultProps` of a `Component<Props>`. */
const defaultPropsIn = memo((file: JsFile) => {
  const defaults = new Map<Node, CodeDefault[]>();
  if (!file.getSource().includes('defaultProps')) return defaults;
  for (const field of file.getNodesByType('PropertyDefinition')) {
    const owner = field.parent?.parent;
    if (!field.static || keyName(field.key) !== 'defaultProps' || !isClass(owner)) continue;
    visitMembers(owner.superTypeArguments?.params[0], [], [], (member, keys) => {
      const value = keys.reduce(propertyOf, valueIn(field));
      if (value) defaults.set(member, [...(defaults.get(member) ?? []), { value }]);
    });
  }
  return defaults;
});

/** The default of an entry of `Dial.propTypes`, in the component's signature or its `defaultProps`. */
export function defaultOfPropType(entry: Node, key: string): CodeDefault | undefined {
  const assignment = entry.parent?.parent;
  const [, name] =
    (assignment?.type === 'AssignmentExpression' &&
      /^(\w+)\.propTypes$/.exec(dottedName(assignment.left) ?? '')) ||
    [];
  if (!name) return undefined;
  const listed = fileOf(entry)
    .getNodesByType('AssignmentExpression')
    .find(({ left }) => dottedName(left) === `${name}.defaultProps`);
  const value = propertyOf(listed && valueIn(listed), key);
  if (value) return agreedDefault([{ value }]);
  const [{ value: component } = {}] = resolveName(name, entry);
  const fn = isFunction(component) ? describeFunction(component) : undefined;
  return fn?.params[0] && agreedDefault(defaultsOf(fn, fn.params[0], [key]));
}

const takersIn = memo((file: JsFile) => {
  const takers = new Map<Node, Taker[]>();
  for (const node of file.getNodes()) {
    if (!isFunction(node)) continue;
    const fn = describeFunction(node);
    for (const [index, param] of fn.params.entries()) {
      const type = param.annotation ?? (index === 0 ? propsTypeOf(fn.node) : undefined);
      const served = type && implementationOf(fn, param);
      if (!served) continue;
      visitMembers(type, [], [], (member, keys) => {
        takers.set(member, [...(takers.get(member) ?? []), [...served, keys]]);
      });
    }
  }
  return takers;
});

/** Visits the members that the file spells out, also of a type that has others from elsewhere. */
function visitMembers(
  type: Node | undefined,
  keys: string[],
  seen: Node[],
  visit: (member: Node, keys: string[]) => void,
): void {
  if (!type || seen.includes(type) || seen.length > MAX_DEPTH) return;
  const enter = (parts: readonly (Node | undefined)[], path = keys): void => {
    for (const part of parts) visitMembers(part, path, [...seen, type], visit);
  };
  if (type.type === 'TSPropertySignature') {
    const key = keyName(type.key, type.computed);
    if (key === undefined) return;
    visit(type, [...keys, key]);
    // One level of nesting keeps the work small in a file of types that refer to each other.
    const inner = annotationOf(type);
    if (keys.length === 0 || inner?.type === 'TSTypeLiteral') enter([inner], [...keys, key]);
  } else if (type.type === 'TSTypeLiteral') enter(type.members);
  else if (type.type === 'TSInterfaceDeclaration') enter([...type.extends, ...type.body.body]);
  else if (type.type === 'TSUnionType' || type.type === 'TSIntersectionType') enter(type.types);
  else if (type.type === 'TSTypeReference' || type.type === 'TSInterfaceHeritage') {
    const name =
      dottedName(type.type === 'TSTypeReference' ? type.typeName : type.expression) ?? '';
    if (SAME_MEMBERS.test(name)) enter([type.typeArguments?.params[0]]);
    else enter(resolveName(name, type).map(({ value }) => value));
  }
}
