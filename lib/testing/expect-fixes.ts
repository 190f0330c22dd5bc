import assert from 'node:assert/strict';
import type { Settings } from '../engine/check.ts';
import { fixText } from '../engine/fixer.ts';
import { INTERNAL_ERROR, PARSE_ERROR } from '../engine/problem.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { JsFile } from '../source/js-file.ts';
import { parse } from '../source/parse.ts';

/**
 * Fixes the code, and asserts what must hold of any fix: the result parses, no fix is left to
 * make, and line ends are kept. Built-in rules must also keep to doc comments, and keep all prose.
 * @returns The fixed code.
 */
export function expectSoundFixes(code: string, filename: string, settings: Settings): string {
  const { output, errors } = fixText(code, filename, settings);
  for (const { rule, message, fix } of errors.getErrorList()) {
    assert.ok(rule !== INTERNAL_ERROR || !message.startsWith('Nothing was fixed'), message);
    assert.ok(!fix, `The fixes of ${rule} do not settle`);
    if (rule === PARSE_ERROR) return output;
  }
  if (output === code) return output;

  const before = lineEnds(code);
  assert.ok(
    before.size === 0 || [...lineEnds(output)].every((end) => before.has(end)),
    'A fix changed the line ends',
  );
  if (settings.ruleSet.rules.every(({ builtIn }) => builtIn)) {
    const [old, fixed] = [code, output].map((text) => dissect(text, filename, settings));
    assert.deepEqual(fixed!.code, old!.code, 'A fix changed something outside doc comments');
    assert.deepEqual(fixed!.prose, old!.prose, 'A fix changed the prose');
  }
  return output;
}

function lineEnds(text: string): Set<string> {
  return new Set(text.match(/\r\n|[\n\r]/g));
}

/** The text around the doc comments, and the words of all their descriptions. */
function dissect(
  text: string,
  filename: string,
  { parser }: Settings,
): { code: string[]; prose: string[] } {
  const docs = new JsFile(
    filename,
    new LineIndex(text),
    parse(text, filename, parser),
  ).getDocComments();
  const descriptions = docs.flatMap((doc) =>
    [doc, ...doc.tags].map(({ description }) => description),
  );
  return {
    code: [...docs, { start: text.length }].map(({ start }, index) =>
      text.slice(docs[index - 1]?.end ?? 0, start),
    ),
    prose: descriptions.flatMap((description) => description.match(/[\p{L}\p{N}]+/gu) ?? []).sort(),
  };
}
