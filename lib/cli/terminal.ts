import { printable } from '../engine/code-frame.ts';
import { decode } from '../source/encoding.ts';
import { EXIT } from './exit.ts';

export function print(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  if (text !== '') stream.write(text);
}

/** Prints code or a diff: byte for byte to a pipe or a file, and as harmless text to a terminal. */
export function printBytes(bytes: Uint8Array): void {
  if (!process.stdout.isTTY) return void process.stdout.write(bytes);
  // The diff of a UTF-16 file has no one encoding, but is legible without its zero bytes.
  const text = decode(Buffer.from(bytes)).text.replaceAll('\0', '');
  print(text.replace(/\r\n?/g, '\n').replace(/[^\t\n]+/g, printable));
}

/** Notices and errors go to standard error, so that a report stays fit for a parser. */
export function notify(message: string): void {
  process.stderr.write(`tagwright: ${printable(message)}\n`);
}

/** Keeps a failed write from ending in a stack trace. */
export function watchOutput(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has seen enough, as `head` does. The exit code still tells the result.
    if (error.code === 'EPIPE') return;
    notify(`cannot write the output: ${error.message}`);
    process.exit(EXIT.internalError);
  });
}

export function wantsColors(stream: NodeJS.WriteStream = process.stdout): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY && TERM !== 'dumb';
}
