import type { Configuration } from '../config/configuration.ts';
import type { FixOptions } from '../engine/fixer.ts';
import { processBytes, unreadableFile, type Mode, type Outcome } from '../project/process-file.ts';
import { MAX_FILE_SIZE, TOO_LARGE } from '../project/read-source.ts';
import { Workspace } from '../project/workspace.ts';
import { EXIT, Failure } from './exit.ts';
import { printBytes } from './terminal.ts';

interface Request extends FixOptions {
  /** The file that the code stands for, if any. */
  readonly name: string | undefined;
  /** Whether the user asked for standard input, rather than named nothing to check. */
  readonly askedFor: boolean;
  readonly mode: Mode;
}

/** When fixing, the code is printed whatever happens to it, as an editor puts it in its buffer. */
export async function processStandardInput(
  configuration: Configuration,
  { name, askedFor, mode, unsafe }: Request,
): Promise<Outcome> {
  const limit = mode === 'fix' ? Infinity : MAX_FILE_SIZE;
  let bytes = process.stdin.isTTY && !askedFor ? Buffer.alloc(0) : await readUntilOver(limit);
  if (bytes.length === 0 && !askedFor) {
    throw new Failure(
      'no input: pass files or directories, as in `tagwright .`, or pipe code to standard input',
      EXIT.noInput,
    );
  }

  const filename = name ?? 'input';
  const outcome =
    name !== undefined && configuration.isExcluded(name)
      ? { filename, problems: [] }
      : bytes.length > MAX_FILE_SIZE
        ? unreadableFile(filename, TOO_LARGE)
        : processBytes(
            bytes,
            { filename, save: (fixed) => (bytes = fixed) },
            { configuration, mode, host: new Workspace(configuration), unsafe },
          );
  if (mode === 'fix') printBytes(bytes);
  return outcome;
}

async function readUntilOver(limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) break;
  }
  return Buffer.concat(chunks);
}
