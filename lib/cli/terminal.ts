import { printable } from '../engine/code-frame.ts';

export function print(text: string): void {
  if (text !== '') process.stdout.write(text);
}

/** Notices and errors go to standard error, so that a report stays fit for a parser. */
export function notify(message: string): void {
  process.stderr.write(`tagwright: ${printable(message)}\n`);
}

export function wantsColors(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY && TERM !== 'dumb';
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
