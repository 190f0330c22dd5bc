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

/** Whether a comment above the first statement says `@flow`. */
export function hasFlowPragma(text: string): boolean {
  return text.match(LEADING_COMMENT)?.some((it) => /@(?:no)?flow(?![\w/-])/.test(it)) ?? false;
}

export function parseFlow(text: string, filename: string): Parsed {
  const hermes = loadHermes(filename);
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
function loadHermes(filename: string): Hermes {
  for (const from of [import.meta.url, resolve(filename)]) {
    try {
      return createRequire(from)('hermes-parser') as Hermes;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new ParseError(
    'A Flow file needs a Flow parser: run `npm install --save-dev hermes-parser`',
  );
}
