/**
 * The type that a component's first parameter gets from outside its signature.
 * @module
 */
import { dottedName } from '../../jsdoc/types/values.ts';
import { holderOf } from '../../source/holders.ts';
import { linkAll, linkChildren, linkedChildrenOf, type Node } from '../../source/nodes.ts';
import { annotationOf } from './parameters.ts';

const COMPONENT = /(?:^|\.)(?:FC|VFC|FunctionComponent)$/;

/** `Props` of `forwardRef<Element, Props>(…)`, of `memo<Props>(…)` and of `const Dial: FC<Props>`. */
export function propsTypeOf(node: Node): Node | undefined {
  const holder = holderOf(node);
  if (holder?.type === 'CallExpression') {
    const callee = dottedName(holder.callee)?.split('.').at(-1) ?? '';
    if (!/^(?:forwardRef|memo|observer)$/.test(callee)) return undefined;
    linkChildren(holder);
    if (holder.typeArguments) linkAll(holder.typeArguments);
    return holder.typeArguments?.params[callee === 'forwardRef' ? 1 : 0] ?? propsTypeOf(holder);
  }
  const type = holder?.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined;
  if (type?.type !== 'TSTypeReference') return undefined;
  linkedChildrenOf(holder!).forEach(linkedChildrenOf);
  type.parent ??= holder!;
  linkAll(type);
  const name = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return COMPONENT.test(dottedName(name) ?? '') ? type.typeArguments?.params[0] : undefined;
}
