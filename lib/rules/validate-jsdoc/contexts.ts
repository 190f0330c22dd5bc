/**
 * The `contexts` option, with which a config says what code a rule is about.
 * @module
 */
import {
  attachmentOf,
  commentAbove,
  hasPlainOpener,
  parseSelector,
  type DocComment,
  type JsFile,
  type Node,
} from '../../rule.ts';

export const STRINGS = { type: 'array', items: { type: 'string' } } as const;

const FUNCTIONS = [
  'ArrowFunctionExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'TSDeclareFunction',
];

/** Gives the comments of a file that are to be checked, each with the code that it is above. */
export type CommentPicker = (file: JsFile) => Map<DocComment, Node | null>;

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

function everyComment(file: JsFile): Map<DocComment, Node | null> {
  const docs = file.getDocComments().filter(hasPlainOpener);
  return new Map(docs.map((doc) => [doc, attachmentOf(doc).host]));
}
