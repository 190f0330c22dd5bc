import { NAMEPATH, STRING } from './model.ts';

/** Stands for the `function` keyword, and has its length. */
export const FUNCTION_MARK = '$closure';

const TOKEN = new RegExp(
  [
    String.raw`//.*`,
    STRING,
    String.raw`function\s*\(`,
    String.raw`(?:this|new)\s*:`,
    NAMEPATH,
    String.raw`\.\.\.|\.<|=>|\S`,
  ].join('|'),
  'gu',
);
/** Tokens after which a type must come, and tokens that cannot begin one. */
const BEFORE_TYPE = /^(?:[(,<|&[:?!=]|\.\.\.|\.<|=>|function\s*\(|(?:this|new)\s*:|extends|)$/;
const AFTER_TYPE = /^(?:[),>|&\]}=;]|)$/;

const blank = (token: string): string => ' '.repeat(token.length);

/**
 * Respells the Closure and JSDoc syntax in a type as TypeScript, so that mixtures of the three can
 * be read. Every character keeps its offset: `function(A=, ...B): *` becomes
 * `$closure<A ,    B>& _`. Plain TypeScript comes back as it was.
 */
export function respell(text: string): string {
  const tokens = [...text.matchAll(TOKEN)];
  const spelt = tokens.map((token) => token[0]);
  /** For each open bracket, the index of its token. */
  const open: number[] = [];
  const opensFunction = (index = -1): boolean => /^function\s*\(/.test(tokens[index]?.[0] ?? '');

  for (const [i, { 0: token }] of tokens.entries()) {
    const previous = tokens[i - 1]?.[0] ?? '';
    const next = tokens[i + 1]?.[0] ?? '';
    const inFunction = opensFunction(open.at(-1));

    if (opensFunction(i)) {
      spelt[i] = `${FUNCTION_MARK.padEnd(token.length - 1)}<`;
      open.push(i);
    } else if (token === ')' && inFunction) {
      const opener = open.pop()!;
      const empty = opener === i - 1;
      if (empty) spelt[opener] = FUNCTION_MARK.padEnd(spelt[opener]!.length);
      spelt[i] = empty ? ' ' : '>';
      if (next === ':') spelt[i + 1] = '&';
    } else if (/^[([{]$/.test(token)) {
      open.push(i);
    } else if (/^[)\]}]$/.test(token)) {
      open.pop();
    } else if (token === '.<') {
      spelt[i] = ' <';
    } else if (token === '*' || token === '?') {
      if (BEFORE_TYPE.test(previous) && (token === '*' || AFTER_TYPE.test(next))) spelt[i] = '_';
    } else if (token === '=') {
      if (AFTER_TYPE.test(next) && next !== '=') spelt[i] = ' ';
    } else if (token === 'is' && spelt[i - 2] === '&') {
      spelt[i] = '& '; // A predicate as the result of `function(*): x is T`.
      spelt[i - 1] = '_'.padEnd(previous.length);
    } else if (token === '...' && inFunction) {
      spelt[i] = AFTER_TYPE.test(next) ? '_  ' : '   ';
    } else if (/^(?:this|new)\s*:$/.test(token)) {
      if (inFunction) spelt[i] = blank(token);
    } else if (token === 'function' || /^[\w$].*[#~:"-]/.test(token)) {
      spelt[i] = 'x'.repeat(token.length);
    }
  }

  let index = 0;
  return text.replace(TOKEN, () => spelt[index++]!);
}
