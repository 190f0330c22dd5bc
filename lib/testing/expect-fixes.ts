import assert from 'node:assert/strict';
import type { Settings } from '../engine/check.ts';
import { editsOf, fixText, type FixOptions } from '../engine/fixer.ts';
import { INTERNAL_ERROR, PARSE_ERROR } from '../engine/problem.ts';
import type { DocComment } from '../jsdoc.ts';
import { KNOWN_TAGS } from '../jsdoc/dictionaries.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { JsFile } from '../source/js-file.ts';
import { parse } from '../source/parse.ts';

/**
 * Fixes the code, and asserts what must hold of any fix: the result parses, no fix is left to
 * make, and line ends are kept. Built-in rules must also keep to doc comments, and their
 * safe fixes must keep all prose.
 * @returns The fixed code.
 */
export function expectSoundFixes(
  code: string,
  filename: string,
  settings: Settings,
  options: FixOptions = {},
): string {
  const { output, errors } = fixText(code, filename, settings, options);
  for (const problem of errors.getErrorList()) {
    const { rule, message } = problem;
    assert.ok(rule !== INTERNAL_ERROR || !message.startsWith('Nothing was fixed'), message);
    assert.ok(!editsOf(problem, options), `The fixes of ${rule} do not converge`);
    if (rule === PARSE_ERROR) return output;
  }
  if (output === code) return output;

  const before = lineEnds(code);
  assert.ok(
    before.size === 0 || [...lineEnds(output)].every((end) => before.has(end)),
    'A fix changed the line endings',
  );
  if (settings.ruleSet.rules.every(({ builtIn }) => builtIn)) {
    const [old, fixed] = [code, output].map((text) => docsOf(text, filename, settings));
    assert.deepEqual(
      around(fixed!, output),
      around(old!, code),
      'A fix changed something outside doc comments',
    );
    if (!options.unsafe) expectSameProse(old!, fixed!);
  }
  return output;
}

function lineEnds(text: string): Set<string> {
  return new Set(text.match(/\r\n|[\n\r]/g));
}

function docsOf(text: string, filename: string, { parser }: Settings): DocComment[] {
  return new JsFile(filename, new LineIndex(text), parse(text, filename, parser)).getDocComments();
}

/** The text between the doc comments, less the blank lines right above each. */
function around(docs: DocComment[], text: string): string[] {
  return [...docs, { start: text.length }].map(({ start }, index) =>
    text
      .slice(docs[index - 1]?.end ?? 0, start)
      .replace(/(?<![\r\n])[\r\n]\s*[\r\n](?=[ \t]*$)|\r(?=[ \t]*$)/, '\n'),
  );
}

function expectSameProse(old: DocComment[], fixed: DocComment[]): void {
  for (const [index, doc] of old.entries()) {
    const mended = fixed[index]!;
    // Until its spelling is mended, a tag's name is read as the start of its description.
    const respelt = doc.tags.filter(({ id }) => !KNOWN_TAGS.has(id) && !mended.has(id));
    const [before, after] = [proseOf(doc), proseOf(mended)];
    const names = respelt.flatMap(({ description }) =>
      wordsOf(/^(?:\[[^]*\]|\S*)/.exec(description)![0]),
    );
    const changed = [...without(without(before, after), names), ...without(after, before)];
    assert.deepEqual(changed, [], 'A fix changed the prose');
  }
}

function proseOf(doc: DocComment): string[] {
  // What follows `@default` is a value.
  const tags = doc.tags.filter(({ kind }) => kind !== 'default');
  return [doc, ...tags].flatMap(({ description }) => wordsOf(description));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Each of `taken` cancels one equal word. */
function without(words: string[], taken: string[]): string[] {
  const left = [...taken];
  return words.filter((word) => {
    const at = left.indexOf(word);
    if (at !== -1) left.splice(at, 1);
    return at === -1;
  });
}
