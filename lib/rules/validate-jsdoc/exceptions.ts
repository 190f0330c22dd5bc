/**
 * The kinds of code that `allExcept` can let off a rule which asks for documentation.
 * @module
 */
import {
  commentAbove,
  describeFunction,
  holderOf,
  isClass,
  isExport,
  isFunction,
  isModuleExports,
  type DocComment,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';

type Test = (node: Node) => boolean;

function ofFunctions(test: (fn: FunctionInfo) => boolean): Test {
  return (node) => isFunction(node) && test(describeFunction(node));
}

function ofMethods(test: (fn: FunctionInfo) => boolean): Test {
  return (node) => ofFunctions(test)(node.type === 'MethodDefinition' ? linked(node) : node);
}

function linked(method: Node & { value: Node }): Node {
  method.value.parent = method;
  return method.value;
}

const isProcedure = ({ params, returned }: FunctionInfo): boolean =>
  params.length === 0 && returned.length === 0;
const isPaired = (fn: FunctionInfo): boolean => fn.siblings.some(({ kind }) => kind !== fn.kind);

export const EXCEPTIONS = {
  arrow: (node) => node.type === 'ArrowFunctionExpression' && !isHeld(node),
  exports: (node) => {
    const holder = holderOf(node);
    if (holder?.type === 'AssignmentExpression') return isModuleExports(holder.left);
    return isExport(holder?.type === 'VariableDeclarator' ? holder.parent?.parent : holder);
  },
  expressions: (node) =>
    isFunction(node) && isHeld(node) && !/Method|Export/.test(holderOf(node)!.type),
  'paramless-procedures': ofFunctions(isProcedure),
  'paramless-functions': ofFunctions(({ params }) => params.length === 0),
  constructors: ofMethods(({ kind }) => kind === 'constructor'),
  'paramless-constructors': ofMethods((fn) => fn.kind === 'constructor' && isProcedure(fn)),
  getters: ofFunctions(({ kind }) => kind === 'get'),
  setters: ofFunctions(({ kind }) => kind === 'set'),
  'paired-getters': ofFunctions((fn) => fn.kind === 'get' && isPaired(fn)),
  'paired-setters': ofFunctions((fn) => fn.kind === 'set' && isPaired(fn)),
  'overload-implementations': ofFunctions(
    ({ body, siblings }) => body !== null && siblings.some((other) => !other.body),
  ),
} satisfies Record<string, Test>;

export type Exception = keyof typeof EXCEPTIONS;

export const ALL_EXCEPT = {
  type: 'array',
  items: { enum: Object.keys(EXCEPTIONS) as Exception[] },
} as const;

/** Whether it is the value of a variable, a member or an export, rather than an argument. */
export function isHeld(node: Node): boolean {
  return /Declarator|AssignmentExpression|Property|Definition|Export/.test(
    holderOf(node)?.type ?? '',
  );
}

interface Exemptions {
  readonly allExcept: readonly Exception[];
  readonly exemptedBy?: readonly string[];
}

/** Tags that say that the documentation is elsewhere, or is not wanted. */
const ELSEWHERE = ['inheritdoc', 'override', 'ignore', 'implements'];
/** On a class, these speak for all that is in it. */
const FOR_MEMBERS = ['override', 'ignore', 'implements', 'extends'];

/** Whether a comment is let off, for its tags or for the code that it is above. */
export function isExcepted(
  doc: DocComment,
  node: Node | null,
  { allExcept, exemptedBy = ELSEWHERE }: Exemptions,
): boolean {
  if (doc.has(...exemptedBy) || doc.find(...exemptedBy)) return true;
  if (allExcept.includes('constructors') && doc.find('class')) return true;
  if (!node) return false;
  if (allExcept.some((name) => EXCEPTIONS[name](node))) return true;
  const forMembers = FOR_MEMBERS.filter((it) => exemptedBy.includes(it));
  let owner = node.parent;
  while (owner && !isClass(owner)) owner = owner.parent;
  return Boolean(owner && commentAbove(owner)?.find(...forMembers));
}
