/**
 * The `contexts` option, with which a config says what code a rule is about.
 * @module
 */
import {
  attachmentOf,
  commentAbove,
  hasPlainOpener,
  memo,
  parseSelector,
  type DocComment,
  type JsFile,
  type Node,
} from '../../rule.ts';

export const STRINGS = { type: 'array', items: { type: 'string' } } as const;

export const ONLY_CONTEXTS = {
  type: 'object',
  properties: { contexts: STRINGS },
  additionalProperties: false,
} as const;

const FUNCTIONS = [
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'TSDeclareFunction',
];

/** Gives the comments of a file that are to be checked, each with the code that it is above. */
type CommentPicker = (file: JsFile) => Map<DocComment, Node | null>;

/** Reads a list of selectors. `any` stands for every comment, and no list for those of functions. */
export function commentsIn(contexts: readonly string[] = FUNCTIONS): CommentPicker {
  const selectors = contexts.filter((it) => it !== 'any').map(parseSelector);
  if (contexts.includes('any')) return everyComment;
  return (file) => {
    const picked = new Map<DocComment, Node>();
    for (const node of selectors.flatMap((select) => select(file))) {
      const doc = commentAbove(node);
      if (doc && !picked.has(doc)) picked.set(doc, node);
    }
    return picked;
  };
}

const PICKERS = new WeakMap<readonly string[], CommentPicker>();

/** Whether a comment is one of those that a list of selectors picks. */
export function isPicked(doc: DocComment, contexts: readonly string[]): boolean {
  if (!PICKERS.has(contexts)) PICKERS.set(contexts, memo(commentsIn(contexts)));
  return PICKERS.get(contexts)!(doc.file as JsFile).has(doc);
}

/** Whether a comment stands on the code after it, with at most line comments between. */
export function isAboveCode(doc: DocComment): boolean {
  const { adjacent, nodes } = attachmentOf(doc);
  return adjacent || nodes.some((node) => commentAbove(node) === doc);
}

function everyComment(file: JsFile): Map<DocComment, Node | null> {
  const docs = file.getDocComments().filter(hasPlainOpener);
  return new Map(docs.map((doc) => [doc, attachmentOf(doc).host]));
}
