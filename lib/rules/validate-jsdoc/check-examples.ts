import { defineRule, parseCode, type ParseError } from '../../rule.ts';

const FENCED = /(`{3,}|~{3,})[ \t]*(\w*)[^\n\r`]*[\n\r]([^]*?)(?:\1|$)/dg;
const SCRIPT = /^(?:|[cm]?[jt]sx?|javascript|typescript)$/i;
/** An example may be the inside of a function, an object or a class, or a lone value. */
const SURROUNDINGS = [
  ['', ''],
  ['async function* _() {', '}'],
  ['(', ')'],
  ['({', '})'],
  ['class _ extends _ {', '}'],
] as const;

export default defineRule({
  summary: 'The code in each `@example` parses.',
  tags: ['example'],
  options: { checkExamples: { allowedValues: [true] } },

  check(_node, { descriptionPart: { text: whole, start } }, err) {
    // Blanked and not cut, so that offsets still hold.
    const text = whole.replace(/^<caption>[^]*?<\/caption>/, (it) => ' '.repeat(it.length));
    const fences = [...text.matchAll(FENCED)];
    const samples =
      fences.length === 0
        ? [{ code: text, offset: 0 }]
        : fences
            .filter((it) => SCRIPT.test(it[2]!))
            .map((it) => ({ code: it[3]!, offset: it.indices![3]![0] }));

    for (const { code, offset } of samples) {
      const error = findSyntaxError(code);
      const at = error && start + offset + Math.min(error.offset, code.trimEnd().length);
      if (error) err(`This example does not parse: ${error.message}`, { start: at!, end: at! });
    }
  },
});

/** The error of the code as it stands, if it parses in none of the surroundings. */
function findSyntaxError(code: string): ParseError | undefined {
  let first: ParseError | undefined;
  for (const [before, after] of SURROUNDINGS) {
    const result = parseCode(`${before}${code}\n${after}`);
    if (!(result instanceof Error)) return undefined;
    first ??= result;
  }
  return first;
}
