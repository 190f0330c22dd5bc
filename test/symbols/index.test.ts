import fs from 'node:fs';
import { Linter } from 'eslint';
import plugin from '../../lib/eslint.ts';
import { Checker, measureCoverage } from '../../lib/index.ts';
import { defineRule } from '../../lib/rule.ts';
import { summarize } from '../../lib/symbols/summarize.ts';
import { FileSymbols } from '../../lib/symbols/file-symbols.ts';
import { parseWholeFile } from '../../lib/source/whole-file.ts';
import { sandbox } from '../sandbox.ts';

const CODE = `/** {@link Bell#ring}, {@link Bell#hush} and [notes](./notes.md).
 * @type {import('./all.js').Tone | Belfry} */
export let a;
`;
const FILES = {
  'package.json': { name: 'tower' },
  'a.js': CODE,
  'all.js': "export * from './bell.js';",
  'bell.js': 'export class Bell { ring() {} }\nexport class Tone {}',
  'other.js': 'export class Belfrey {}',
  'notes.md': '',
};
const BEFORE = ['1:31 check-links', '2:37 check-type-names'];
/** Each change to another file, with the problems of `a.js` after it. */
const CHANGES = [
  [
    'bell.js',
    'export class Bell { hush() {} }\nexport class Tone {}',
    ['1:12 check-links', BEFORE[1]],
  ],
  ['all.js', 'export {};', ['1:12 check-links', '2:11 check-type-names', BEFORE[1]]],
  ['new.js', 'export class Belfry {}', ['1:12 check-links', '2:11 check-type-names']],
  ['notes.md', null, ['1:12 check-links', '1:54 check-links', '2:11 check-type-names']],
];

describe('lib/symbols', () => {
  const place = ({ line, column, rule, ruleId = rule }) =>
    `${line}:${column} ${ruleId.replace('tagwright/', '')}`;
  const command =
    (...args) =>
    (project) =>
    () =>
      JSON.parse(project.run(['-r', 'json', ...args]).stdout)['a.js'].map(place);

  it('takes the text that is being checked, and not the copy that it has searched', () => {
    const code = (name) =>
      `/** Calls {@link ring}, like {@link Belfry}. */\nexport const a = tower.${name};\n`;
    const project = sandbox({ ...FILES, 'a.js': code('ring'), 'bell.js': '' });
    const checker = new Checker();
    checker.configure({ jsDoc: { checkLinks: true } });
    const brokenIn = (text) =>
      checker
        .checkString(text, project.path('a.js'))
        .getErrorList()
        .map(({ message }) => /`(\w+)`/.exec(message)[1]);
    expect(brokenIn(code('ring'))).to.eql(['Belfry']);
    expect(brokenIn(code('hush'))).to.eql(['ring', 'Belfry']);
  });

  for (const [how, start] of Object.entries({
    'named alone': command('a.js'),
    'with its whole project': command('.'),
    'under --jobs': command('--jobs', '2', 'all.js', 'a.js'),
    'from --cache': command('--cache', '.'),
    'from a --cache that threads wrote': command('--cache', '--jobs', '2', 'all.js', 'a.js'),
    'through one Checker': (project) => {
      const checker = new Checker();
      return () =>
        checker
          .checkString(CODE, project.path('a.js'))
          .getErrorList()
          .map((it) => place({ ...it, column: it.column + 1 }));
    },
    'inside one ESLint': (project) => {
      const linter = new Linter({ cwd: project.folder });
      return () => linter.verify(CODE, plugin.configs.recommended, project.path('a.js')).map(place);
    },
  })) {
    it(`gives a file the same report ${how}, as other files change`, () => {
      const project = sandbox(FILES);
      const report = start(project);
      expect(report()).to.eql(BEFORE);
      for (const [name, text, expected] of CHANGES) {
        if (text === null) fs.rmSync(project.path(name));
        else project.write(name, text);
        expect(report(), `after ${name}`).to.eql(expected);
      }
    });
  }

  it('searches neither what is ignored or excluded, nor another package', () => {
    const project = sandbox({
      '.jscsrc': { jsDoc: { checkTypeNames: true }, excludeFiles: ['one/old'] },
      'one/package.json': { name: 'one' },
      'one/.gitignore': 'out',
      'one/src/package.json': { type: 'module' },
      'one/src/a.js':
        '/** @type {Own} */\n/** @type {Out} */\n/** @type {Old} */\n/** @type {Two} */',
      'one/own.js': 'class Own {}',
      'one/out/b.js': 'class Out {}',
      'one/old/b.js': 'class Old {}',
      'two/b.js': 'class Two {}',
    });
    expect(project.problems()).to.eql(
      [2, 3, 4].map((line) => `one/src/a.js:${line} check-type-names`),
    );
  });

  for (const [kind, link] of Object.entries({
    stars: (next) => `export * from './${next}.js';`,
    names: (next) => `export { Bell } from './${next}.js';`,
  })) {
    it(`follows a chain of 5,000 re-exports by ${kind}`, async () => {
      const project = sandbox({
        ...Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`${at}.js`, link(at + 1)])),
        '5000.js': 'export class Bell { ring() {} }',
        'a.js':
          "import { Bell } from './0.js';\n/** {@link Bell#ring} */\n/** {@link Bell#hush} */",
      });
      expect(project.problems(['a.js'])).to.eql(['a.js:3 check-links']);
      expect(await measureCoverage([], { entry: project.path('0.js') })).to.include({ total: 2 });
    });
  }

  it('finds a near name in a scope with more names than a call can take as arguments', () => {
    const names = Array.from({ length: 150_000 }, (_, at) => `v${at}`);
    const project = sandbox({ 'a.js': `/** @type {Belfry} */\nlet ${names};\nclass Belfrey {}` });
    expect(project.problems(['a.js'])).to.eql(['a.js:1 check-type-names']);
  });

  for (const [name, files] of Object.entries({
    'one/package.json': {},
    'one/tsconfig.json': {},
    'base.json': { 'one/tsconfig.json': { extends: ['../base', './tsconfig.json'] } },
  })) {
    it(`says once that ${name} does not parse, whichever thread reads it`, () => {
      const code = "/** @type {import('@/bell').Bell} */";
      const project = sandbox({
        '.jscsrc': { jsDoc: { checkTypeNames: true } },
        'a.js': '',
        'one/b.js': code,
        'one/c.js': code,
        ...files,
        [name]: '{\n  "a" 1 }',
      });
      const notice = `tagwright: cannot read ${project.path(name)}: invalid JSON at line 2, column 7: colon expected; names are resolved without it\n`;
      for (const args of [['.'], ['--jobs', '2', 'a.js', 'one/b.js'], ['--jobs', '2', 'one']])
        expect(project.run(args)).to.include({ status: 0, stderr: notice });
    });
  }

  it("sees the names of a component's other script block", () => {
    const project = sandbox({
      'tagwright.config.json': { extract: ['*.vue'], jsDoc: { checkLinks: true } },
      'a.vue': `<script>\n/** {@link later} {@link gone} */\n</script>\n<script setup>\nconst later = 1;\n</script>`,
    });
    expect(project.problems(['a.vue'])).to.have.length(1);
  });

  it('reports nothing that leads round a circle, or into a file that does not parse', () => {
    const project = sandbox({
      'a.js': `import { A, B, C } from './b.js';\n/** {@link A#x} {@link B#x} {@link C#x} {@link Bad#x} */`,
      'b.js':
        "export { A } from './c.js'; export { C } from './bad.js'; import { D } from './c.js'; export class B extends D { x() {} }",
      'c.js': "export { A } from './b.js'; import { B } from './b.js'; export class D extends B {}",
      'bad.js': 'export class C {} export class Bad {',
    });
    expect(project.problems(['--preset', 'strict', 'a.js'])).to.eql([]);
  });

  it("tells a user's rule what it has found, and calls a comment rule for every comment", () => {
    const answers = [];
    const rule = defineRule({
      scopes: ['comment'],
      options: { ask: {} },
      check: (doc, _err, { index }) => answers.push(index.lookup(doc.description, doc)),
    });
    const project = sandbox({
      'package.json': {},
      'bell.js': '\nexport function ring(a, b = 1) {}',
    });
    const checker = new Checker();
    checker.configure({ additionalRules: [rule], rules: { ask: 'error' } });
    checker.checkString('/** ring */ let a;\n/** Nowhere */\n\n/** Map#x */', project.path('a.js'));
    expect(answers).to.eql([
      {
        status: 'found',
        symbol: {
          name: 'ring',
          longname: 'ring',
          kind: 'function',
          line: 2,
          documented: false,
          arity: { min: 1, max: 2 },
          file: project.path('bell.js'),
        },
      },
      { status: 'missing', what: 'name', name: 'Nowhere', similar: undefined },
      { status: 'unknown' },
    ]);
  });

  it('makes a summary of plain data', () => {
    const file = parseWholeFile(
      "import B from 'b'; export class A extends B { c() {} }",
      'a.js',
      {},
    );
    const summary = summarize(new FileSymbols(file, 'a'));
    expect(structuredClone(summary)).to.eql(summary);
    expect(summary.symbols.map(({ longname }) => longname)).to.eql(['A', 'A#c']);
  });
});
