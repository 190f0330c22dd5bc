import { DocType, type DocComment } from '../../jsdoc.ts';
import type { TypeNode } from '../../jsdoc/types/model.ts';
import { readType } from '../../jsdoc/types/read.ts';
import { valueOf } from '../../jsdoc/types/values.ts';
import { fileOfComment } from '../../source/js-file.ts';
import { isClass, linkedChildrenOf, type Node } from '../../source/nodes.ts';
import { typeNamesAt } from '../names/classes.ts';
import { resolveName } from '../names/resolve.ts';
import { membersOfType } from '../names/type-members.ts';
import { isCast } from './casts.ts';
import { isCallOf } from './expressions.ts';
import { sortsOfOperation } from './operations.ts';
import { ANY_SORT, FINAL_CLASS, isPrimitive, PRIMITIVES, type Sort } from './sorts.ts';

/** What `sortsOf` needs of the index. */
interface Lookup {
  lookup(
    name: string,
    from: DocComment,
  ): {
    readonly status: string;
    readonly symbol?: { readonly kind: string; readonly type?: string };
  };
}

const BY_NAME = new Map<string, Sort['kind']>([
  ...([...PRIMITIVES, 'never', 'function', 'array', 'promise', 'object'] as const).map(
    (it) => [it, it] as const,
  ),
  ['void', 'undefined'],
  ['readonlyarray', 'array'],
]);
/** Those whose names a project is not likely to give to a type of its own. */
const PLATFORM_CLASS =
  /^(?:AbortSignal|Blob|Buffer|Element|FormData|(?:HTML|SVG)\w*Element|(?:Range|Syntax|Type)?Error|Response|URLSearchParams)$/;
const IMPORT_TYPE = /^import\((['"])\.[^'"]*\1\)\.[\w$]+$/;
const MAX_ALIASES = 8;

/**
 * The alternatives of a type, with typedefs and aliases followed.
 * @param type A tag's type, or an annotation.
 * @param doc The comment that gives its names their scope.
 * @param index With it, the classes and aliases of other files are known too.
 */
export function sortsOf(type: DocType | Node, doc: DocComment, index?: Lookup): Sort[] {
  if (type instanceof DocType && type.source.startsWith('import(') && IMPORT_TYPE.test(type.value))
    return sortsInProject(type.value, doc, index, 0) ?? [ANY_SORT];
  const tree = type instanceof DocType ? type.tree : treeOf(fileOfComment(doc).getText(type));
  return expand(tree, doc, index, 0);
}

/** What a literal, a `new` expression or an operator gives; unknown where the syntax does not tell. */
export function sortsOfValue(node: Node, doc: DocComment): Sort[] {
  const value = valueOf(node);
  if (isCast(node)) return [ANY_SORT];
  if (!value) return sortsOfOperation(node, (it) => sortsOfValue(it, doc));
  if (value.kind === 'instance') {
    const named = sortsOfName(value.of, () => [], doc, undefined, 0);
    // `new String()` and the like are rare enough to leave alone.
    return named.some(isPrimitive)
      ? [ANY_SORT]
      : named.map((it) => (it.kind === 'unknown' ? { kind: 'instance', name: value.of } : it));
  }
  if (node.type !== 'ArrayExpression')
    return [value.kind === 'object' ? { kind: 'record', isFinal: true } : value];
  // A tuple may start with null.
  const of = linkedChildrenOf(node).flatMap((element) => sortsOfValue(element, doc));
  return [
    {
      kind: 'array',
      isFinal: true,
      of: of.filter(({ kind }) => kind !== 'null' && kind !== 'undefined'),
    },
  ];
}

function treeOf(text: string): TypeNode | null {
  if (/^asserts\s/.test(text)) return readType('void');
  return readType(
    /^[\w$]+\s+is\s/.test(text)
      ? 'boolean'
      : text.replace(/\breadonly\s+/g, '').replace(/^\s*\|/, ''),
  );
}

/** @param doc Absent in another file, whose names are not followed. */
function expand(
  tree: TypeNode | null,
  doc: DocComment | undefined,
  index: Lookup | undefined,
  depth: number,
): Sort[] {
  const inner = (): Sort[] => tree!.parts.flatMap((part) => expand(part, doc, index, depth));
  switch (tree?.kind) {
    case 'union':
    case 'non-null':
      return inner();
    case 'nullable':
      return [...inner(), { kind: 'null' }];
    case 'literal':
      return [{ kind: typeof tree.value, constant: tree.value }];
    case 'array':
      return [{ kind: 'array', of: inner() }];
    case 'function':
      return [{ kind: 'function' }];
    case 'record':
      // `{}` takes any value, and `{ length: number }` a string or an array.
      return [
        tree.keys.some((key) => key !== '' && !(key in String.prototype || key in Array.prototype))
          ? { kind: 'record' }
          : ANY_SORT,
      ];
    case 'name':
      return sortsOfName(tree.name, inner, doc, index, depth);
    default:
      return [ANY_SORT];
  }
}

function sortsOfName(
  name: string,
  typeArguments: () => Sort[],
  doc: DocComment | undefined,
  index: Lookup | undefined,
  depth: number,
): Sort[] {
  const unknown: Sort[] = [/^(?:any|unknown)$/.test(name) ? ANY_SORT : { kind: 'unknown', name }];
  const [declaration, ...merged] = doc ? resolveName(name, doc) : [];
  // In `@param {string} string`, the parameter does not hide the type.
  const isHidden = declaration && !(declaration.kind === 'parameter' && BY_NAME.has(name));
  const kind = isHidden ? undefined : BY_NAME.get(name.toLowerCase());
  if (kind) {
    const of = kind === 'object' ? [] : typeArguments();
    return [of.length > 0 ? { kind, name: kind, of } : { kind, name: kind }];
  }
  if (!declaration && FINAL_CLASS.test(name)) return [{ kind: 'instance', name, isFinal: true }];
  if (!declaration && PLATFORM_CLASS.test(name)) return [{ kind: 'instance', name }];
  if (!declaration && name === 'Record') return [{ kind: 'object', name }];
  if (!doc || depth > MAX_ALIASES || merged.length > 0) return unknown;

  const { tag, value } = declaration ?? {};
  if (isClass(value))
    return [{ kind: 'instance', name, isFinal: typeNamesAt(doc).isPlainClass!(name) }];
  if (declaration?.kind === 'type') {
    if (tag?.id === 'callback') return [{ kind: 'function', name }];
    if (value?.type === 'TSInterfaceDeclaration')
      return membersOfType(value) && !/Like$/.test(name) ? [{ kind: 'record', name }] : unknown;
    if (tag?.type && IMPORT_TYPE.test(tag.type.value))
      return sortsInProject(tag.type.value, tag.doc, index, depth, name) ?? unknown;
    const tree = value ? treeOf(fileOfComment(doc).getText(value)) : (tag?.type?.tree ?? null);
    const sorts = expand(tree, tag?.doc ?? doc, index, depth + 1);
    // `@typedef {Object}` goes on to list its properties.
    const listed = (sorts[0]!.kind === 'object' && tag?.doc.findAll('property')) || [];
    if (listed.length === 0) return calledBy(name, sorts);
    const fitsString = listed.every((it) => (it.name?.value ?? '') in String.prototype);
    return fitsString ? unknown : [{ kind: 'record', name }];
  }
  // A short name is a type parameter, even where an alias has lost sight of its declaration.
  if (
    !index ||
    name.length < 3 ||
    (declaration && declaration.kind !== 'import' && !isCallOf(value, 'require'))
  )
    return unknown;
  return sortsInProject(name, doc, index, depth) ?? unknown;
}

/** The sorts of a class or an alias that the index finds at a path. */
function sortsInProject(
  path: string,
  doc: DocComment,
  index: Lookup | undefined,
  depth: number,
  name = path.split(').').at(-1)!,
): Sort[] | undefined {
  const symbol = index?.lookup(path, doc).symbol;
  if (symbol?.kind === 'class') return [{ kind: 'instance', name }];
  if (symbol?.type === undefined) return undefined;
  return calledBy(name, expand(treeOf(symbol.type), undefined, undefined, depth));
}

/** An alias gives its name to what has none of its own. */
function calledBy(name: string, sorts: Sort[]): Sort[] {
  const [only, more] = sorts;
  return more || /^(?:array|instance)$/.test(only!.kind) ? sorts : [{ ...only!, name }];
}
