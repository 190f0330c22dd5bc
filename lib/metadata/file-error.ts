/** A file that cannot be read or parsed, or that re-exports one which is not there. */
export class FileError extends Error {
  override readonly name = 'FileError';
  /** Relative to the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number | undefined;

  constructor(file: string, cause: string, line?: number) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${cause}`);
    this.file = file;
    this.line = line;
  }
}
