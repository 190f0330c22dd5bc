/** Source text that cannot be made into a tree. */
export class ParseError extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}
