/**
 * What the rules about examples ask of them: their trees, and the names that they take from outside.
 * @module
 */
import {
  attachmentOf,
  documentedFunction,
  isClass,
  isFunction,
  keyName,
  memo,
  nameOf,
  parseExample,
  resolveName,
  type DocComment,
  type DocExample,
  type Index,
  type Node,
  type ParsedExample,
} from '../../rule.ts';

/** A script among a comment's examples that parses. */
export interface Script extends ParsedExample {
  readonly example: DocExample;
  /** The variables that it reads, whether it declares them or not. */
  readonly references: readonly Identifier[];
  readonly calls: readonly Call[];
}

export type Identifier = Extract<Node, { type: 'Identifier' }>;
export type Call = Extract<Node, { type: 'CallExpression' | 'NewExpression' }>;

type Declaration = ReturnType<typeof resolveName>[number];

interface Source {
  readonly specifier: string;
  readonly name?: string;
}

/** Code that is shown to be wrong, or as it once was. */
const COUNTEREXAMPLE =
  /\b(?:before|bad|wrong|incorrect|invalid|old|legacy|don'?t|do not|error|throws?|fails?|instead)\b|❌|@ts-(?:expect|ignore)/i;

export function scriptsIn(doc: DocComment): readonly Script[] {
  return doc.examples.length === 0 ? NO_SCRIPTS : parsedScriptsIn(doc);
}

const NO_SCRIPTS: readonly Script[] = [];

const parsedScriptsIn = memo((doc: DocComment): Script[] =>
  doc.examples.flatMap((example) => {
    const parsed = example.isScript ? parseExample(example) : undefined;
    if (!parsed || parsed instanceof Error) return [];
    const { nodes } = parsed;
    const references = nodes.filter(
      (node): node is Identifier => node.type === 'Identifier' && isRead(node),
    );
    const calls = nodes.filter(
      (node) => node.type === 'CallExpression' || node.type === 'NewExpression',
    );
    return { ...parsed, example, references, calls };
  }),
);

function isRead(node: Identifier): boolean {
  const parent = node.parent!;
  if (
    /^(?:TS(?!As|Satisfies|NonNull)|Import|Export.*Specifier|Labeled|Break|Continue|Meta)/.test(
      parent.type,
    )
  )
    return false;
  const isComputed = 'computed' in parent && parent.computed;
  if (
    !isComputed &&
    (('key' in parent && parent.key === node) || ('property' in parent && parent.property === node))
  )
    return false;
  return !resolveName(node.name, node).some(({ id }) => id === node);
}

export function isFree(node: Identifier): boolean {
  return resolveName(node.name, node).length === 0;
}

/** The examples of one comment often build on each other. */
export function isDeclaredIn(scripts: readonly Script[], name: string): boolean {
  return scripts.some((it) => resolveName(name, it.nodes.at(-1) ?? it.tree).length > 0);
}

/** Whether a comment on its line, or right above, says that the code at a node is not to be copied. */
export function isCounterexample(node: Node, { example, spanOf }: Script): boolean {
  const { start, end } = spanOf(node);
  const before = example.text
    .slice(0, start - example.start)
    .split('\n')
    .slice(-2);
  const after = example.text.slice(end - example.start).split('\n', 2);
  const comments = [...before, ...after].flatMap((line) => /\/[/*].*/.exec(line) ?? []);
  return COUNTEREXAMPLE.test([example.caption, ...comments].join(' '));
}

/** The name by which code calls what a comment documents, if that is a function or a class. */
export function documentedNameOf(doc: DocComment): string | undefined {
  const node = documentedFunction(doc)?.node ?? attachmentOf(doc).nodes.at(-1);
  const isCallable = isFunction(node) || isClass(node) || doc.find('param', 'function');
  if (!isCallable) return undefined;
  if (!node) return doc.find('name')?.name?.value.match(/^[\w$]+$/)?.[0];
  return (
    documentedFunction(doc)?.name?.value ??
    (node.type === 'VariableDeclarator' ? keyName(node.id) : nameOf(node)?.value)
  );
}

/** The last name of what is called: `ring` in `ring()` and in `bell.ring()`. */
export function calleeOf({ callee }: Call): Identifier | undefined {
  const node = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  return node.type === 'Identifier' ? node : undefined;
}

/** The module that an example imports a name from, and the name there, which a namespace lacks. */
export function importOf(node: Identifier): Source | undefined {
  const [declaration] = resolveName(node.name, node);
  return declaration && sourceOf(declaration);
}

export function sourceOf({ from, id }: Declaration): Source | undefined {
  if (from) return from;
  const property = id?.parent?.type === 'Property' ? id.parent : undefined;
  const declarator = property ? property.parent?.parent : id?.parent;
  const specifier =
    declarator?.type === 'VariableDeclarator' && declarator.init && moduleLoadedBy(declarator.init);
  return specifier
    ? { specifier, name: property && keyName(property.key, property.computed) }
    : undefined;
}

/** The specifier of `require('…')` or of `await import('…')`. */
export function moduleLoadedBy(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && keyName(node.callee) === 'require';
  const awaited = node.type === 'AwaitExpression' ? node.argument : undefined;
  const source = isRequire
    ? node.arguments[0]
    : awaited?.type === 'ImportExpression'
      ? awaited.source
      : undefined;
  return source?.type === 'Literal' ? String(source.value) : undefined;
}

/**
 * Whether a name stands for the project's whole API: it is imported so, or the example takes it for
 * granted, and it is as short as `R` and `_` or is the package's name.
 */
export function isNamespace(node: Node, index: Index): boolean {
  if (node.type !== 'Identifier') return false;
  const imported = importOf(node);
  if (imported)
    return (imported.name ?? 'default') === 'default' && index.isOwnPackage(imported.specifier);
  return (
    isFree(node) && (/^[A-Z_]$/.test(node.name) || index.isOwnPackage(node.name.toLowerCase()))
  );
}

/** Whether it is called, or one of its members is. */
export function isCalled(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return parent.object === node && isCalled(parent);
  return (
    (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') &&
    parent.callee === node
  );
}
