import { Checker } from '../../lib/index.ts';
import { inProcess } from '../cli/in-process.ts';

const RULES = { jsDoc: { checkTypes: 'strictNativeCase' } };
const WRONG = '/** @type {String} */ var a;';

function checkerWith(config = {}) {
  const checker = new Checker();
  checker.configure({ ...RULES, ...config });
  return checker;
}

function placesIn(filename, lines, config = {}) {
  const errors = checkerWith(config).checkString([lines].flat().join('\n'), filename);
  return errors.getErrorList().map(({ line, column, rule }) => `${line}:${column} ${rule}`);
}

describe('project/extract', () => {
  it('places the problems of several blocks in the file', () => {
    const page = [
      `<p>😀 &amp;</p><script>${WRONG}</script>`,
      '<SCRIPT>',
      `    ${WRONG}`,
      '</SCRIPT >',
    ];
    for (const end of ['\n', '\r\n', '\r']) {
      expect(placesIn('a.html', page.join(end))).to.deep.equal([
        '1:34 check-types',
        '3:15 check-types',
      ]);
    }
  });

  for (const attributes of [
    'type="text/javascript"',
    'type="Application/JavaScript; charset=utf-8"',
    'type=module',
    'type="text/babel"',
    'type="" src=""',
    'data-when="a > b"',
  ]) {
    it(`checks <script ${attributes}>`, () => {
      const page = [`<script ${attributes}>`, WRONG, '</script>'];
      expect(placesIn('a.htm', page)).to.deep.equal(['2:11 check-types']);
    });
  }

  for (const attributes of [
    'src="a.js"',
    'type="importmap"',
    'type="text/x-template"',
    'lang="coffee"',
  ]) {
    it(`skips <script ${attributes}>`, () => {
      expect(placesIn('a.html', `<script ${attributes}>${WRONG}}</script>`)).to.deep.equal([]);
    });
  }

  it('is not misled by tags in comments, text areas, attributes or strings', () => {
    const page = [
      '<!-- <script>}</script> --><textarea><script>}</script></textarea><a title="<script>">',
      '<script>"<script><b>"; a < b;',
      WRONG,
    ];
    expect(placesIn('a.html', page)).to.deep.equal(['3:11 check-types']);
  });

  it('reads the wrappers of old pages and of XHTML', () => {
    const page = [
      '<script><!--',
      WRONG,
      '--></script><script src="a.js"/><script><![CDATA[',
      WRONG,
      ']]></script>',
    ];
    expect(placesIn('a.xhtml', page)).to.deep.equal(['2:11 check-types', '4:11 check-types']);
  });

  it("reads a Vue component's own scripts, each in its language", () => {
    const component = [
      '<template><textarea/><p v-if="a > b">{{ a < b }}<br></p>',
      '<script>{{ rendered</script></template>',
      `<script lang="tsx">let b: B = <b/>;`,
      `${WRONG}</script>`,
      `<script setup lang="ts" generic="T extends A<B>">let c = <C>d;`,
      `${WRONG}</script>`,
    ];
    expect(placesIn('A.vue', component)).to.deep.equal(['4:11 check-types', '6:11 check-types']);
  });

  it("reads a Svelte component's own scripts", () => {
    const component = [
      '<script context="module" lang="ts">export let b: B;',
      `${WRONG}</script>`,
      '{@html `<script>${code}</script>`} {#if a <b}<p>c</p>{/if}',
      '<script>',
      `${WRONG}</script>`,
    ];
    expect(placesIn('A.svelte', component)).to.deep.equal(['2:11 check-types', '5:11 check-types']);
  });

  for (const [name, markup] of [
    ['A.svelte', '{#if a<b}c{/if}'],
    ['A.vue', '<template lang="pug">p(v-if="a<b") c</template>'],
    ['A.vue', '<template>{{ a<b }}</template>'],
    ['A.vue', '<template><p>{{ "<!--" }}{{ "<script>" }}</p></template>'],
  ]) {
    it(`finds the script after ${markup}`, () => {
      expect(placesIn(name, [markup, '<script>', `${WRONG}</script>`])).to.deep.equal([
        '3:11 check-types',
      ]);
    });
  }

  it('keeps a syntax error or a directive to its block', () => {
    const page = [
      '<script>a b</script>',
      `<script>/* jscs:disable */${WRONG}</script>`,
      `<script>${WRONG}</script>`,
    ];
    expect(placesIn('a.html', page)).to.deep.equal(['1:9 parse-error', '3:19 check-types']);
  });

  it('shows the error filter places in the file', () => {
    const page = [`<script>${WRONG}</script>`, `<script>${WRONG}</script>`];
    const errorFilter = ({ line }) => line === 2;
    expect(placesIn('a.html', page, { errorFilter })).to.deep.equal(['2:19 check-types']);
  });

  it('fixes the blocks that parse, and nothing outside them', () => {
    const page = (code) =>
      `<p>${WRONG}</p>\r\n<script>${code}</script><script>}</script>\n<script>\n${code}</script>`;
    const { output, errors } = checkerWith().fixString(page(WRONG), 'a.html');
    expect(output).to.equal(page(WRONG.replace('String', 'string')));
    expect(errors.getErrorList().map(({ rule }) => rule)).to.deep.equal(['parse-error']);
  });

  describe('in a project', () => {
    const page = `<script>\n${WRONG}\n</script>`;
    const names = ['a.html', 'src/b.vue', 'src/c.svelte', 'src/d.tpl'];
    const files = {
      ...Object.fromEntries(names.map((name) => [name, page])),
      'src/e.js': `\n${WRONG}`,
    };
    const reported = (config, args) =>
      inProcess({ ...files, '.jscsrc': { ...RULES, ...config } }).found(args);
    const at = (...names) => names.map((name) => `${name}:2 check-types`);

    it('leaves markup out unless it is named', async () => {
      expect(await reported({}, ['.', 'a.html'])).to.deep.equal(at('src/e.js', 'a.html'));
    });

    it('takes HTML, Vue and Svelte for `true`', async () => {
      expect(await reported({ extract: true }, ['.'])).to.deep.equal(
        at(...names.slice(0, 3), 'src/e.js'),
      );
    });

    it('takes any suffix for a glob, and still reads code as code', async () => {
      expect(await reported({ extract: ['src/**'] }, ['.'])).to.deep.equal(
        at(...names.slice(1), 'src/e.js'),
      );
    });

    it('takes lists of globs for --extract', async () => {
      const args = ['--extract', '*.{vue,php},src/*.tpl', '--extract', '**/*.html', '.'];
      expect(await reported({}, args)).to.deep.equal(
        at('a.html', 'src/b.vue', 'src/d.tpl', 'src/e.js'),
      );
    });
  });
});
