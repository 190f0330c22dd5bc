import { createRequire } from 'node:module';
import { forEachChild, type Comment, type Node, type Parsed } from '../nodes.ts';
import { ParseError } from '../parse-error.ts';

interface EsprimaError {
  description: string;
  index: number;
}

interface Esprima {
  parse(
    text: string,
    options: object,
  ): Parsed['tree'] & { comments?: Comment[]; errors?: EsprimaError[] };
}

const require = createRequire(import.meta.url);

/** Reads ES2017 and JSX. */
export function parseEsprima(text: string): Parsed {
  const asScript = attempt(text, 'script');
  if (!(asScript instanceof ParseError)) return asScript;
  const asModule = attempt(text, 'module');
  if (!(asModule instanceof ParseError)) return asModule;
  throw /^\s*(?:import|export)\b/m.test(text) ? asModule : asScript;
}

function attempt(text: string, sourceType: 'script' | 'module'): Parsed | ParseError {
  const esprima = require('esprima') as Esprima;
  const options = { sourceType, jsx: true, range: true, comment: true, tolerant: true };
  try {
    const {
      comments = [],
      errors = [],
      ...tree
    } = esprima.parse(text.replace(/^#!/, '//'), options);
    const error = errors.find(({ description }) => description !== 'Illegal return statement');
    if (error) return new ParseError(error.description, error.index);

    conform(tree);
    // Looking ahead in JSX, esprima collects some comments twice.
    const distinct = new Map(comments.map((comment) => [comment.range![0], comment]));
    for (const comment of distinct.values()) [comment.start, comment.end] = comment.range!;
    return { tree: { ...tree, start: 0, end: text.length }, comments: [...distinct.values()] };
  } catch (error) {
    if (!(error instanceof Error && 'description' in error)) throw error;
    const { description, index } = error as unknown as EsprimaError;
    return new ParseError(description, index);
  }
}

/** The fields that ESTree has gained since ES2017, as they are in code that does not use them. */
const NEWER_FIELDS: Partial<Record<string, () => object>> = {
  CallExpression: () => ({ optional: false }),
  MemberExpression: () => ({ optional: false }),
  ForOfStatement: () => ({ await: false }),
  ClassDeclaration: () => ({ decorators: [] }),
  ClassExpression: () => ({ decorators: [] }),
  MethodDefinition: () => ({ decorators: [] }),
  ImportDeclaration: () => ({ phase: null, attributes: [] }),
  ExportNamedDeclaration: () => ({ attributes: [] }),
  ExportAllDeclaration: () => ({ exported: null, attributes: [] }),
};

/** Gives the tree the form that oxc's has. */
function conform(node: Node): void {
  [node.start, node.end] = node.range!;
  Object.assign(node, NEWER_FIELDS[node.type]?.());
  if (node.type === 'ImportSpecifier' || node.type === 'ExportSpecifier') {
    node.local = { ...node.local }; // In `{ a }`, esprima has one node play both parts.
  } else if (node.type === 'Property' && node.shorthand) {
    node.key = { ...node.key };
  }
  forEachChild(node, conform);
}
