import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type { ParserOptions } from 'oxc-parser';
import { findPossibleDepth } from '../depth-estimate.ts';
import { LimitError, ParseError, TOO_DEEP } from '../parse-error.ts';

const require = createRequire(import.meta.url);

const MIB = 1024 * 1024;
/** oxc takes up to 1.6 KB of stack for a token, so this many fit in a worker thread's 4 MB. */
const SAFE_DEPTH = 2000;
const SAFE_LENGTH = 4 * MIB;
/** A tree this deep fits on the main thread's stack even before the code that walks it is compiled. */
const MAX_TREE_DEPTH = 2500;

/** What the child process runs. It prints a `Verdict`. */
const TRIAL = `
const { parser, options, text, allowed } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
const parse = (rawTransfer) =>
  require(parser).parseSync('input', text, { ...options, preserveParens: true, rawTransfer });
function judge({ errors, program }) {
  const error = errors.find(({ severity, message }) => severity === 'Error' && message !== allowed);
  if (error) return { error: { message: error.message, offset: error.labels[0]?.start } };
  const { visitorKeys } = require(parser);
  for (let nodes = [program], depth = 0; nodes.length > 0; depth++) {
    if (depth > ${MAX_TREE_DEPTH}) return { tooDeep: true };
    const children = [];
    for (const node of nodes) for (const key of visitorKeys[node.type]) {
      for (const child of Array.isArray(node[key]) ? node[key] : [node[key]]) {
        if (child) children.push(child);
      }
    }
    nodes = children;
  }
  return {};
}
let verdict;
try {
  verdict = judge(parse(true));
} catch (error) {
  verdict = /call stack/.test(error.message) ? { tooDeep: true } : judge(parse(false));
}
console.log(JSON.stringify(verdict));
`;

interface Verdict {
  readonly tooDeep?: boolean;
  readonly error?: { readonly message: string; readonly offset?: number };
}

/**
 * Gives the syntax error of one reading of a text, if it has one.
 * @throws {LimitError} If the text is beyond the parser, however it is read.
 */
type Trial = (options: ParserOptions) => ParseError | undefined;

/**
 * When native code runs out of stack or memory, it takes the process down. So the rare text that
 * might be deep or large enough for that is first parsed in a process of its own.
 * @param text The code.
 * @param allowed The message of a syntax error that does not count.
 * @returns Undefined if the text is safe.
 */
export function trialFor(text: string, allowed?: string): Trial | undefined {
  const deepAt = findPossibleDepth(text, SAFE_DEPTH);
  if (deepAt === -1 && text.length <= SAFE_LENGTH) return undefined;

  return (options) => {
    const { status, signal, error, stdout } = runTrial(text, options, allowed);
    if (error && 'code' in error && error.code === 'ETIMEDOUT') {
      throw new LimitError('The parser timed out', deepAt);
    }
    if (status === null && signal === null) {
      throw new LimitError(`Cannot start the parser process: ${error?.message}`);
    }
    if (status !== 0 && (deepAt === -1 || signal === 'SIGABRT' || status === 1)) {
      throw new LimitError('The parser ran out of memory');
    }
    const verdict = status === 0 ? (JSON.parse(stdout) as Verdict) : { tooDeep: true };
    if (verdict.tooDeep) throw new LimitError(TOO_DEEP, deepAt);
    return verdict.error && new ParseError(verdict.error.message, verdict.error.offset);
  };
}

function runTrial(
  text: string,
  options: ParserOptions,
  allowed?: string,
): ChildProcess.SpawnSyncReturns<string> {
  const { spawnSync } = require('node:child_process') as typeof ChildProcess;
  const { heap_size_limit: heap } = (require('node:v8') as typeof V8).getHeapStatistics();
  // The other half is for all that we add to the tree.
  const args = [`--max-old-space-size=${Math.floor(heap / MIB / 2)}`, '--eval', TRIAL];
  return spawnSync(process.execPath, args, {
    input: JSON.stringify({ parser: require.resolve('oxc-parser'), options, text, allowed }),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'ignore'],
    // The second is for editors, in which `execPath` is the editor.
    env: { ...process.env, NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1' },
    timeout: 1000 * Math.ceil(10 + text.length / MIB),
    windowsHide: true,
  });
}
