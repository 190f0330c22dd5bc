import { editDistance } from '../../jsdoc/nearest.ts';
import type { ShownResult } from '../../jsdoc/shown-results.ts';
import { skip, type Claim, type Script, type Verdict } from '../protocol.ts';
import { judgeMissingThrow, judgeThrow } from './judge-throw.ts';
import { inFormOf, Matcher, matchesText, Undecidable } from './match.ts';
import { prints as allPrints, type Print } from './output.ts';
import { printValue, quote, replacementFor } from './print.ts';

/** What a step did. */
export interface Observation {
  readonly value: unknown;
  readonly prints: readonly Print[];
  /** Evaluates code where the step stands. */
  readonly evaluate: (code: string) => unknown;
}

type Shown = Claim & ShownResult;

const TRUE: Verdict = { status: 'true' };
/** Longer texts are not searched for a likeness. */
const MAX_TEXT = 500;
const MAX_LISTED = 50;
/** After "Output:", a capital starts what is printed, and a small letter or an article a description. */
const SENTENCE = /^(?!(?:An?|The|Some\w*|Nothing|String|Each|All)\b)[A-Z]/;

/** Judges a shown result by a step that has run to its end. */
export function judgeResult(shown: Shown, seen: Observation, script: Script): Verdict {
  const isDeclared = (code: string): boolean => script.variables.includes(code.split('.')[0]!);
  const matcher = new Matcher((code) => {
    // A word that is no variable of the example is prose, or the name of a type.
    if (!/[.(]/.test(code) && !isDeclared(code)) throw new Undecidable();
    return seen.evaluate(code);
  });
  try {
    const { subject } = shown;
    if (subject !== undefined && isDeclared(subject))
      return judgeValue(shown, seen.evaluate(subject), matcher);
    if (subject !== undefined && !/^(?:result|output|value|it|this)$/i.test(subject))
      return skip('prose');
    return judgeStep(shown, seen, script, matcher);
  } catch {
    // A getter has thrown, or the result names something that is not there.
    return skip('prose');
  }
}

function judgeStep(
  shown: Shown,
  { value, prints, evaluate }: Observation,
  script: Script,
  matcher: Matcher,
): Verdict {
  const step = script.steps[shown.step]!;
  if (shown.kind === 'throw') {
    if (prints.some(({ text }) => text.includes(shown.text))) return TRUE;
    const [printed] = prints.at(-1)?.args ?? [];
    return printed instanceof Error ? judgeThrow(shown, printed) : judgeMissingThrow(shown, value);
  }

  const siblings = script.claims.filter((it) => it.step === shown.step && 'text' in it);
  if (prints.length > 0 && (step.prints || shown.kind === 'output' || value === undefined)) {
    const lines = prints
      .flatMap(({ text }) => text.split('\n'))
      .map((text) => ({ args: [text], text }));
    const paired = [prints, lines].find(({ length }) => length === siblings.length);
    const own = paired ? [paired[siblings.indexOf(shown)]!] : prints;
    if (showsPrints(shown, own, matcher)) return TRUE;
    // The output of several statements may be listed after the last.
    const lastPrints = allPrints.slice(-MAX_LISTED);
    const isListed =
      siblings.length > prints.length || shown.text.includes('\n') || shown.values.length > 1;
    if (
      isListed &&
      lastPrints.some((_, index) => showsPrints(shown, lastPrints.slice(index), matcher))
    )
      return TRUE;
    return refutePrints(shown, own);
  }
  if (showsPrints(shown, prints, matcher)) return TRUE;
  if (shown.kind === 'output') {
    const isValue = value !== undefined && judgeValue(shown, value, matcher) === TRUE;
    return isValue ? TRUE : skip('prose', 'its statement prints nothing');
  }

  const verdict = judgeValue(shown, value, matcher);
  if (verdict.status !== 'false') return verdict;
  if (siblings[0] !== shown) return skip('prose', 'its statement already has a result');
  if (value !== undefined && shown.marker !== 'none') return verdict;
  // After `list.push(3)` or `sort(list)`, a comment may show the list.
  const operands = step.operands.filter((it) => script.variables.includes(it)).map(evaluate);
  const isCollection = /^(?:array|set|object|map)$/.test(shown.values[0]?.type ?? '');
  if (
    isCollection &&
    operands.some((it) => Object(it) === it && judgeValue(shown, it, matcher) === TRUE)
  )
    return TRUE;
  const hasValue = value !== undefined || (shown.marker !== 'none' && step.hasValue);
  return hasValue ? verdict : skip('prose', 'its statement has no value');
}

function judgeValue(shown: Shown, value: unknown, matcher: Matcher): Verdict {
  const [expected, ...others] = shown.values;
  // Text may stand with no quotes, or have some inside it that are not escaped.
  const isQuotable = expected?.type !== 'number' && expected?.type !== 'constant';
  if (isQuotable && value === shown.text.replace(/^(['"])(.*)\1$/, '$2')) return TRUE;
  const isWord =
    expected?.type === 'code' && typeof value === 'string' && isAlike(shown.text, value);
  if (!expected || others.length > 0 || isWord) {
    const isText =
      typeof value === 'string' && shown.marker === 'arrow' && isAlike(shown.text, value);
    return isText ? refutation(shown, 'the result is', value) : skip('prose');
  }
  if (expected.type === 'elision') return skip('prose');
  return matcher.matches(expected, value)
    ? TRUE
    : refutation(shown, 'the result is', printValue(inFormOf(expected, value), shown.text));
}

/** Whether it shows all that was printed, or one call of several. */
function showsPrints(shown: Shown, prints: readonly Print[], matcher: Matcher): boolean {
  const groups = prints.length > 1 ? [prints, ...prints.map((it) => [it])] : [prints];
  return prints.length > 0 && groups.some((group) => showsAll(shown, group, matcher));
}

function showsAll({ text, values }: Shown, prints: readonly Print[], matcher: Matcher): boolean {
  const lines = prints.map((it) => it.text);
  const printed = squeeze(lines.join('\n'));
  // The text comes first, as a value may have been changed since it was printed.
  if (matchesText(squeeze(text), printed) || squeeze(text).startsWith(`${printed} (`)) return true;
  if ([' ', ','].some((it) => withoutQuotes(text) === withoutQuotes(lines.join(it)))) return true;
  if (values.some((it) => it.type === 'code' && !matcher.canEvaluate(it))) return false;
  return [prints.flatMap(({ args }) => args), lines].some(
    (actual) =>
      actual.length === values.length &&
      values.every((it, index) => matcher.matches(it, actual[index])),
  );
}

function refutePrints(shown: Shown, prints: readonly Print[]): Verdict {
  const printed = prints.map(({ text }) => text).join('\n');
  if (shown.values.length === 0 || shown.values.some(({ type }) => type === 'code')) {
    if (wordsOf(shown.text) === wordsOf(printed)) return skip('prose');
    const isText =
      shown.marker !== 'none' &&
      prints.every(({ args }) => typeof args[0] === 'string') &&
      SENTENCE.test(shown.text);
    return isText || isAlike(squeeze(shown.text), squeeze(printed))
      ? refutation(shown, 'the output is', printed)
      : skip('prose');
  }
  const args = prints.flatMap((it) => it.args);
  // The author has left out a label, or shows one turn of a loop.
  if (args.length > shown.values.length && shown.values[0]!.type !== 'string') {
    return skip('prose', 'it shows only part of the output');
  }
  // A list may go on with what is printed before the statement, or later.
  if (shown.values.length > args.length && shown.text.includes('\n'))
    return skip('prose', 'it also shows other output');
  const actual = args.length === shown.values.length ? args : prints.map(({ text }) => text);
  return refutation(
    shown,
    'the output is',
    actual.map((it) => printValue(it, shown.text)).join(prints.length > 1 ? ', ' : ' '),
  );
}

function refutation({ text }: Shown, verb: string, actual: string): Verdict {
  return {
    status: 'false',
    message: `The example shows ${quote(squeeze(text))}, but ${verb} ${quote(actual)}`,
    actual: replacementFor(actual),
  };
}

/** Text with no quotes is taken for a result, and not for a remark on it, if it is near the real one. */
function isAlike(shown: string, actual: string): boolean {
  const length = Math.max(shown.length, actual.length);
  const isRemark =
    shown.includes(actual) &&
    /^\W* [a-z(]/.test(shown.slice(shown.indexOf(actual) + actual.length));
  return length <= MAX_TEXT && !isRemark && editDistance(shown, actual) <= length * 0.4;
}

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
const wordsOf = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');
const withoutQuotes = (text: string): string => text.replace(/['"`\s]/g, '');
