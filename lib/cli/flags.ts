import { parseArgs } from 'node:util';
import { suggest } from '../jsdoc/nearest.ts';
import { EXIT, Failure } from './exit.ts';

interface Flag {
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  readonly multiple?: boolean;
  /** What the help calls its value. */
  readonly value?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export type Values<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { multiple: true }
    ? string[]
    : F[Name]['type'] extends 'string'
      ? string
      : boolean;
};

/** One subcommand. */
export interface Command<F extends Flags = Flags> {
  readonly usage: string;
  readonly flags: F;
  /** Gives the exit code. */
  run(values: Values<F>, paths: string[]): number | Promise<number>;
}

const COMMON = {
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: { type: 'boolean', short: 'V', help: 'Show the version' },
} as const;

export function parseFlags<F extends Flags>(
  args: string[],
  flags: F,
): { values: Values<F & typeof COMMON>; paths: string[] } {
  const options: Flags = { ...flags, ...COMMON };
  // Strict parsing would refuse jscs's `--max-errors -1`, so the checks are made here.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const hint = suggest(
        rawName,
        Object.keys(options).map((known) => `--${known}`),
      );
      throw usageError(`unknown option \`${rawName}\`${hint || '; see `--help`'}`);
    }
    const hasValue = value !== undefined && (inlineValue || !/^-\D/.test(value));
    if (options[name]!.type === 'string' ? !hasValue : value !== undefined) {
      throw usageError(`\`${rawName}\` ${hasValue ? 'does not take a value' : 'needs a value'}`);
    }
  }
  return { values: values as Values<F & typeof COMMON>, paths: positionals };
}

/** Flags are config by other means, so a bad one ends the command as a bad config does. */
export function usageError(message: string): Failure {
  return new Failure(message, EXIT.configInvalid);
}

export function parseInteger(flag: string, text: string, minimum: number): number {
  if (/^-?\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw usageError(`\`--${flag}\` must be an integer of at least ${minimum}, not \`${text}\``);
}

export function helpFor({ usage, flags }: Pick<Command, 'usage' | 'flags'>): string {
  const rows = Object.entries<Flag>({ ...flags, ...COMMON }).map(
    ([name, { short, value, help }]) => ({
      spelling: `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`,
      help,
    }),
  );
  const width = Math.max(...rows.map(({ spelling }) => spelling.length));
  const lines = rows.map(({ spelling, help }) => `  ${spelling.padEnd(width)}  ${help}\n`);
  return `${usage}\n\nOptions:\n${lines.join('')}`;
}
