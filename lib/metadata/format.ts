import { escapeXmlText, xmlAttributes } from '../engine/xml.ts';
import { groupBy } from '../source/group-by.ts';
import type { ApiSymbol, Metadata, Outcome, Param } from './symbol.ts';

type Attributes = Parameters<typeof xmlAttributes>[0];

/** Gives the text that `tagwright export` prints. */
export function formatMetadata(metadata: Metadata, format: 'json' | 'xml' = 'json'): string {
  if (format === 'json') return `${JSON.stringify(metadata, null, 2)}\n`;
  if (format !== 'xml')
    throw new TypeError(`The format must be json or xml, not ${String(format)}`);

  const members = nest(metadata.symbols);
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', `<api version="${metadata.version}">`];
  const write = (symbol: ApiSymbol, indent: string): void => {
    const start = `${indent}<${symbol.kind}${xmlAttributes(attributesOf(symbol))}`;
    const fields = elementsOf(symbol);
    const inside = members.get(symbol) ?? [];
    if (fields.length + inside.length === 0) return void lines.push(`${start}/>`);
    lines.push(`${start}>`);
    for (const field of fields) lines.push(`${indent}  ${field}`);
    for (const member of inside) write(member, `${indent}  `);
    lines.push(`${indent}</${symbol.kind}>`);
  };
  for (const symbol of members.get(undefined) ?? []) write(symbol, '  ');
  return `${lines.join('\n')}\n</api>\n`;
}

/** The symbols by the one that they are members of; under undefined if that is not among them. */
function nest(symbols: readonly ApiSymbol[]): Map<ApiSymbol | undefined, ApiSymbol[]> {
  const byName = groupBy(symbols, ({ longname }) => longname);
  return groupBy(symbols, ({ memberof, scope, file }) => {
    const all = (memberof !== undefined && byName.get(memberof)) || [];
    const near = all.filter((it) => it.file === file);
    // Namesakes in several other files are different things, and there is no telling which.
    const owners = near.length > 0 || all.some((it) => it.file !== all[0]!.file) ? near : all;
    // A module shares its name with the class that is its default export.
    return owners.find(({ kind }) => scope === 'instance' && kind === 'class') ?? owners[0];
  });
}

function attributesOf(symbol: ApiSymbol): Attributes {
  const { name, longname, scope, memberof, file, line, type, access, undocumented } = symbol;
  const modifiers = symbol.modifiers?.join(' ');
  return { name, longname, scope, memberof, file, line, type, access, modifiers, undocumented };
}

function elementsOf(symbol: ApiSymbol): string[] {
  const { description, constructorDescription, returns, deprecated } = symbol;
  const texts = (name: string, values: (string | undefined)[] = []): string[] =>
    values.flatMap((value) => (value === undefined ? [] : text(name, {}, value)));
  return [
    ...texts('desc', [description || undefined]),
    ...texts('constructor-desc', [constructorDescription]),
    ...(symbol.params ?? []).map((param) => described('param', param)),
    ...(symbol.properties ?? []).map((property) => described('property', property)),
    ...(returns ? [described('returns', returns)] : []),
    ...(symbol.throws ?? []).map((thrown) => described('throws', thrown)),
    ...texts('extends', symbol.extends),
    ...texts('implements', symbol.implements),
    ...texts('deprecated', [deprecated === true ? '' : deprecated]),
    ...texts('author', symbol.author),
    ...texts('requires', symbol.requires),
    ...texts('see', symbol.see),
    ...(symbol.links ?? []).map((link) => text('link', { target: link.target }, link.text)),
    ...texts('example', symbol.examples),
    ...(symbol.tags ?? []).map(({ name, value }) => text('tag', { name }, value)),
  ];
}

function described(element: string, item: Outcome & Partial<Param>): string {
  const { name, type, optional, rest, description } = item;
  const attributes = { name, type, optional: optional || undefined, default: item.default, rest };
  return wrap(element, attributes, description && text('desc', {}, description));
}

function text(element: string, attributes: Attributes, content = ''): string {
  return wrap(element, attributes, escapeXmlText(content));
}

function wrap(element: string, attributes: Attributes, markup: string): string {
  return `<${element}${xmlAttributes(attributes)}${markup ? `>${markup}</${element}>` : '/>'}`;
}
