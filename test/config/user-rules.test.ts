import { sandbox } from '../sandbox.ts';

const CODE = '/** @owner me */\nfunction f(req) {\n  req.user = 1;\n}\n';
const tagRule = (name, extra = '') =>
  `Object.assign((node, tag, err) => err('no'), { tags: ['owner'], options: { ${name}: { allowedValues: [true] } }, ${extra} })`;
const CLASS_RULE = `module.exports = class {
  getOptionName() { return 'maximumLines'; }
  configure(limit) { if (limit < 0) throw new Error('not below 0'); this.limit = limit; }
  check(file, errors) { if (file.getLines().length > this.limit) errors.add('long', this.limit, 0); }
};`;

const project = (config, files) => sandbox({ '.jscsrc': config, 'src/a.js': CODE, ...files });
const problems = (config, files, ...args) => project(config, files).problems([...args, 'src']);

describe("users' rules", () => {
  it("have jscs's links to the parent, if they are classes", () => {
    const rule = `module.exports = class {
      getOptionName() { return 'a'; }
      check(file, errors) {
        file.iterateNodesByType('Literal', (node) => {
          if (node.parentElement === node.parent && node.parentNode.operator) errors.add('no', node);
        });
      }
    };`;
    expect(problems({ additionalRules: ['a.cjs'], a: true }, { 'a.cjs': rule })).to.eql([
      'src/a.js:3 a',
    ]);
  });

  it('load in all shapes from files, folders and globs, relative to the config', () => {
    const files = {
      'lint/a.cjs': `module.exports = ${tagRule('one')};`,
      'lint/deep/b.mjs': `export default function rule(node, err) { if (node.left.property) err('no'); }
        rule.scopes = ['AssignmentExpression']; rule.options = { two: { allowedValues: [true] } };`,
      'more/c.mjs': `export const limit = 1, rule = Object.assign((file, errors) => errors.add('no', 4, 0), { scopes: ['file'], options: { three: {} } });`,
      'more/c.test.js': 'throw new Error();',
    };
    const config = {
      additionalRules: ['lint/**/*.?js', 'lint/a.cjs', 'more', 'lib/rules/validate-jsdoc.js'],
      jsDoc: { one: true, checkAnnotations: true },
      rules: { two: 'warn' },
      three: true,
    };
    const { problems, path } = project(config, files);
    expect(problems(['.'], { cwd: path('src') })).to.eql([
      'a.js:1 one',
      'a.js:3 two',
      'a.js:4 three',
    ]);
  });

  it('load from --rulesdir, and make their tags known only when on', () => {
    const files = { 'lint/a.js': `module.exports = ${tagRule('one')};` };
    expect(problems({ jsDoc: { checkAnnotations: true } }, files, '--rulesdir', 'lint')).to.eql([
      'src/a.js:1 check-annotations',
    ]);
  });

  it("may be classes, as jscs's are, with a value for each override", () => {
    const config = {
      additionalRules: ['r.js'],
      maximumLines: 2,
      overrides: [{ files: 'b.js', rules: { 'maximum-lines': [2, 3] } }],
    };
    expect(problems(config, { 'r.js': CLASS_RULE, 'src/b.js': CODE })).to.eql([
      'src/a.js:2 maximum-lines',
      'src/b.js:3 maximum-lines',
    ]);
  });

  for (const [call, name] of [
    ['file.iterateTokensByType("Keyword")', 'iterateTokensByType'],
    ['errors.assert.sameLine({})', 'assert.sameLine'],
  ]) {
    it(`are told that there is no ${name}`, () => {
      const files = { 'r.js': CLASS_RULE.replace('if (file', `${call}; $&`) };
      const { stdout } = project({ additionalRules: ['r.js'], maximumLines: 2 }, files).run([
        'src',
      ]);
      expect(stdout).to.include(
        `\`maximum-lines\` failed: it calls \`${name}\`, from jscs's token API`,
      );
    });
  }

  it('may be TypeScript where Node runs it', () => {
    const files = { 'r.ts': `const n: number = 1; export default ${tagRule('one')};` };
    const { status, stderr } = project({ additionalRules: ['r.ts'], one: true }, files).run([
      'src',
    ]);
    if (process.features.typescript) expect(status).to.equal(2);
    else expect(stderr).to.match(/r\.ts: Node .* does not run TypeScript/);
  });

  for (const [source, message] of [
    ['module.exports = 1;', 'export a function'],
    ['module.exports = { check() {} };', '`defineRule`'],
    ['module.exports = () => {};', 'give it `options`'],
    [`module.exports = ${tagRule('one', 'tags: undefined')};`, 'give it `scopes` or `tags`'],
    [`module.exports = ${tagRule('one', 'tags: "owner"')};`, '`tags` cannot be "owner"'],
    [`module.exports = ${tagRule('one', 'tags: ["@owner"]')};`, 'without its `@`'],
    [`module.exports = ${tagRule('one', 'scopes: ["fuction"]')};`, 'did you mean `function`'],
    [
      `module.exports = ${tagRule('one', 'scopes: ["CallExpresion"]')};`,
      'did you mean `CallExpression`',
    ],
    [`module.exports = ${tagRule('checkTypes')};`, 'already the name of a built-in rule'],
    [
      `module.exports = [${tagRule('oneTwo')}, ${tagRule('"one-two"')}];`,
      'already the name of the rule in',
    ],
    ['syntax error', 'Unexpected identifier'],
  ]) {
    it(`exit 5 with: ${message}`, () => {
      const { status, stderr } = project({ additionalRules: ['r.js'] }, { 'r.js': source }).run([
        'src',
      ]);
      expect(stderr).to.include('r.js: ').and.include(message);
      expect(status).to.equal(5);
    });
  }

  it('take the place of a later built-in rule of the same name, which presets then leave off', () => {
    const files = { 'r.js': `module.exports = ${tagRule('checkModifiers')};` };
    const config = { preset: 'strict', additionalRules: ['r.js'] };
    expect(problems(config, files)).to.eql([]);
    expect(problems({ ...config, jsDoc: { checkModifiers: true } }, files)).to.eql([
      'src/a.js:1 check-modifiers',
    ]);
  });

  it('exit 5 when missing, or when a class refuses its value', () => {
    expect(project({ additionalRules: ['r.js'] }).run(['src']).stderr).to.include(
      'no rules at `r.js`',
    );
    const refusing = project(
      { additionalRules: ['r.js'], maximumLines: -1 },
      { 'r.js': CLASS_RULE },
    );
    expect(refusing.run(['src'])).to.deep.similar({
      status: 5,
      stderr: /`maximumLines`: not below 0/,
    });
  });
});

describe('plugins', () => {
  const files = {
    'node_modules/tagwright-plugin-acme/package.json': {
      type: 'module',
      exports: { import: './main.js' },
    },
    'node_modules/tagwright-plugin-acme/main.js': `
      export const rules = { first: ${tagRule('one')}, two: ${tagRule('two')} };
      export const rulesConfig = { first: 'warn' };
      export const presets = { acme: { jsDoc: { two: true } } };
      export const dictionaries = { acme: { team: 'some' } };`,
  };

  it('turn on their default rules, unless the config says otherwise', () => {
    expect(problems({ plugins: ['acme'] }, files)).to.eql(['src/a.js:1 one']);
    expect(problems({ plugins: ['tagwright-plugin-acme'], rules: { one: 'off' } }, files)).to.eql(
      [],
    );
  });

  it('bring presets and dictionaries', () => {
    const config = { plugins: ['acme'], preset: 'acme', jsDoc: { checkAnnotations: 'acme' } };
    expect(problems(config, { ...files, 'src/b.js': '/** @team a */\n/** @since 1 */' })).to.eql([
      'src/a.js:1 one',
      'src/a.js:1 two',
      'src/b.js:2 check-annotations',
    ]);
  });

  it("may be functions, as jscs's are", () => {
    const plugin = {
      'r.js': CLASS_RULE,
      'p.js': 'module.exports = (host) => host.registerRule(require("./r.js"));',
    };
    expect(problems({ plugins: ['./p.js'], maximumLines: 1 }, plugin)).to.eql([
      'src/a.js:1 maximum-lines',
    ]);
  });

  for (const [source, message] of [
    [undefined, 'the plugin `./p.js` is not installed'],
    ['exports.other = 1;', 'a plugin must export at least one of'],
    ['exports.presets = { google: {} };', 'already the name of a preset'],
    ['exports.dictionaries = { a: { b: 1 } };', '`dictionaries.a.b` cannot be 1'],
    ['exports.rulesConfig = { nothing: 2 };', '`rules.nothing` is not a rule'],
  ]) {
    it(`exit 5 with: ${message}`, () => {
      const { status, stderr } = project({ plugins: ['./p.js'] }, source && { 'p.js': source }).run(
        ['src'],
      );
      expect(stderr).to.include(message);
      expect(status).to.equal(5);
    });
  }
});
