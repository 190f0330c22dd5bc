import { createDocCommentByCommentNode } from '../../lib/jsdoc.ts';

const examplesOf = (text) => createDocCommentByCommentNode({ value: text.slice(2, -2) }).examples;

describe('lib/jsdoc/doc-example', () => {
  it('finds each block, with its form, language and caption', () => {
    const text = `/**
 * ~~~sh
 * npm test
 * ~~~
 * @example <caption>Plain</caption>
 * ring();
 * @example With a title
 * \`\`\`TS
 * ring();
 * \`\`\`
 * @example ring();
 * @remarks <pre>ring();</pre>
 */`;
    const facts = examplesOf(text).map((it) => [
      it.tag?.id,
      it.form,
      it.language,
      it.caption,
      it.isScript,
    ]);
    expect(facts).to.eql([
      [undefined, 'fenced', 'sh', undefined, false],
      ['example', 'plain', '', 'Plain', true],
      ['example', 'fenced', 'ts', 'With a title', true],
      ['example', 'plain', '', undefined, true],
      ['remarks', 'html', '', undefined, true],
    ]);
  });

  it('finds blocks of several forms in one description', () => {
    const text =
      '/**\n * Usage:\n *\n *     ring();\n *\n * <pre>toll();</pre>\n * ```\n * hush();\n * ```\n */';
    expect(examplesOf(text).map(({ form }) => form)).to.eql(['indented', 'html', 'fenced']);
  });

  for (const code of ['while (true) {}', 'for (;;);', 'await ready', 'throw error']) {
    it(`takes \`${code}\` for a script`, () => {
      expect(examplesOf(`/**\n * @example\n * ${code}\n */`)[0].isScript).to.equal(true);
    });
  }

  it('keeps each character of code at its place in the file', () => {
    const text = '/**\r\n * @example\r\n * ring(...,\r\n *   tone)\r\n * => [1,\r\n *  2]\r\n */';
    const [{ code, start, ellipses, resultLines }] = examplesOf(text);
    expect(code.replace(/\s/g, '')).to.equal('ring(tone)');
    expect(start + code.indexOf('tone')).to.equal(text.indexOf('tone'));
    const shown = [...ellipses, ...resultLines].map((it) => text.slice(it.start, it.end));
    expect(shown).to.eql(['...', '[1,\r\n *  2]']);
  });
});
