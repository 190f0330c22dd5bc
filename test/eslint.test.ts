import { readFileSync } from 'node:fs';
import { Linter, RuleTester } from 'eslint';
import google from 'eslint-config-google';
import tseslint from 'typescript-eslint';
import plugin, { createPlugin } from '../lib/eslint.ts';
import { Checker, defineRule } from '../lib/index.ts';

const place = ({ line, column, message }) => `${line}:${column} ${message}`;

function configFor(rules, { tagwright = plugin, parser = undefined } = {}) {
  const entries = Object.entries(rules).map(([id, entry]) => [`tagwright/${id}`, entry]);
  return {
    files: ['**/*.?s'],
    plugins: { tagwright },
    rules: Object.fromEntries(entries),
    languageOptions: parser ? { parser } : {},
  };
}

describe('lib/eslint', () => {
  const linter = new Linter();

  describe('gives the same problems as the command', () => {
    const pitfalls = JSON.parse(readFileSync('test/fixtures/pitfalls.json', 'utf8'));
    const ids = Object.keys(plugin.rules).filter(
      (id) => id !== 'disallow-newline-after-description',
    );
    const rules = Object.fromEntries(ids.map((id) => [id, 'error']));
    const checker = new Checker();
    checker.configure({ rules });

    for (const [name, parser] of Object.entries({
      espree: undefined,
      'typescript-eslint': tseslint.parser,
    })) {
      it(`under ${name}`, () => {
        for (const { code, file } of pitfalls.filter((it) => parser || it.file.endsWith('.js'))) {
          const expected = checker.checkString(code, file).getErrorList();
          expect(
            linter.verify(code, configFor(rules, { parser }), file).map(place),
          ).to.have.members(
            expected.map((it) => place({ ...it, column: it.column + 1 })),
            code,
          );
        }
      });
    }
  });

  it('fixes', () => {
    const code = '\uFEFF/**\n * @param {String} b\n * @param {T} a\n */\nfunction f(a, b) {}';
    const config = configFor({ 'check-param-names': 2, 'check-types': [2, 'strictNativeCase'] });
    expect(linter.verifyAndFix(code, config, 'a.js').output).to.equal(
      '\uFEFF/**\n * @param {T} a\n * @param {string} b\n */\nfunction f(a, b) {}',
    );
  });

  it('offers an unsafe fix as a suggestion', () => {
    const code = '/** @param b */ function f(a) {}';
    const [{ fix, suggestions }] = linter.verify(code, plugin.configs.recommended);
    expect(fix).to.be.undefined;
    expect(suggestions).to.eql([
      { desc: 'Rename `b` to `a`', fix: { range: [11, 12], text: 'a' } },
    ]);
  });

  it("makes an advisory report a warning under a preset, and else gives it the rule's level", () => {
    const levels = (config) =>
      linter.verify('/** @Private\n@retruns */', config, 'a.js').map(({ severity }) => severity);
    expect(levels(plugin.configs.recommended)).to.eql([1, 2]);
    expect(levels(configFor({ 'check-tag-spelling': 2 }))).to.eql([2, 2]);
  });

  it('knows the tags that the config declares, where it does', () => {
    const count = (rules) =>
      linter.verify('/** @ticket A-1 */', configFor({ 'check-annotations': 2, ...rules }), 'a.js')
        .length;
    expect([count({}), count({ 'check-custom-tags': [2, { ticket: {} }] }), count({})]).to.eql([
      1, 0, 1,
    ]);
  });

  it('has ESLint refuse a bad option', () => {
    expect(() => linter.verify('', configFor({ 'check-types': [2, 'strict'] }), 'a.js')).to.throw(
      /check-types/,
    );
  });

  it("heeds jscs's directives, and leaves ESLint's to ESLint", () => {
    const code = 'function f() {} // jscs:ignore\nfunction g() {} // eslint-disable-line';
    expect(linter.verify(code, configFor({ 'require-jsdoc': 2 }), 'a.js')).to.eql([]);
  });

  it('brings eslint-config-google back', () => {
    const config = [
      { rules: { ...google.rules, 'valid-jsdoc': 'off', 'require-jsdoc': 'off' } },
      plugin.configs['eslint-google'],
    ];
    expect(linter.verify('export function f() {}\n', config).map(({ ruleId }) => ruleId)).to.eql([
      'tagwright/require-jsdoc',
    ]);
  });

  it('has a config that loads for each preset', () => {
    expect(plugin.configs).to.include.keys('recommended', 'google', 'wikimedia');
    for (const config of Object.values(plugin.configs))
      expect(linter.verify('', config)).to.eql([]);
  });

  describe('createPlugin', () => {
    const rule = defineRule({
      tags: ['owner'],
      options: { ownerIsTeam: { allowedValues: ['web', 'data'] } },
      check(node, tag, err, { value }) {
        if (tag.value !== value) err(`${node.type} on line ${node.loc.start.line}`);
      },
    });

    it("runs a user's rule beside the built-in ones, which know its tag", () => {
      const config = configFor(
        { 'owner-is-team': 2, 'check-annotations': 2 },
        { tagwright: createPlugin([rule]) },
      );
      expect(linter.verify('/** @owner data */\nclass A {}', config, 'a.js').map(place)).to.eql([
        '1:5 ClassDeclaration on line 2',
      ]);
    });

    it("keeps the presets off a user's rule that has the name of a later built-in one", () => {
      const options = { checkModifiers: { allowedValues: [true] } };
      const { configs } = createPlugin([defineRule({ scopes: ['file'], options, check() {} })]);
      expect(configs.recommended.rules).not.to.have.property('tagwright/check-modifiers');
      expect(configs.recommended.rules).to.have.property('tagwright/check-heritage');
    });

    it('refuses a level alone for a rule that needs a value', () => {
      const options = { limit: { schema: { type: 'integer' } } };
      const tagwright = createPlugin([defineRule({ scopes: ['file'], options, check() {} })]);
      expect(() => linter.verify('', configFor({ limit: 2 }, { tagwright }), 'a.js')).to.throw(
        /needs a value.*an integer/,
      );
    });

    it('refuses a schema keyword that the command would not enforce', () => {
      const options = { a: { schema: { items: { type: 'string', pattern: '^a' } } } };
      expect(() => createPlugin([defineRule({ scopes: ['file'], options, check() {} })])).to.throw(
        '`options.a.schema.items` has no key `pattern`',
      );
    });

    it('refuses a malformed rule', () => {
      expect(() => createPlugin([() => {}])).to.throw(/give it `options`/);
    });
  });

  // RuleTester fails a rule that changes the tree, or reads `start` or `end` of its own accord.
  new RuleTester().run('check-param-names, in RuleTester', plugin.rules['check-param-names'], {
    valid: ['/** @param a */ function f(a) {}'],
    invalid: [
      {
        code: '/** @param _a */ function f(a) {}',
        output: '/** @param a */ function f(a) {}',
        errors: 1,
      },
    ],
  });
});
