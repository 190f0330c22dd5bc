import type { Span } from '../jsdoc.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Comment } from '../source/nodes.ts';
import { hyphenate } from './rule.ts';

/** A comment that turns rules off or on. */
export interface Directive {
  readonly comment: Comment;
  readonly action: 'disable' | 'enable' | 'ignore';
  /** Hyphenated names of rules or groups. None means all. */
  readonly names: readonly string[];
  /** What an `ignore` covers. The others hold from their comment onward. */
  readonly span: Span;
}

const DIRECTIVE = /^[\s*]*(?:jscs|tagwright)\s*:\s*(disable|enable|ignore)(?![\w-])(.*)/s;
/** As in ESLint, two hyphens set off the reason for a directive. */
const REASON = /\s--(?:\s.*)?$/s;

export function findDirectives(file: JsFile): Directive[] {
  const directives: Directive[] = [];
  const comments = file.getComments();
  for (const [index, comment] of comments.entries()) {
    const [, action, list = ''] = DIRECTIVE.exec(comment.value) ?? [];
    if (action === undefined) continue;
    const span = action === 'ignore' ? lineOf(file, comment, comments[index - 1]) : comment;
    directives.push({
      comment,
      action: action as Directive['action'],
      names: parseNames(list),
      span,
    });
  }
  return directives;
}

function parseNames(list: string): string[] {
  const names = list.replace(REASON, '').match(/[^\s,*]+/g) ?? [];
  return names.map((name) => hyphenate(name.replace(/^jsDoc\./, '')));
}

/** The comment's line, and the whole of a doc comment that ends on it. */
function lineOf({ lines }: JsFile, comment: Comment, previous: Comment | undefined): Span {
  const { line, column } = lines.locate(comment.start);
  const start = comment.start - column;
  return {
    start: previous && previous.end > start ? Math.min(previous.start, start) : start,
    end: start + lines.line(line)!.length + 1,
  };
}
