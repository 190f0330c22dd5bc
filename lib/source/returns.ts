import type { DocComment, DocType } from '../jsdoc.ts';
import { valueOf } from '../jsdoc/types/values.ts';
import { commentBefore } from './comment-before.ts';
import { declarationsOf } from './declarations.ts';
import { describeFunction } from './function-info.ts';
import type { JsFile } from './js-file.ts';
import { isFunction, type FunctionNode, type Node } from './nodes.ts';

/** Whether the function only stands for others to come, so that its body says nothing of them. */
export function isPlaceholder(node: FunctionNode & { jsdoc: DocComment }, file: JsFile): boolean {
  const { body, onlyThrows, isEmpty } = describeFunction(node);
  if (!body || onlyThrows || node.jsdoc.abstract) return true;
  if (!isEmpty) return false;
  const declaresOnly = file.getDocComments().some((doc) => doc.has('externs'));
  return declaresOnly || declarationsOf(file).isInterfaceMember(node);
}

/** Whether the type says outright that there may be no value: `void`, `string|undefined`. */
export function allowsNothing(type: DocType): boolean {
  if (type.optional || /^asserts\s/.test(type.value)) return true;
  const alternatives = type.value.replace(/^\(|\)$/g, '').split('|');
  return alternatives.some((name) => /^\s*[?!]?(?:void|undefined|never)\s*$/i.test(name));
}

/** Whether a comment casts the expression with `@type`. */
export function isCastInComment(node: Node, file: JsFile): boolean {
  const comment = commentBefore(node.start, file);
  if (comment?.type !== 'Block' || !/@type\b/.test(comment.value)) return false;
  return !/[^\s(]/.test(file.getSource().slice(comment.end, node.start));
}

/** The branches of a conditional expression that no comment casts, or else the expression itself. */
export function branchesOf(node: Node, file: JsFile): Node[] {
  if (node.type !== 'ConditionalExpression' || isCastInComment(node, file)) return [node];
  return [...branchesOf(node.consequent, file), ...branchesOf(node.alternate, file)];
}

/** `return undefined` is a bare `return`, spelt out. */
export function isUndefined(node: Node): boolean {
  return valueOf(node)?.kind === 'undefined';
}

/** Any sign that the file's constructor functions inherit from something. */
const INHERITANCE = /inherits|extend|augments|implements|setPrototypeOf|__proto__|\.prototype\s*=/;

/** Whether the name is a constructor function, in a file where none has a part in inheritance. */
export function isPlainConstructor(name: string, file: JsFile): boolean {
  const node = declarationsOf(file).get(name);
  if (!isFunction(node) || !/^[A-Z]/.test(name)) return false;
  return !node.jsdoc?.has('interface', 'record') && !INHERITANCE.test(file.getSource());
}
