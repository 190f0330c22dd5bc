import { Checker } from '../../lib/index.ts';
import { findScriptBlocks } from '../../lib/source/script-blocks.ts';

const codeIn = (text, name) => findScriptBlocks(text, name).map((block) => block.text.trim());

const EVERYWHERE = [
  '<PlainText>a</PlainText>',
  '<Textarea/><Title><b>a</b></Title><Script>no()</Script>',
  '<!-- <script>no()</script> -->',
  '<a title="<script>">it\'s</a><br><input value=a/b>',
  '<textarea><script>no()</script></textarea>',
];

/** Markup with no script of the component in it, as the language's compiler agrees. */
const MARKUP = {
  'A.vue': [
    '<i18n>{"hint":"x<y"}</i18n>',
    '<docs>A <textarea>, and <script>no()</script></docs>',
    '<link>a <b</link>',
    '<template lang="pug">p(a="<b") <!-- </template>',
    ...[
      ...EVERYWHERE,
      '<template v-if="a<b"><p/></template><script>no()</script>',
      '{{ { a: { b } }.a<b }} {{ "</template>" }}',
      '<code v-pre>{{</code>',
    ].map((it) => `<template>${it}</template>`),
  ],
  'A.svelte': [
    ...EVERYWHERE,
    '{a < b}{a<b}{a++ / 2}<i>/</i>',
    '{"}"}{/}<p>"/.test(a)}{a /* } <i> */}',
    '{`}${{ a: "<script>" }.a}</div>`}',
    '<b on:click={() => a > b} {...{ c: "}" }} d="e {f ? "<i>" : \'"\'}"/>',
    "<b // it's\n c/>",
    '<svelte:head>\n<script>no()</script></svelte:head>',
    "{#if a}\n<script>no()</script>{:else if /'/.test(a)}{/if}",
    '<textarea>{"</textarea><script>no()</script>"}</textarea>',
    '<ul><li>a<li>b</ul>',
  ],
  'A.astro': [
    ...EVERYWHERE,
    '{a < b}{"<script>no()</script>"}{/* <script>no()</script> */}',
    "{a.map((b) => { return <p>it's {b}<br></p> })}",
    '<b c={a > b} {...d} e=`a>${b}` f="{"/>',
    '<div is:raw>{<script>no()</script></div>',
    '<script type="application/json">{}</script><script src="a"/>',
  ],
};

describe('source/components', () => {
  for (const [name, list] of Object.entries(MARKUP)) {
    for (const markup of list) {
      it(`finds the script of ${name} after ${JSON.stringify(markup)}`, () => {
        const code = 'a({ b: { c }})';
        expect(codeIn(`${markup}<script>${code}</script>`, name)).to.deep.equal([code]);
      });
    }

    it(`reads every prefix of ${name}`, () => {
      const text = `<script>a()</script>${list.join('')}`;
      for (let end = 20; end <= text.length; end++) {
        expect(codeIn(text.slice(0, end), name)[0]).to.equal('a()');
      }
    });
  }

  it('finds a script after an element or a brace that is never closed', () => {
    expect(codeIn('<template><p>{{ a <script>b</script>', 'A.vue')).to.deep.equal(['b']);
    expect(codeIn('<div>{ a <script>b</script>', 'A.svelte')).to.deep.equal(['b']);
  });

  it("gives both of Svelte's scripts the component's language", () => {
    const text =
      '<script module>a</script><script lang="ts" generics="T extends { a: A<B> }">b</script>';
    expect(findScriptBlocks(text, 'A.svelte').map((it) => it.suffix)).to.deep.equal(['.ts', '.ts']);
  });

  describe('Astro', () => {
    for (const code of ['a = `\n---\n`', '/*\n---\n*/ a = /["`]/', "a < b // it's", 'a = `']) {
      it(`finds the frontmatter ${JSON.stringify(code)}`, () => {
        expect(codeIn(`<!-- a -->\n---\n${code}\n---\n<p>a</p>`, 'A.astro')).to.deep.equal([code]);
      });
    }

    it('checks and fixes the frontmatter and the scripts', () => {
      const page = (type) => `---
import A from './A.astro';
export const a: string = await A(import.meta.env);
if (!a) return Astro.redirect('/');
/** @type {${type}} */ let b;
---
<p>/** @type {String} */</p>
{a && <script>/** @type {${type}} */ let c: C;</script>}
<script is:inline>/** @type {${type}} */ let d;</script>`;
      const checker = new Checker();
      checker.configure({ jsDoc: { checkTypes: 'strictNativeCase' } });
      const problems = checker.checkString(page('String'), 'A.astro').getErrorList();
      expect(problems.map(({ line, rule }) => `${line} ${rule}`)).to.deep.equal(
        [5, 8, 9].map((line) => `${line} check-types`),
      );
      expect(checker.fixString(page('String'), 'A.astro').output).to.equal(page('string'));
    });
  });
});
