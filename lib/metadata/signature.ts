import type { DocTag } from '../jsdoc.ts';
import { readType } from '../jsdoc/types/read.ts';
import { describeFunction } from '../semantics/functions/function-info.ts';
import { splitParamName } from '../semantics/functions/param-docs.ts';
import { annotationOf, type Parameter } from '../semantics/functions/parameters.ts';
import { isFunction, type FunctionNode, type Node } from '../source/nodes.ts';
import type { Outcome, Param } from './symbol.ts';

/** Code as it is written, with `\n` between lines on any system. */
export function textOf(node: Node | null | undefined, source: string): string | undefined {
  return node ? source.slice(node.start, node.end).replace(/\r\n?/g, '\n') : undefined;
}

/** The type in a tag's braces, on one line. A `=` for optional is no part of it. */
export function typeIn(tag: DocTag | undefined): string | undefined {
  const written = tag && lacksBraces(tag) ? tag.value : tag?.type?.value;
  const lines = written?.replace(/=$/, '').split('\n');
  return lines?.map((line) => line.trim()).join(' ');
}

/** What a tag says after its type and name, without the hyphen that sets it off. */
export function proseIn(tag: DocTag | undefined): string {
  return tag && !lacksBraces(tag) ? tag.description.replace(/^-(?:\s+|$)/, '') : '';
}

/** JSDoc takes `@type number` too. */
function lacksBraces(tag: DocTag): boolean {
  return tag.id === 'type' && !tag.type && /^\S+$/.test(tag.value);
}

export function outcomeOf(tag: DocTag | undefined, annotation?: string): Outcome {
  return { type: annotation ?? typeIn(tag), description: proseIn(tag) };
}

function nameIn(tag: DocTag): string | undefined {
  if (!tag.name || tag.kind !== 'param') return tag.name?.value;
  const { root, path } = splitParamName(tag);
  return root + path;
}

/** Joins what a tag and the code say of one parameter. Either may be missing. */
export function paramOf(tag: DocTag | undefined, code?: Parameter, source = ''): Param {
  const inline = code && inlineDocOf(code);
  const rest = code?.rest || tag?.variadic;
  return {
    name: (tag && nameIn(tag)) ?? code?.name ?? patternOf(code?.binding, source),
    type: textOf(code?.annotation, source) ?? typeIn(tag) ?? inline?.type,
    optional: (tag?.optional ?? false) || (code?.optional ?? false),
    default: tag?.default ?? textOf(code?.default, source),
    rest: rest ? true : undefined,
    description: proseIn(tag) || (inline?.description ?? ''),
  };
}

/** What the comment on the parameter itself says. In JavaScript, it may be a bare type. */
function inlineDocOf({ binding, annotation }: Parameter): Outcome | undefined {
  let doc = binding.jsdoc;
  for (let node = binding.parent; !doc && node && !isFunction(node); node = node.parent)
    doc = node.jsdoc;
  if (!doc) return undefined;
  const { description } = doc;
  const isType = !annotation && doc.tags.length === 0 && readType(description) !== null;
  return isType
    ? { type: description, description: '' }
    : { type: typeIn(doc.getTags('type')[0]), description };
}

function patternOf(pattern: Node | undefined, source: string): string {
  if (!pattern) return '';
  const annotated = annotationOf(pattern)?.parent;
  return source
    .slice(pattern.start, annotated?.start ?? pattern.end)
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * The parameters that the tags list, in their order. A tag that names none of the code's is taken
 * for the one in its position. The code's others are added if they are typed or if there are no
 * tags at all: in JavaScript, a list that leaves one out keeps it from callers.
 */
export function paramsOf(tags: DocTag[], fn: FunctionNode | undefined, source: string): Param[] {
  const code = fn ? describeFunction(fn).params : [];
  const names = tags.map(nameIn);
  const unclaimed = new Set(code.filter(({ name }) => !name || !names.includes(name)));
  const params: Param[] = [];
  let next = 0;

  const addsAll = tags.length === 0 || code.some(({ annotation }) => annotation);
  const addUntagged = (end: number): void => {
    for (; next < end; next++) {
      if (unclaimed.delete(code[next]!) && addsAll)
        params.push(paramOf(undefined, code[next], source));
    }
  };
  for (const [index, tag] of tags.entries()) {
    const name = names[index];
    const root = name?.split(/[.[]/, 1)[0];
    let param = code.find((it) => it.name !== undefined && it.name === root);
    if (param) addUntagged(code.indexOf(param) + 1);
    else if (root === name && name !== 'this' && unclaimed.delete(code[next]!))
      param = code[next++];
    params.push(paramOf(tag, root === name ? param : undefined, source));
  }
  addUntagged(code.length);
  return params;
}
