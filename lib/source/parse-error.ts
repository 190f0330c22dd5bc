/** Source text that cannot be made into a tree. */
export class ParseError extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = Math.max(offset, 0);
  }
}

/** Text that may well be a program, but is too deep or too large for any parser to be tried on. */
export class LimitError extends ParseError {}

export const TOO_DEEP = 'The code is nested too deeply to be checked';

export const STACK_OVERFLOW = 'Maximum call stack size exceeded';

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message === STACK_OVERFLOW;
}
