import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { LineIndex, type Position } from '../../jsdoc/location.ts';
import { adoptTree } from '../foreign-tree.ts';
import type { Comment, Parsed } from '../nodes.ts';
import { ParseError } from '../parse-error.ts';

interface Hermes {
  parse(text: string, options: object): Parsed['tree'] & { comments: Comment[]; docblock: unknown };
}

const LEADING_COMMENT = /\s*(?:(?:\/\/|#!).*|\/\*[^]*?\*\/|(['"])use \w+\1;?)/gy;
const TYPE_DECLARATION =
  /^[ \t]*(?:export (?:default )?)?(?:(?:import )?type(?:of)? [\w$*{]|(?:opaque|declare|interface|enum|component|hook) \w|(?:import .*)?\btype(?:of)? \w+(?:,| as | ?\}))/;
const INSTALL = 'run `npm install --save-dev hermes-parser`';

/** Whether a comment above the first statement says `@flow`. */
export function hasFlowPragma(text: string): boolean {
  return text.match(LEADING_COMMENT)?.some((it) => /@(?:no)?flow(?![\w/-])/.test(it)) ?? false;
}

export function parseFlow(text: string, filename: string): Parsed {
  const hermes = loadHermes(filename);
  if (hermes) return parseWith(hermes, text);
  throw new ParseError(`A Flow file needs a Flow parser: ${INSTALL}`);
}

/**
 * Tries Flow on a file with no pragma, as Babel strips types from every file.
 * @param text The code.
 * @param filename Its file.
 * @param error Why it is not JavaScript.
 * @throws {ParseError} If it is not Flow either, or the Flow parser is not installed.
 */
export function parseUnmarkedFlow(text: string, filename: string, error: ParseError): Parsed {
  const hermes = loadHermes(filename);
  if (!hermes) {
    if (!isAtTypeSyntax(text, error.offset)) throw error;
    const hint = `If the file has Flow types, ${INSTALL}`;
    throw new ParseError(`${error.message.replace(/\.$/, '')}. ${hint}`, error.offset);
  }
  try {
    return parseWith(hermes, text);
  } catch (flowError) {
    if (!(flowError instanceof ParseError)) throw flowError;
    // In plain JavaScript, the message must not depend on what is installed.
    throw isAtTypeSyntax(text, error.offset) && flowError.offset > error.offset ? flowError : error;
  }
}

/** Whether a syntax error is at an annotation, at type parameters, or in a declaration of types. */
function isAtTypeSyntax(text: string, offset: number): boolean {
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, offset + 100);
  return /^\s*(?:\??:|<)/.test(text.slice(offset, offset + 100)) || TYPE_DECLARATION.test(line);
}

function parseWith(hermes: Hermes, text: string): Parsed {
  try {
    const tree = hermes.parse(text, { flow: 'all', allowReturnOutsideFunction: true });
    tree.docblock = null; // It holds a comment, which a walk would take for a node.
    return adoptTree(tree, tree.comments);
  } catch (error) {
    if (!(error instanceof SyntaxError && 'loc' in error)) throw error;
    const message = error.message.split('\n', 1)[0]!.replace(/ \(\d+:\d+\)$/, '');
    throw new ParseError(message, new LineIndex(text).offsetOf(error.loc as Position));
  }
}

/** Looks beside the file too, for a command that is installed globally or run by `npx`. */
function loadHermes(filename: string): Hermes | undefined {
  for (const from of [import.meta.url, resolve(filename)]) {
    try {
      return createRequire(from)('hermes-parser') as Hermes;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}
