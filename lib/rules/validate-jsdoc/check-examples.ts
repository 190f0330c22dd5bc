import { defineRule, parseExample } from '../../rule.ts';

/** What stands for a value of the reader's, or for an argument that may be left out. */
const PLACEHOLDER = /<[a-z][\w -]*>(?![^]*<\/)|\[\s*,|\.\.(?!\.)|…|\w\?[,)]|\bxxx|function\s*\)/i;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export default defineRule({
  summary: 'Reports syntax errors in examples.',
  advisory: true,
  scopes: ['comment'],
  options: { checkExamples: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value }) {
    for (const example of doc.examples) {
      const { tag, form, language, code, start } = example;
      const isTagged = tag?.id === 'example';
      // In prose, a block with no language may be a grammar or a piece of output.
      if (!example.isScript || (!isTagged && language === '' && form !== 'indented')) continue;
      const error = parseExample(example);
      if (!(error instanceof Error)) continue;
      const bare = example.bareCode;
      const isUnbalanced = !isBalanced(bare);
      // What is left out may be what makes it whole.
      if (example.ellipses.length > 0 && (value !== true || !isUnbalanced)) continue;
      if (PLACEHOLDER.test(bare) && !isUnbalanced) continue;
      if (value !== true && !isUnbalanced) continue;
      // A law is written as an equation, and a fragment need not say that it is in an async function.
      if (/^Cannot assign|^`await`/.test(error.message)) continue;

      const at = start + Math.min(error.offset, code.trimEnd().length);
      const report = isTagged && form !== 'html' ? err : err.advisory;
      report(`This example does not parse: ${error.message}`, { start: at, end: at });
    }
  },
});

function isBalanced(code: string): boolean {
  const expected: string[] = [];
  for (const [bracket] of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) expected.push(CLOSERS[bracket]!);
    else if (expected.pop() !== bracket) return false;
  }
  return expected.length === 0;
}
