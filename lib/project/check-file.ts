import { readFileSync } from 'node:fs';
import { causeOf } from '../config/config-error.ts';
import type { Configuration } from '../config/configuration.ts';
import { checkText, unreadable } from '../engine/check.ts';
import { LineIndex } from '../jsdoc/location.ts';
import type { Problem } from '../engine/problem.ts';
import { Errors } from '../engine/errors.ts';
import { decode } from '../source/encoding.ts';
import { ParseError } from '../source/parse-error.ts';

/** A file that cannot be read is a problem in the result, not an exception. */
export function checkFile(path: string, configuration: Configuration): Errors {
  let text: string;
  try {
    ({ text } = decode(readFileSync(path)));
  } catch (error) {
    return unreadable(path, new ParseError(`Cannot read the file: ${causeOf(error)}`));
  }
  const problems = checkText(text, path, configuration.settingsFor(path)).getErrorList();
  // Messages are built from slices of the text, and would keep all of it in memory.
  return resultFor(path, problems.length > 0 ? structuredClone(problems) : []);
}

/** Reporters go through a file's problems together, so the last file read is all they need. */
let lastRead: { owner: Errors; lines: LineIndex } | undefined;

/** A result that holds only the problems, and reads its file again if asked for a code frame. */
function resultFor(path: string, problems: Problem[]): Errors {
  const owner: Errors = new Errors(path, getLines, problems);
  function getLines(): LineIndex {
    if (lastRead?.owner !== owner) lastRead = { owner, lines: new LineIndex(readIfThere(path)) };
    return lastRead.lines;
  }
  return owner;
}

function readIfThere(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch {
    return '';
  }
}
