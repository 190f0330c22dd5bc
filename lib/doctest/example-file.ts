import type { Configuration } from '../config/configuration.ts';
import { EXAMPLE_RESULT, EXAMPLE_THROWS, exampleRules } from '../config/examples.ts';
import type { Settings } from '../engine/check.ts';
import type { Errors } from '../engine/errors.ts';
import type { DocExample, Span } from '../jsdoc.ts';
import { MAY_HAVE_EXAMPLES } from '../jsdoc/doc-example.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { readText } from '../project/read-source.ts';
import { JsFile } from '../source/js-file.ts';
import { parse } from '../source/parse.ts';
import { isStackOverflow, ParseError } from '../source/parse-error.ts';
import { isMarkup } from '../source/script-blocks.ts';
import { planExamples, type Plan } from './plan.ts';
import type { Claim, Refutation } from './protocol.ts';
import type { ExampleRunner, Judgement } from './runner.ts';

/**
 * The examples of one file. What they are found to do is reported by two rules, so that the
 * engine's directives, levels and fixer apply to it as to any problem.
 */
export class ExampleFile {
  readonly filename: string;
  readonly lines: LineIndex;
  readonly plans: readonly Plan[];
  /** The file's settings, with those two rules. */
  readonly settings: Settings;
  /** By `keyOf` their claims. */
  readonly #refutations = new Map<string, Refutation>();

  constructor(filename: string, configuration: Configuration) {
    this.filename = filename;
    this.lines = new LineIndex(readText(filename) ?? '');
    this.settings = configuration.settingsFor(
      filename,
      exampleRules((id, file, errors) => this.#report(id, file, errors)),
    );
    this.plans = this.#isWanted() ? this.#plan() : [];
  }

  async run(plan: Plan, runner: ExampleRunner): Promise<Judgement> {
    const judgement = await runner.judge(plan);
    for (const [index, verdict] of judgement.verdicts.entries()) {
      if (verdict.status === 'false')
        this.#refutations.set(keyOf(this.plans, plan, index), verdict);
    }
    return judgement;
  }

  #isWanted(): boolean {
    const { ruleSet, extract } = this.settings;
    return (
      MAY_HAVE_EXAMPLES.test(this.lines.text) &&
      ruleSet.rules.some(({ id }) => id === EXAMPLE_RESULT || id === EXAMPLE_THROWS) &&
      // Neither a declaration file nor a component is a module that Node can load.
      !/\.d\.[cm]?ts$/.test(this.filename) &&
      !isMarkup(this.filename, extract)
    );
  }

  #plan(): Plan[] {
    const { filename, lines, settings } = this;
    try {
      return planExamples(
        new JsFile(filename, lines, parse(lines.text, filename, settings.parser)),
      );
    } catch (error) {
      // The check of the file reports these.
      if (error instanceof ParseError || isStackOverflow(error)) return [];
      throw error;
    }
  }

  /** Fixes may have moved the examples since they ran, so they are found anew. */
  #report(id: string, file: JsFile, errors: Errors): void {
    if (this.#refutations.size === 0) return;
    const plans = planExamples(file);
    for (const plan of plans) {
      for (const [index, claim] of plan.script?.claims.entries() ?? []) {
        const refutation = this.#refutations.get(keyOf(plans, plan, index));
        if (!refutation || id !== (claim.kind === 'completion' ? EXAMPLE_THROWS : EXAMPLE_RESULT))
          continue;
        const { message, actual, line } = refutation;
        const { start, end } = claim;
        const fix =
          actual === undefined
            ? undefined
            : {
                title: 'Replace with the actual result',
                safe: false,
                edits: { start, end, text: actual },
              };
        errors.add(message, placeOf(claim, plan.example, line), fix);
      }
    }
  }
}

/** What identifies a claim for as long as neither it nor its code is changed. */
function keyOf(plans: readonly Plan[], plan: Plan, index: number): string {
  const claim = plan.script!.claims[index]!;
  const parts = [
    plans.indexOf(plan),
    index,
    plan.example.bareCode,
    'text' in claim ? claim.text : '',
  ];
  return parts.join('|').replace(/\s+/g, '');
}

function placeOf({ start, end }: Claim, example: DocExample, line: number | undefined): Span {
  const match =
    line === undefined
      ? undefined
      : [...example.bareCode.matchAll(/(?<![^\n\r])(?!(?<=\r)\n)([ \t]*)(.*\S)?/g)][line];
  if (!match?.[2]) return { start, end };
  const from = example.start + match.index + match[1]!.length;
  return { start: from, end: from + match[2].length };
}
