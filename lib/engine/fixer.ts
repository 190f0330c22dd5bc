import { checkText, type Settings } from './check.ts';
import { isMalformedFix, type Errors } from './errors.ts';
import { byOffset, joinEdits, type Edit } from './fix.ts';
import { INTERNAL_ERROR, PARSE_ERROR, type Problem } from './problem.ts';

export interface FixResult {
  /** The text with all fixes made. */
  readonly output: string;
  /** The problems that remain in it. */
  readonly errors: Errors;
}

export interface FixOptions {
  /** Makes the unsafe fixes too. */
  readonly unsafe?: boolean;
}

const MAX_PASSES = 20;
const BARE_LINE_FEED = /(?<!\r)\n/;

/**
 * Fixes and checks again until nothing changes. Rules whose fixes undo each other's, or never
 * end, have their problems left as they are, so a second run always changes nothing.
 */
export function fixText(
  text: string,
  filename: string,
  settings: Settings,
  options: FixOptions = {},
): FixResult {
  const original = checkText(text, filename, settings);
  const unsettled = new Set<string>();
  let passes: { input: string; rules: Set<string> }[] = [];
  let result: FixResult = { output: text, errors: original };

  if (original.getErrorList().some(isMalformedFix)) return result;

  function giveUp(cause: string): FixResult {
    original.source = { id: INTERNAL_ERROR, severity: 'error' };
    original.add(`Nothing was fixed: ${cause}`);
    original.getErrorList().unshift(original.getErrorList().pop()!);
    return { output: text, errors: original };
  }

  for (;;) {
    const problems = result.errors.getErrorList().filter(({ rule }) => !unsettled.has(rule));
    const { output, rules } = applyFixes(result.output, problems, options);
    if (output === result.output) return result;
    passes.push({ input: result.output, rules });

    const loopStart = passes.findIndex(({ input }) => input === output);
    if (loopStart !== -1 || passes.length > MAX_PASSES) {
      for (const pass of passes.slice(loopStart)) pass.rules.forEach((rule) => unsettled.add(rule));
      passes = [];
      result = { output: text, errors: original };
      continue;
    }

    result = { output, errors: checkText(output, filename, settings) };
    const malformed = result.errors.getErrorList().find(isMalformedFix);
    if (malformed) return giveUp(malformed.message);
    // In markup, one block may have been broken from the start.
    if (countParseErrors(result.errors) > countParseErrors(original)) {
      return giveUp(`the fixes of ${[...rules].join(', ')} would break the code`);
    }
  }
}

function countParseErrors(errors: Errors): number {
  return errors.getErrorList().filter(({ rule }) => rule === PARSE_ERROR).length;
}

/** One pass. A fix that touches an earlier one waits for the next pass. */
function applyFixes(
  text: string,
  problems: Problem[],
  options: FixOptions,
): { output: string; rules: Set<string> } {
  const lineEnd = text.includes('\r') && !BARE_LINE_FEED.test(text) && /\r\n?/.exec(text)![0];
  // Rules tend to write `\n`, which must not end up in a file that has no such line.
  const conform = (edit: Edit): Edit =>
    lineEnd ? { ...edit, text: edit.text.split(BARE_LINE_FEED).join(lineEnd) } : edit;
  const fixes = problems
    .flatMap((problem) => {
      const edits = editsOf(problem, options);
      return edits ? { rule: problem.rule, edit: joinEdits(edits.map(conform), text) } : [];
    })
    .sort((a, b) => byOffset(a.edit, b.edit));
  const rules = new Set<string>();
  let output = '';
  let done = -1;
  for (const { rule, edit } of fixes) {
    if (edit.start <= done) continue;
    output += text.slice(Math.max(done, 0), edit.start) + edit.text;
    done = edit.end;
    rules.add(rule);
  }
  return { output: output + text.slice(Math.max(done, 0)), rules };
}

/** The edits that fixing makes for a problem, if any. */
export function editsOf(problem: Problem, { unsafe }: FixOptions): readonly Edit[] | undefined {
  return problem.fix ?? (unsafe ? problem.unsafeFix : undefined);
}
