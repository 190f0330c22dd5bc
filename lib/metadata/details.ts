/**
 * Fills in all of a symbol that is not its name, from its comment and its code.
 * @module
 */
import type { DocTag } from '../jsdoc.ts';
import { ACCESS_TAGS } from '../jsdoc/tags.ts';
import { describeFunction } from '../semantics/functions/function-info.ts';
import { annotationOf } from '../semantics/functions/parameters.ts';
import { isClass, isFunction, type FunctionNode, type Node } from '../source/nodes.ts';
import type { Definition } from '../symbols/definitions.ts';
import {
  accessIn,
  accessorOf,
  isCallable,
  KIND_TAGS,
  modifiersOf,
  type Kind,
} from '../symbols/kinds.ts';
import { SymbolDoc } from '../symbols/symbol-doc.ts';
import { outcomeOf, paramOf, paramsOf, proseIn, textOf, typeIn } from './signature.ts';
import type { ApiSymbol, Link } from './symbol.ts';

/** All that is known of one symbol. */
export interface Evidence {
  readonly kind: Kind;
  readonly symbolDoc?: SymbolDoc;
  readonly definition?: Definition;
  /** The function that takes its parameters: itself, or a class's constructor. */
  readonly fn?: FunctionNode;
  readonly constructorDoc?: SymbolDoc;
}

type Details = Omit<ApiSymbol, 'name' | 'longname' | 'kind' | 'scope' | 'file' | 'line'>;

/** Tags after which any text describes the symbol itself. */
const DESCRIBING = ['description', 'type', ...KIND_TAGS.keys(), ...ACCESS_TAGS];
const TYPING = ['type', 'typedef', 'member', 'constant', 'enum', 'define', ...ACCESS_TAGS];
/** Tags that a field stands for, and so are not among the others. */
const ABSORBED = new Set([
  ...DESCRIBING,
  ...`alias author deprecated example extends global implements inner instance kind lends link memberof
      name param property requires see static throws`.split(/\s+/),
]);
/** Its text may stand before it in brackets: `[text]{@link target}`. */
const INLINE_LINK = /(?:\[([^[\]]*)\])?\{@link(?:code|plain)?\s([^{}]*)\}/g;

export function detailsOf(evidence: Evidence, source: string): Details {
  const { kind, symbolDoc: own, definition, fn, constructorDoc } = evidence;
  const symbolDoc = new SymbolDoc([...(own?.tags ?? []), ...(constructorDoc?.tags ?? [])], 0);
  const [description = '', constructorDescription] = [own, constructorDoc]
    .map(descriptionIn)
    .filter(Boolean);
  const isAccessor = definition && accessorOf(definition) !== undefined;
  const signature = isAccessor ? undefined : fn;
  // Where both comments list the parameters, the constructor's is the nearer.
  const paramTags = (constructorDoc?.find('param') ? constructorDoc : symbolDoc).findAll('param');
  const params = paramsOf(paramTags, signature, source);
  const returns = symbolDoc.find('returns');
  const returnType = textOf(signature && describeFunction(signature).returnAnnotation, source);
  const deprecated = (own ?? symbolDoc).find('deprecated');
  const values = (id: string): string[] | undefined =>
    some(symbolDoc.findAll(id).map(({ value }) => value));

  return {
    description: description || (symbolDoc.find('classdesc')?.value ?? ''),
    constructorDescription,
    params: isCallable(kind) || symbolDoc.find('callback') ? params : some(params),
    properties: some(symbolDoc.findAll('property').map((tag) => paramOf(tag))),
    returns: returns || returnType ? outcomeOf(returns, returnType) : undefined,
    throws: some(symbolDoc.findAll('throws').map((tag) => outcomeOf(tag))),
    type:
      textOf(definition && annotatedType(definition), source) ??
      TYPING.map((id) => typeIn(symbolDoc.find(id))).find(Boolean) ??
      (symbolDoc.find('callback') ? 'function' : isAccessor ? typeIn(returns) : undefined),
    extends: heritage(symbolDoc.findAll('extends'), basesOf(definition?.value, source)),
    implements: heritage(symbolDoc.findAll('implements'), interfacesOf(definition?.value, source)),
    access: accessIn(own, definition),
    modifiers: definition && some(modifiersOf(definition)),
    deprecated: deprecated && (deprecated.value || true),
    author: values('author'),
    requires: values('requires'),
    see: values('see'),
    links: some([own, constructorDoc].flatMap((it) => (it ? linksIn(it) : []))),
    examples: some(symbolDoc.findAll('example').map(exampleIn)),
    tags: some(
      symbolDoc.tags
        .filter((tag) => tag !== returns && !ABSORBED.has(tag.kind))
        .map(({ id, value }) => ({ name: id, value })),
    ),
  };
}

function some<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function descriptionIn(symbolDoc: SymbolDoc | undefined): string {
  const more = symbolDoc?.tags
    .filter((tag) => DESCRIBING.includes(tag.kind))
    .map((tag) => (tag.kind === 'description' ? tag.value : proseIn(tag)));
  return [symbolDoc?.description, ...(more ?? [])].filter(Boolean).join('\n\n');
}

/** The first line keeps its indentation, so that it lines up with the others. */
function exampleIn(tag: DocTag): string {
  const indent = /^@\w+[ \t]*(?:\r\n|[\r\n])[ \t]*\*[ \t]?([ \t]*)\S/.exec(tag.source)?.[1] ?? '';
  return indent + tag.value;
}

function annotatedType(definition: Definition): Node | undefined {
  const { node, key, value } = definition;
  if (node.type === 'TSTypeAliasDeclaration') return node.typeAnnotation;
  if (!isFunction(value) || !accessorOf(definition)) return annotationOf(node) ?? annotationOf(key);
  const { params, returnAnnotation } = describeFunction(value);
  return returnAnnotation ?? params[0]?.annotation;
}

/** Tags go before the code, as they can give type arguments that JavaScript cannot. */
function heritage(tags: DocTag[], inCode: string[]): string[] | undefined {
  const named = tags.flatMap((tag) => typeIn(tag) ?? tag.name?.value ?? []);
  return some([...new Set(named)]) ?? some(inCode);
}

function basesOf(node: Node | undefined, source: string): string[] {
  if (node?.type === 'TSInterfaceDeclaration') return node.extends.map((it) => textOf(it, source)!);
  if (!isClass(node) || !node.superClass) return [];
  return [textOf(node.superClass, source)! + (textOf(node.superTypeArguments, source) ?? '')];
}

function interfacesOf(node: Node | undefined, source: string): string[] {
  return isClass(node) ? (node.implements ?? []).map((it) => textOf(it, source)!) : [];
}

function linksIn(symbolDoc: SymbolDoc): Link[] {
  const inline = (text: string): string[] =>
    [...text.matchAll(INLINE_LINK)].map(([, label = '', link]) => `${link} ${label}`);
  const written = symbolDoc.tags.flatMap((tag) => {
    if (tag.id === 'example') return [];
    return tag.id === 'link' && !tag.value.startsWith('{@') ? tag.value : inline(tag.value);
  });
  return [...inline(symbolDoc.description), ...written].flatMap((link) => {
    const [, target, text] = /^([^\s|]*)[\s|]*(.*)$/s.exec(link.trim())!;
    return target ? { target, text: text?.replace(/\s+/g, ' ') || undefined } : [];
  });
}
