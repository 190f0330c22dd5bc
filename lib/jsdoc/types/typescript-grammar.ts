import type { Node, TSType } from '@oxc-project/types';
import { loadOxc, parseWithOxc } from '../oxc.ts';
import { literal, named, record, shape, type TypeNode } from './model.ts';
import { FUNCTION_MARK, respell } from './respell.ts';

/** The return position also takes predicates, such as `thing is Date`. */
const PREFIX = 'type _=()=>';

/** Reads a TypeScript type, which may have Closure or JSDoc syntax mixed in, or gives undefined. */
export function readTypeScriptType(text: string): TypeNode | undefined {
  const code = PREFIX + respell(text);
  const { program, errors } = parseWithOxc(code, { lang: 'ts' });
  const [alias] = program.body;
  // The compiler lets `readonly Map<K, V>` pass in a comment, though not in code.
  if (errors.some((error) => !error.message.startsWith("'readonly'"))) return;
  if (program.body.length !== 1 || code.trimEnd().endsWith(';')) return;
  if (alias?.type !== 'TSTypeAliasDeclaration') return;
  if (alias.typeAnnotation.type !== 'TSFunctionType') return;
  return new Converter(text).convert(alias.typeAnnotation.returnType.typeAnnotation);
}

class Converter {
  readonly #text: string;
  /** Names that the type declares for itself: `<T>`, `infer T`, `[K in Keys]`. */
  readonly #bound = new Set<string>();

  constructor(text: string) {
    this.#text = text;
  }

  convert(node: Node): TypeNode {
    switch (node.type) {
      case 'TSTypeReference':
        return this.#reference(node.typeName, node.typeArguments?.params ?? []);
      case 'TSUnionType':
        return shape('union', this.#parts(node));
      case 'TSJSDocNullableType':
        return shape('nullable', this.#parts(node));
      case 'TSJSDocNonNullableType':
        return shape('non-null', this.#parts(node));
      case 'TSArrayType':
      case 'TSTupleType':
        return shape('array', this.#parts(node));
      case 'TSTypeLiteral': {
        const required = node.members.filter((it) => !('optional' in it && it.optional));
        const keys = required.map((it) =>
          'key' in it && it.key.type === 'Identifier' ? it.key.name : '',
        );
        return record(keys, this.#parts(node));
      }
      case 'TSFunctionType':
      case 'TSConstructorType':
        return shape('function', this.#parts(node));
      case 'TSIntersectionType': {
        const parts = this.#parts(node);
        const [first, ...result] = parts;
        const respelt = first?.kind === 'function' && this.#source(node).startsWith('function');
        return respelt ? shape('function', [...first.parts, ...result]) : shape('opaque', parts);
      }
      case 'TSLiteralType': {
        const value = node.literal.type === 'Literal' ? node.literal.value : null;
        return value === null ? shape('opaque', this.#parts(node)) : literal(value);
      }
      case 'TSTypeParameter':
        this.#bound.add(node.name.name);
        return shape('opaque', this.#parts(node));
      case 'TSMappedType':
        this.#bound.add(node.key.name);
        return shape('opaque', this.#parts(node));
      default:
        return node.type.endsWith('Keyword')
          ? this.#reference(node, [])
          : shape('opaque', this.#parts(node));
    }
  }

  #reference(node: Node, args: TSType[]): TypeNode {
    const parts = args.map((arg) => this.convert(arg));
    if (node.type === 'Identifier' && node.name === FUNCTION_MARK) return shape('function', parts);
    const name = this.#source(node);
    if (node.type === 'Identifier' && node.name === '_' && name !== '_') return shape('any');
    if (this.#bound.has(name)) return shape('opaque', parts);
    return named(name, node.start - PREFIX.length, parts);
  }

  /** The text that the user wrote, before it was respelt. */
  #source(node: Node): string {
    return this.#text.slice(node.start - PREFIX.length, node.end - PREFIX.length);
  }

  #parts(node: Node): TypeNode[] {
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    return (loadOxc()!.visitorKeys[node.type] ?? [])
      .flatMap((key) => fields[key] ?? [])
      .flatMap((child) => (child ? [this.convert(child)] : []));
  }
}
