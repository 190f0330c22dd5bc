import { LineIndex } from '../jsdoc/location.ts';
import { JsFile } from '../source/js-file.ts';
import { ParseError } from '../source/parse-error.ts';
import { parse, type ParserName } from '../source/parse.ts';
import { findDirectives } from './directives.ts';
import { runRules } from './dispatch.ts';
import { Errors } from './errors.ts';
import { inlineRules, type Adjustable } from './inline-config.ts';
import { byPlace, PARSE_ERROR, type Problem } from './problem.ts';
import type { RuleSet } from './rule-set.ts';
import { reportUnused, suppress } from './suppression.ts';

/** All that the config says about checking one file. */
export interface Settings {
  readonly ruleSet: RuleSet;
  readonly parser: ParserName;
  readonly errorFilter?: (problem: Problem) => unknown;
  readonly reportUnusedDirectives?: boolean;
  /** Without it, no comment can turn a rule on or change its value. */
  readonly adjustable?: Adjustable;
}

/** Takes a text through the engine: parse, attach, run the rules, apply the directives. */
export function checkText(text: string, filename: string, settings: Settings): Errors {
  const lines = new LineIndex(text);
  const errors = new Errors(filename, () => lines);
  try {
    const file = new JsFile(filename, lines, parse(text, filename, settings.parser));
    checkParsed(file, settings, errors);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return unreadable(filename, error, lines);
  }
  if (settings.errorFilter) errors.filter(settings.errorFilter);
  errors.getErrorList().sort(byPlace);
  return errors;
}

function checkParsed(file: JsFile, settings: Settings, errors: Errors): void {
  const { adjustable, reportUnusedDirectives } = settings;
  const ruleSet = (adjustable && inlineRules(file, adjustable)) ?? settings.ruleSet;
  runRules(file, ruleSet, errors);
  if (errors.isEmpty() && !reportUnusedDirectives) return;

  const directives = findDirectives(file);
  const uses = suppress(file, directives, ruleSet, errors);
  if (reportUnusedDirectives) {
    reportUnused(directives, uses, (id) => adjustable?.knows(id) ?? false, errors);
  }
}

/** The result for a file that cannot be read or parsed. */
export function unreadable(filename: string, error: ParseError, lines = new LineIndex('')): Errors {
  const errors = new Errors(filename, () => lines);
  errors.reporter = { id: PARSE_ERROR, severity: 'error' };
  errors.add(error.message, lines.locate(Math.min(error.offset, lines.text.length)));
  return errors;
}
