import { ACCESS_TAGS } from '../jsdoc/tags.ts';
import { isClass, isFunction } from '../source/nodes.ts';
import type { Definition } from './definitions.ts';
import type { SymbolDoc } from './symbol-doc.ts';

export type Kind =
  | 'class'
  | 'constant'
  | 'event'
  | 'external'
  | 'function'
  | 'interface'
  | 'member'
  | 'mixin'
  | 'module'
  | 'namespace'
  | 'typedef';

export type SymbolScope = 'global' | 'inner' | 'instance' | 'static';

export type Access = 'package' | 'private' | 'protected' | 'public';

export type Modifier =
  'abstract' | 'async' | 'enum' | 'generator' | 'get' | 'optional' | 'readonly' | 'set';

/** The tags that say what a symbol is. Of several, the first here wins. */
export const KIND_TAGS: ReadonlyMap<string, Kind> = new Map([
  ['module', 'module'],
  ['typedef', 'typedef'],
  ['callback', 'typedef'],
  ['event', 'event'],
  ['external', 'external'],
  ['interface', 'interface'],
  ['class', 'class'],
  ['constructs', 'class'],
  ['mixin', 'mixin'],
  ['namespace', 'namespace'],
  ['function', 'function'],
  ['exports', 'module'],
  ['member', 'member'],
  ['constant', 'constant'],
]);

export function kindInDoc(symbolDoc: SymbolDoc | undefined): Kind | undefined {
  if (!symbolDoc?.tags.some(({ kind }) => kind === 'kind' || KIND_TAGS.has(kind))) return undefined;
  for (const [id, kind] of KIND_TAGS) if (symbolDoc.find(id)) return kind;
  const written = symbolDoc.find('kind')?.value;
  return written === undefined ? undefined : KIND_TAGS.get(written);
}

export function isCallable(kind: Kind): boolean {
  return kind === 'function' || kind === 'class';
}

export function kindInCode(definition: Definition): Kind {
  const { node, value } = definition;
  if (node.type === 'TSTypeAliasDeclaration') return 'typedef';
  if (node.type === 'TSInterfaceDeclaration') return 'interface';
  if (node.type === 'TSModuleDeclaration')
    return node.id.type === 'Literal' ? 'module' : 'namespace';
  if (node.type === 'TSEnumDeclaration') return 'constant';
  if (isClass(value)) return 'class';
  if (isFunction(value) && !accessorOf(definition)) return 'function';
  const { parent } = node;
  return parent?.type === 'VariableDeclaration' && parent.kind === 'const' ? 'constant' : 'member';
}

export function accessorOf({ node }: Definition): 'get' | 'set' | undefined {
  return 'kind' in node && (node.kind === 'get' || node.kind === 'set') ? node.kind : undefined;
}

const LEVELS: readonly Access[] = ['package', 'private', 'protected', 'public'];

/** What the code enforces, or else what the comment asks for. */
export function accessIn(
  symbolDoc: SymbolDoc | undefined,
  definition?: Definition,
): Access | undefined {
  if (definition?.name.startsWith('#') && definition.key.type !== 'Literal') return 'private';
  const node = definition?.node;
  if (node && 'accessibility' in node && node.accessibility) return node.accessibility;
  const tag = symbolDoc?.find(...ACCESS_TAGS);
  return LEVELS.find((level) => tag && level === tag.access);
}

export function modifiersOf(definition: Definition): Modifier[] {
  const { node, value } = definition;
  const fn = isFunction(value) ? value : {};
  const accessor = accessorOf(definition);
  const holds: Record<Modifier, unknown> = {
    abstract: node.type.startsWith('TSAbstract') || ('abstract' in node && node.abstract),
    async: 'async' in fn && fn.async,
    enum: node.type === 'TSEnumDeclaration',
    generator: 'generator' in fn && fn.generator,
    get: accessor === 'get',
    optional: 'optional' in node && node.optional,
    readonly: 'readonly' in node && node.readonly,
    set: accessor === 'set',
  };
  return (Object.keys(holds) as Modifier[]).filter((modifier) => holds[modifier]);
}
