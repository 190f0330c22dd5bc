import { loadOxc } from '../jsdoc/oxc.ts';
import type { Parsed } from './nodes.ts';
import { parseEsprima } from './parsers/esprima.ts';
import { parseOxc } from './parsers/oxc.ts';

export const PARSERS = ['oxc', 'esprima'] as const;
export type ParserName = (typeof PARSERS)[number];

/**
 * Parses with esprima when asked to, and wherever oxc's native binding does not load.
 * @throws {ParseError} If the text is not a program.
 */
export function parse(text: string, filename: string, parser: ParserName = 'oxc'): Parsed {
  return parser === 'oxc' && loadOxc() ? parseOxc(text, filename) : parseEsprima(text);
}
