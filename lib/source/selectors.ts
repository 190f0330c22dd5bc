/**
 * ESLint's selectors, such as `MethodDefinition[kind="get"]`.
 * @module
 */
import { createRequire } from 'node:module';
import type Esquery from 'esquery';
import { countBelow } from '../jsdoc/location.ts';
import { loadOxc } from '../jsdoc/oxc.ts';
import type { JsFile } from './js-file.ts';
import { forEachChild, mayHoldChildren, type Node } from './nodes.ts';

const require = createRequire(import.meta.url);

/** Gives the nodes of a file that match, parents first. */
export type Selector = (file: JsFile) => readonly Node[];

/**
 * Reads a selector. One that is just a node type needs no library.
 * @throws {SyntaxError} If it is not a selector. The message quotes it.
 */
export function parseSelector(text: string): Selector {
  if (text === 'FunctionDeclaration') return functionDeclarationsIn;
  if (/^[A-Z]\w*$/.test(text)) return (file) => file.getNodesByType(text);

  const esquery = require('esquery') as typeof Esquery;
  const options = {
    visitorKeys: loadOxc()?.visitorKeys,
    fallback: (node: object) => Object.keys(node).filter(mayHoldChildren),
  };
  let query: Esquery.Selector;
  const matches = (node: Node): boolean =>
    esquery.matches(node as never, query, ancestorsOf(node) as never, options);
  try {
    query = esquery.parse(forOurTree(text));
    if (!query) throw new Error('it is empty');
    // esquery finds an unknown class, such as `:method`, only when it comes to match one.
    for (const name of classesIn(query))
      esquery.matches({ type: 'Program' } as never, esquery.parse(`:${name}`), []);
  } catch (cause) {
    throw new SyntaxError(`\`${text}\` is not a selector: ${reasonOf(cause as Error)}`, { cause });
  }
  const type = typeRequiredBy(query);
  return (file) => (type ? file.getNodesByType(type) : file.getNodes()).filter(matches);
}

/** `:exit` says only when ESLint calls a rule. A field that its parsers leave out is null here. */
function forOurTree(text: string): string {
  return text
    .replace(/:exit$/, '')
    .replace(/\[\s*([\w.]+)\s*(!?)=\s*undefined\s*\]/g, (_, field: string, isSet: string) =>
      isSet ? `[${field}]` : `:not([${field}])`,
    );
}

function reasonOf(error: Error & { found?: string | null }): string {
  if (error.found === undefined) return error.message;
  return error.found === null ? 'it ends too early' : `unexpected \`${error.found}\``;
}

function classesIn(part: unknown): string[] {
  if (typeof part !== 'object' || part === null) return [];
  const { type, name } = part as Partial<Esquery.Class>;
  return type === 'class' ? [name!] : Object.values(part).flatMap(classesIn);
}

/** The one type of node that can match, if there is one. */
function typeRequiredBy(query: Esquery.Selector): string | undefined {
  if (query.type === 'identifier') return query.value;
  if (query.type === 'compound') return query.selectors.map(typeRequiredBy).find(Boolean);
  return 'right' in query ? typeRequiredBy(query.right) : undefined;
}

function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** The most common selector by far, so only the branches that hold the keyword are visited. */
function functionDeclarationsIn(file: JsFile): Node[] {
  const keywords = Array.from(file.getSource().matchAll(/\bfunction\b/g), ({ index }) => index);
  const found: Node[] = [];
  function visit(node: Node, parent: Node): void {
    if ((keywords[countBelow(keywords, node.start)] ?? Infinity) >= node.end) return;
    node.parent = parent;
    if (node.type === 'FunctionDeclaration') found.push(node);
    forEachChild(node, visit);
  }
  if (keywords.length > 0) forEachChild(file.getTree(), visit);
  return found;
}
