import type { JsFile } from '../source/js-file.ts';
import type { Comment } from '../source/nodes.ts';
import { idFor } from './rule.ts';

/** A comment that turns rules off or on. */
export interface Directive {
  readonly comment: Comment;
  readonly tool: 'tagwright' | 'jscs' | 'eslint';
  /** `disable` and `enable` hold from their comment onward. */
  readonly action: 'disable' | 'enable' | 'ignore';
  /** The ids of rules or groups. None means all. */
  readonly names: readonly string[];
  /** The first and the last line that an `ignore` covers. */
  readonly lines?: readonly [number, number];
}

const OURS = /^[\s*]*(jscs|tagwright)\s*:\s*(disable|enable|ignore)(?![\w-])(.*)/s;
const ESLINT = /^\s*eslint-(disable|enable)(-line|-next-line)?(?!\S)(.*)/s;

export function findDirectives(file: JsFile): Directive[] {
  const directives: Directive[] = [];
  let previous: Comment | undefined;
  for (const comment of file.getComments()) {
    const directive = readOurs(comment, previous, file) ?? readEslint(comment, file);
    if (directive) directives.push(directive);
    previous = comment;
  }
  return directives;
}

/** As in ESLint, two hyphens set off the reason for a directive. */
export function withoutReason(text: string): string {
  return text.replace(/\s-{2,}(?:\s.*)?$/s, '');
}

function readOurs(
  comment: Comment,
  previous: Comment | undefined,
  { lines }: JsFile,
): Directive | undefined {
  const match = OURS.exec(comment.value);
  if (!match) return undefined;
  const tool = match[1] as Directive['tool'];
  const action = match[2] as Directive['action'];
  const names = namesIn(match[3]!);
  if (action !== 'ignore') return { comment, tool, action, names };

  // It covers its own line, and the whole of a doc comment that ends there.
  const { line } = lines.locate(comment.start);
  const follows = previous && lines.locate(previous.end).line === line;
  const first = follows ? lines.locate(previous.start).line : line;
  return { comment, tool, action, names, lines: [first, line] };
}

function readEslint(comment: Comment, { lines }: JsFile): Directive | undefined {
  const match = ESLINT.exec(comment.value);
  if (!match) return undefined;
  const [, action, reach, list = ''] = match;
  const base = { comment, tool: 'eslint', names: namesIn(list) } as const;
  if (reach === undefined) {
    return comment.type === 'Block'
      ? { ...base, action: action as Directive['action'] }
      : undefined;
  }
  const line = lines.locate(comment.end).line + (reach === '-line' ? 0 : 1);
  return action === 'disable' ? { ...base, action: 'ignore', lines: [line, line] } : undefined;
}

function namesIn(list: string): string[] {
  return (withoutReason(list).match(/[^\s,*'"]+/g) ?? []).map(idFor);
}
