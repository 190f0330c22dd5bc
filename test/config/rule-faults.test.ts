import { inProcess } from '../cli/in-process.ts';
import { sandbox } from '../sandbox.ts';

const ruleThat = (body) =>
  `module.exports = Object.assign((doc, err) => {\n${body}\n}, { scopes: ['comment'], options: { say: {} } });`;
const filesWith = (files, entry = Object.keys(files)[0]) => ({
  ...files,
  '.jscsrc': { additionalRules: [entry], say: true },
  'a.js': '/** A. */',
});

describe('lib/config/module-fault', () => {
  for (const [what, files, status, message] of [
    ['a syntax error in CommonJS', { 'r.cjs': '\nconst a = ;' }, 5, '(at r.cjs:2)'],
    ['a syntax error in an ES module', { 'r.mjs': '\n\nexport const a = ;' }, 5, '(at r.mjs:3)'],
    [
      'a syntax error in an import',
      { 'r.mjs': 'import "./h.mjs";', 'h.mjs': '\n)' },
      5,
      '(at h.mjs:2)',
    ],
    ['a missing export', { 'r.mjs': '\nimport { no } from "node:fs";' }, 5, '(at r.mjs:2)'],
    ['a missing module', { 'r.mjs': '\nimport "./no.mjs";' }, 5, '(at r.mjs:2)'],
    ['a throw on loading', { 'r.mjs': '\nthrow new Error("x");' }, 5, 'x (at r.mjs:2)'],
    [
      'a throw on a file',
      { 'my (rules)/r.cjs': ruleThat('JSON.parse("{")') },
      2,
      '(at my (rules)/r.cjs:2)',
    ],
    ['a thrown string', { 'r.cjs': ruleThat('throw "x"') }, 2, 'failed: x (at r.cjs)'],
    [
      'TypeScript in a CommonJS package',
      { 'r.ts': 'export default 1 as number;', 'package.json': { type: 'commonjs' } },
      5,
      '`.mts`',
    ],
  ]) {
    it(`explains ${what}`, () => {
      const result = sandbox(filesWith(files)).run(['-r', 'unix', 'a.js']);
      expect(result.stdout + result.stderr).to.include(message);
      expect(result.status).to.equal(status);
    });
  }
});

describe('lib/config/user-rules', () => {
  const files = filesWith(
    {
      'lib/rules/validate-jsdoc/say.js': ruleThat('err("Hello")'),
      'lib/rules/validate-jsdoc/words.js': 'exports.words = [];',
      'lib/rules/validate-jsdoc/check-types.js': 'throw new Error("a copy of a built-in rule");',
    },
    'lib/rules/validate-jsdoc.js',
  );

  it("takes lib/rules/validate-jsdoc.js for the author's rules in that folder", async () => {
    expect(await inProcess(files).found(['a.js'])).to.eql(['a.js:1 say']);
  });

  it("lets the directive name jsDoc suppress a user's rule", async () => {
    const { found } = inProcess({ ...files, 'b.js': '// tagwright:disable jsDoc\n/** B. */' });
    expect(await found(['a.js', 'b.js'])).to.eql(['a.js:1 say']);
  });
});
