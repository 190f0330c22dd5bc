/** jscs's exit codes. */
export const EXIT = {
  clean: 0,
  internalError: 1,
  problems: 2,
  noInput: 3,
  configNotFound: 4,
  configInvalid: 5,
  reporterNotFound: 6,
} as const;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number) {
    super(message);
    this.exitCode = exitCode;
  }
}
