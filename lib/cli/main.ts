import { ConfigError } from '../config/config-error.ts';
import { NoInputError } from '../project/find-files.ts';
import { version } from '../project/version.ts';
import { check } from './check.ts';
import { EXIT, Failure } from './exit.ts';
import { helpFor, parseFlags, type Command, type Flags } from './flags.ts';
import { notify, print, watchOutput } from './terminal.ts';

/** Runs the command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  watchOutput();
  try {
    switch (args[0]) {
      case 'coverage': {
        const { coverage, spreadEntries } = await import('./coverage.ts');
        return await run(coverage, spreadEntries(args.slice(1)));
      }
      case 'export':
        return await run((await import('./export.ts')).exportCommand, args.slice(1));
      case 'rules':
        return await run((await import('./rules.ts')).rules, args.slice(1));
      default:
        return await run(check, args);
    }
  } catch (error) {
    const exitCode = exitCodeOf(error);
    if (exitCode === EXIT.internalError) console.error('tagwright: internal error:', error);
    else notify((error as Error).message);
    return exitCode;
  }
}

async function run<F extends Flags>(command: Command<F>, args: string[]): Promise<number> {
  const { values, paths } = parseFlags(args, command.flags);
  if (!values.help && !values.version) return command.run(values, paths);
  print(values.help ? helpFor(command) : `${version()}\n`);
  return EXIT.clean;
}

function exitCodeOf(error: unknown): number {
  if (error instanceof Failure) return error.exitCode;
  if (error instanceof NoInputError) return EXIT.noInput;
  if (error instanceof ConfigError)
    return error.notFound ? EXIT.configNotFound : EXIT.configInvalid;
  return EXIT.internalError;
}
