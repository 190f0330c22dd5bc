import { LineIndex, type DocLocation, type Position } from '../jsdoc/location.ts';
import { JsFile } from '../source/js-file.ts';
import { forEachChild, type Node } from '../source/nodes.ts';
import { parse, type ParserName } from '../source/parse.ts';
import {
  isStackOverflow,
  LimitError,
  ParseError,
  STACK_OVERFLOW,
  TOO_DEEP,
} from '../source/parse-error.ts';
import { findScriptBlocks, isMarkup } from '../source/script-blocks.ts';
import { NO_PROJECT, type IndexHost } from '../symbols/host.ts';
import { ProjectIndex } from '../symbols/project-index.ts';
import { findDirectives } from './directives.ts';
import { runRules } from './dispatch.ts';
import { Errors } from './errors.ts';
import { mapEdits } from './fix.ts';
import { inlineRules, type Adjustable } from './inline-config.ts';
import { byPlace, INTERNAL_ERROR, PARSE_ERROR, type Problem, type Region } from './problem.ts';
import type { RuleSet } from './rule-set.ts';
import { reportUnused, suppress } from './suppression.ts';

/** All that the config says about checking one file. */
export interface Settings {
  readonly ruleSet: RuleSet;
  readonly parser: ParserName;
  /** Whether to take the file for markup, if its suffix does not say. */
  readonly extract?: boolean;
  /** Where the index finds other files. Without it, the file is on its own. */
  readonly host?: IndexHost;
  readonly errorFilter?: (problem: Problem) => unknown;
  readonly reportUnusedDirectives?: boolean;
  /** The ids of rules that this run cannot apply, so that a directive for one is not unused. */
  readonly idleRules?: readonly string[];
  /** Without it, no comment can turn a rule on or change its value. */
  readonly adjustable?: Adjustable;
}

/** In a tree no deeper than this, a rule that overflows the stack has itself to blame. */
const MODEST_DEPTH = 500;

/** Takes a text through the engine: parse, attach, run the rules, apply the directives. */
export function checkText(text: string, filename: string, settings: Settings): Errors {
  const lines = new LineIndex(text);
  const problems = isMarkup(filename, settings.extract)
    ? findScriptBlocks(text, filename).flatMap((block) =>
        checkCode(new LineIndex(block.text), filename, settings, block.suffix).map((problem) =>
          moved(problem, lines.locate(block.start)),
        ),
      )
    : checkCode(lines, filename, settings);

  const errors = new Errors(filename, () => lines, problems.sort(byPlace));
  const { errorFilter } = settings;
  if (errorFilter) errors.filter((it) => it.rule === PARSE_ERROR || errorFilter(it));
  return errors;
}

function checkCode(lines: LineIndex, filename: string, settings: Settings, suffix = ''): Problem[] {
  try {
    const errors = new Errors(filename, () => lines);
    const file = new JsFile(filename, lines, parse(lines.text, filename + suffix, settings.parser));
    checkParsed(file, settings, errors);
    if (errors.getErrorList().some(isOverflowInRule) && isDeep(file.getTree())) {
      throw new LimitError(TOO_DEEP);
    }
    return errors.getErrorList();
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? new LimitError(TOO_DEEP) : thrown;
    if (!(error instanceof ParseError)) throw error;
    const errors = new Errors(filename, () => lines);
    errors.source = { id: PARSE_ERROR, severity: 'error' };
    errors.add(error.message, lines.locate(Math.min(error.offset, lines.text.length)));
    return errors.getErrorList();
  }
}

function checkParsed(file: JsFile, settings: Settings, errors: Errors): void {
  const { adjustable, reportUnusedDirectives, idleRules = [] } = settings;
  const ruleSet = (adjustable && inlineRules(file, adjustable)) ?? settings.ruleSet;
  runRules(file, ruleSet, errors, new ProjectIndex(file, settings.host ?? NO_PROJECT));
  if (errors.isEmpty() && !reportUnusedDirectives) return;

  const directives = findDirectives(file);
  const uses = suppress(file, directives, ruleSet, errors);
  if (reportUnusedDirectives) {
    reportUnused(directives, uses, (id) => adjustable?.knows(id) ?? false, idleRules, errors);
  }
}

function isOverflowInRule({ rule, message }: Problem): boolean {
  return rule === INTERNAL_ERROR && message.includes(STACK_OVERFLOW);
}

function isDeep(tree: Node): boolean {
  let nodes = [tree];
  for (let depth = 0; depth < MODEST_DEPTH; depth++) {
    const children: Node[] = [];
    for (const node of nodes) forEachChild(node, (child) => children.push(child));
    nodes = children;
  }
  return nodes.length > 0;
}

/** Gives a problem in a script block its place in the file. */
function moved(problem: Problem, origin: DocLocation): Problem {
  const move = (line: number, column: number): Position => ({
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column : column,
  });
  const moveRegion = ({ line, column, endLine, endColumn }: Region): Region => {
    const end = move(endLine, endColumn);
    return { ...move(line, column), endLine: end.line, endColumn: end.column };
  };
  const fix = mapEdits(problem, ({ start, end, text }) => ({
    start: origin.offset + start,
    end: origin.offset + end,
    text,
  }));
  return {
    ...problem,
    ...moveRegion(problem),
    loc: move(problem.line, problem.column),
    ...(problem.related && { related: moveRegion(problem.related) }),
    ...fix,
  };
}
