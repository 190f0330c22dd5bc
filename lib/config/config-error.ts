/** A config that cannot be used. The message names the file and the cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  /** True when the config is missing, rather than invalid. */
  readonly notFound: boolean;

  constructor(source: string, cause: string, notFound = false) {
    super(`${source}: ${cause}`);
    this.notFound = notFound;
  }
}

/** The first line of what was thrown. Node appends a stack of requiring modules to some. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1)[0]!;
}
