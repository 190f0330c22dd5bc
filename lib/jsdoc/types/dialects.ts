/**
 * Holds types and name paths to one grammar, where `read.ts` takes any mixture of them.
 * @module
 */
import { createRequire } from 'node:module';
import { detach } from '../detach.ts';
import { isCommonType } from './common-types.ts';
import { isTooLarge } from './read.ts';

const GRAMMARS = ['typescript', 'closure', 'jsdoc'] as const;
type Grammar = (typeof GRAMMARS)[number];

/** Whose syntax a comment is written in. With `any`, each type may be in any one of the three. */
export type Dialect = Grammar | 'any';

interface Parser {
  parse(text: string, grammar: Grammar, options: { classContext: true }): unknown;
  parseNamePath(text: string, grammar: Grammar, options: { includeSpecial: true }): unknown;
}

const PLAIN_NAME = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;
const MAX_CACHED = 50_000;

const require = createRequire(import.meta.url);
const verdicts: Partial<Record<Dialect, Map<string, boolean>>> = {};
let parser: Parser | undefined;

function parses(dialect: Dialect, parse: (parser: Parser, grammar: Grammar) => unknown): boolean {
  const loaded = (parser ??= require('jsdoc-type-pratt-parser') as Parser);
  return (dialect === 'any' ? GRAMMARS : [dialect]).some((grammar) => {
    try {
      parse(loaded, grammar);
      return true;
    } catch {
      return false;
    }
  });
}

export function isTypeIn(text: string, dialect: Dialect): boolean {
  if (isTooLarge(text)) return true;
  const known = (verdicts[dialect] ??= new Map<string, boolean>());
  let verdict = known.get(text);
  if (verdict === undefined) {
    verdict =
      isCommonType(text, dialect) ||
      parses(dialect, (it, grammar) => it.parse(text, grammar, { classContext: true }));
    if (known.size >= MAX_CACHED) known.clear();
    known.set(detach(text), verdict);
  }
  return verdict;
}

/** Whether a text is a name, or a path such as `Bell#ring` or `module:tower~Bell`, in a dialect. */
export function isNamepathIn(text: string, dialect: Dialect): boolean {
  return (
    PLAIN_NAME.test(text) ||
    parses(dialect, (it, grammar) => it.parseNamePath(text, grammar, { includeSpecial: true }))
  );
}
