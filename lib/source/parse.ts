import { loadOxc, oxcFailedToLoad } from '../jsdoc/oxc.ts';
import type { Parsed } from './nodes.ts';
import { LimitError, ParseError } from './parse-error.ts';
import { parseEsprima } from './parsers/esprima.ts';
import { hasFlowPragma, parseFlow, parseUnmarkedFlow } from './parsers/flow.ts';
import { parseOxc } from './parsers/oxc.ts';

export const PARSERS = ['oxc', 'esprima'] as const;
export type ParserName = (typeof PARSERS)[number];

/** How far into a file git looks for a NUL. */
const BINARY_SAMPLE = 8000;
/** In a component, types with no pragma mean that `lang="ts"` is missing. */
const MAY_BE_FLOW = /(?<!\.(?:vue|svelte|astro))\.(?:[cm]?js|jsx|flow)$/i;

/**
 * Parses with esprima when asked to, and wherever oxc's native binding does not load. A Flow
 * file that they cannot read goes to the Flow parser.
 * @throws {ParseError} If the text is not a program.
 */
export function parse(text: string, filename: string, parser: ParserName = 'oxc'): Parsed {
  const usesOxc = parser === 'oxc' && loadOxc();
  try {
    return usesOxc ? parseOxc(text, filename) : parseEsprima(text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Programs do have the odd NUL in a string, so it is only a reason once the parse has failed.
    if (text.slice(0, BINARY_SAMPLE).includes('\0')) {
      throw new ParseError('The file is binary, or is UTF-16 with no byte-order mark');
    }
    if (error instanceof LimitError) throw error;
    if (hasFlowPragma(text)) return parseFlow(text, filename);
    // What esprima cannot read is more often new JavaScript.
    if (usesOxc && MAY_BE_FLOW.test(filename)) return parseUnmarkedFlow(text, filename, error);
    throw error;
  }
}

/** What users should know about how their files have been parsed so far. */
export function parserNotices(): string[] {
  if (!oxcFailedToLoad()) return [];
  return [
    "oxc-parser's native binding did not load, so esprima is used instead: it is slower, reads only " +
      'ES2017 and JSX, and leaves TypeScript-style types in comments unchecked. ' +
      'Install with optional dependencies to get the binding.',
  ];
}

/** Parses a piece of JavaScript, JSX or TypeScript, such as an example. It gives its syntax error. */
export function parseCode(text: string): Parsed['tree'] | ParseError {
  try {
    // With no extension, each language is tried.
    return parse(text, 'code').tree;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
