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
  holderOf,
  isFunction,
  keyName,
  memo,
  resolveName,
  type FunctionInfo,
  type JsFile,
  type Node,
  type Parameter,
} from '../../rule.ts';
import type { CodeDefault } from './default-values.ts';
import { agreedDefault, defaultsOf, implementationOf } from './param-defaults.ts';

type Taker = [fn: FunctionInfo, param: Parameter, keys: string[]];

const MAX_DEPTH = 12;
const SAME_MEMBERS =
  /(?:^|\.)(?:Partial|Readonly|Required|Omit|Pick|PropsWithChildren|PropsWithoutRef)$/;
const COMPONENT = /(?:^|\.)(?:FC|VFC|FunctionComponent)$/;

/** The default of a member of an interface or an object type. */
export function defaultOfMember(member: Node): CodeDefault | undefined {
  const takers = takersIn(fileOf(member)).get(member) ?? [];
  return agreedDefault(takers.flatMap((taker) => defaultsOf(...taker)));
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

/** `Props` of `forwardRef<Element, Props>(…)`, of `memo<Props>(…)` and of `const Dial: FC<Props>`. */
function propsTypeOf(node: Node): Node | undefined {
  const holder = holderOf(node);
  if (holder?.type === 'CallExpression') {
    const callee = dottedName(holder.callee)?.split('.').at(-1) ?? '';
    if (!/^(?:forwardRef|memo|observer)$/.test(callee)) return undefined;
    return holder.typeArguments?.params[callee === 'forwardRef' ? 1 : 0] ?? propsTypeOf(holder);
  }
  const type = holder?.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined;
  if (type?.type !== 'TSTypeReference') return undefined;
  const name = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return COMPONENT.test(dottedName(name) ?? '') ? type.typeArguments?.params[0] : undefined;
}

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
