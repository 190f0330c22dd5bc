import { loadOxc } from '../jsdoc/oxc.ts';
import type { Parsed } from './nodes.ts';
import { ParseError } from './parse-error.ts';
import { parseEsprima } from './parsers/esprima.ts';
import { hasFlowPragma, parseFlow } from './parsers/flow.ts';
import { parseOxc } from './parsers/oxc.ts';

export const PARSERS = ['oxc', 'esprima'] as const;
export type ParserName = (typeof PARSERS)[number];

/**
 * Parses with esprima when asked to, and wherever oxc's native binding does not load. A Flow
 * file that they cannot read goes to the Flow parser.
 * @throws {ParseError} If the text is not a program.
 */
export function parse(text: string, filename: string, parser: ParserName = 'oxc'): Parsed {
  try {
    return parser === 'oxc' && loadOxc() ? parseOxc(text, filename) : parseEsprima(text);
  } catch (error) {
    if (error instanceof ParseError && hasFlowPragma(text)) return parseFlow(text, filename);
    throw error;
  }
}
