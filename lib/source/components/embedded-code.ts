/**
 * Finds the end of JavaScript that markup holds. A parser cannot, as it must be given the end.
 * @module
 */

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING =
  /"[^"\\\n]*(?:\\(?:\r\n|[^\r])[^"\\\n]*)*"|'[^'\\\n]*(?:\\(?:\r\n|[^\r])[^'\\\n]*)*'/y;
/** One that is not closed ends with its line, so that no text is searched twice. */
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/[\\\n])*\/?/y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`$\\]+)*(?:`|\$\{)?/y;
const WORD = /[\p{ID_Continue}$]+|\+\+|--|\\[^]/uy;
/** After one of these an operand comes, so `/` starts a regular expression and `<` a tag. */
const BEFORE_OPERAND = /^(?:[-+*%&|^~?:;,=>([{]|return|typeof|case|in|of|if|else|await|yield|)$/;

/** The text that a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/**
 * Gives the offset of the first token that a test accepts, or -1. It passes over comments,
 * strings, template literals and regular expressions.
 */
export function findInCode(
  text: string,
  from: number,
  accepts: (offset: number, expectsOperand: boolean) => boolean,
): number {
  /** The brackets that are open since the outermost template literal began. */
  const open: ('${' | '{')[] = [];
  let expectsOperand = true;
  for (let at = from; at < text.length;) {
    const char = text[at]!;
    const trivia = /\s/.test(char) ? char : matchAt(COMMENT, text, at);
    if (trivia) {
      at += trivia.length;
      continue;
    }
    if (open.length === 0 && accepts(at, expectsOperand)) return at;

    let token: string;
    if (char === '`' || (char === '}' && open.pop() === '${')) {
      token = char + matchAt(TEMPLATE_TEXT, text, at + 1)!;
      expectsOperand = token.endsWith('${');
      if (expectsOperand) open.push('${');
    } else {
      if (char === '{' && open.length > 0) open.push('{');
      const pattern: RegExp =
        char === '/' && expectsOperand ? REGEX : /["']/.test(char) ? STRING : WORD;
      token = matchAt(pattern, text, at) ?? char;
      // `!` leaves it as it was: it comes before an operand, or in TypeScript after one.
      if (token !== '!') expectsOperand = BEFORE_OPERAND.test(token);
    }
    at += token.length;
  }
  return -1;
}

/** Gives the offset of the `}` that closes the `{` at an offset, or -1. */
export function findClosingBrace(text: string, opening: number): number {
  let depth = 0;
  return findInCode(text, opening, (at) => {
    if (text[at] === '{') depth++;
    else if (text[at] === '}') depth--;
    return depth === 0;
  });
}
