/**
 * The options of eslint-plugin-ignorable-jsdoc, which `valid-jsdoc` and `require-jsdoc` both take.
 * @module
 */
import {
  holderOf,
  isClass,
  memo,
  nameOf,
  originsOf,
  type JsFile,
  type Node,
  type ValueOf,
} from '../rule.ts';

/** An object with an entry for each type of node that can be asked for a comment. */
export function byNodeType<const Entry>(entry: Entry): {
  type: 'object';
  properties: Record<(typeof NODE_TYPES)[number], Entry>;
  additionalProperties: false;
} {
  const properties = Object.fromEntries(NODE_TYPES.map((type) => [type, entry]));
  return { type: 'object', properties: properties as never, additionalProperties: false };
}

const NODE_TYPES = [
  'ArrowFunctionExpression',
  'ClassDeclaration',
  'FunctionDeclaration',
  'FunctionExpression',
  'MethodDefinition',
] as const;

const strings = { type: 'array', items: { type: 'string' } } as const;

export const IGNORE_OPTIONS = {
  ignore: { anyOf: [strings, byNodeType(strings)] },
  ignoreFlowFiles: { type: 'boolean' },
  ignoreReactLifecycleMethods: { type: 'boolean' },
  reactModules: strings,
} as const;

const LIFECYCLE =
  /^(?:constructor|render|shouldComponentUpdate|getSnapshotBeforeUpdate|getDerivedStateFrom(?:Props|Error)|componentDid(?:Mount|Update|Catch)|componentWillUnmount|(?:UNSAFE_)?componentWill(?:Mount|Update|ReceiveProps))$/;

const isFlowFile = memo((file: JsFile) =>
  file.getComments().some(({ value }) => /(?<![^\s*])@(?:no)?flow(?!\S)/.test(value)),
);

/** A method goes by the type of its definition, and not by that of its function. */
export function nodeTypeOf(node: Node): string {
  return node.parent?.type === 'MethodDefinition' ? 'MethodDefinition' : node.type;
}

/** Gives the test for whether the options let a function or a class off. */
export function compileIgnores(
  options: ValueOf<{ properties: typeof IGNORE_OPTIONS }>,
): (node: Node, file: JsFile) => boolean {
  const { ignore = [], ignoreFlowFiles, ignoreReactLifecycleMethods, reactModules = [] } = options;
  const lists = Array.isArray(ignore) ? { any: ignore } : ignore;
  const patterns = new Map(
    Object.entries<readonly string[]>(lists as Record<string, string[]>).map(([type, list]) => [
      type,
      list.map(toPattern),
    ]),
  );
  const modules = ['react', ...reactModules];

  return (node, file) => {
    if (ignoreFlowFiles && isFlowFile(file)) return true;
    const name = nameOf(node)?.value;
    if (name === undefined) return false;
    const names = 'id' in node && node.id?.type === 'Identifier' ? [name, node.id.name] : [name];
    const listed = patterns.get('any') ?? patterns.get(nodeTypeOf(node)) ?? [];
    if (listed.some((matches) => names.some(matches))) return true;
    return (
      Boolean(ignoreReactLifecycleMethods) && LIFECYCLE.test(name) && isInComponent(node, modules)
    );
  };
}

function toPattern(entry: string): (name: string) => boolean {
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(entry) ?? [];
  if (source === undefined) return (name) => name === entry;
  const pattern = new RegExp(source, flags);
  return (name) => name.search(pattern) !== -1;
}

function isInComponent(method: Node, modules: readonly string[]): boolean {
  const owner = holderOf(method)?.parent?.parent;
  if (!isClass(owner) || !owner.superClass) return false;
  return originsOf(owner.superClass).some(
    ([module, ...path]) => modules.includes(module!) && /^(?:Pure)?Component$/.test(path.join('.')),
  );
}
