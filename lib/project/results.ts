import { Errors } from '../engine/errors.ts';
import { LineIndex } from '../jsdoc/location.ts';
import type { Outcome } from './process-file.ts';
import { readText } from './read-source.ts';

/** Reporters go through a file's problems together, so the last file read is all they need. */
let lastRead: { outcome: Outcome; lines: LineIndex } | undefined;

/** What reporters and the API take. It reads its file again if asked for a code frame. */
export function resultOf(outcome: Outcome): Errors {
  return new Errors(outcome.filename, () => linesOf(outcome), outcome.problems);
}

/** The text that an outcome's problems are in; empty if the file has gone since. */
export function linesOf(outcome: Outcome): LineIndex {
  if (lastRead?.outcome !== outcome) {
    lastRead = { outcome, lines: new LineIndex(outcome.text ?? readText(outcome.filename) ?? '') };
  }
  return lastRead.lines;
}
