import fs from 'node:fs';
import { inProcess } from './in-process.ts';

const CONFIG = 'tagwright.config.json';
/** It lacks the type and the description of a parameter, on line 3. */
const BARE = '/**\n * Rings.\n * @param tone\n */\nexport function ring(tone) {}\n';
const TYPE = 'jsdoc/require-param-type';
const DESCRIPTION = 'jsdoc/require-param-description';

async function initialized(files, ...args) {
  const project = inProcess(files);
  const result = await project.call(['--init', ...args]);
  const config = fs.existsSync(project.path(CONFIG)) ? JSON.parse(project.read(CONFIG)) : undefined;
  delete config?.$schema;
  const levels = async () => {
    const { stdout } = await project.call(['--reporter', 'json', '.']);
    return Object.entries(JSON.parse(stdout)).flatMap(([file, problems]) =>
      problems.map(({ rule, severity }) => `${file} ${rule} ${severity}`),
    );
  };
  const reportedFiles = async () => [...new Set((await levels()).map((it) => it.split(' ')[0]))];
  return { ...project, ...result, config, levels, reportedFiles };
}

const flat = (...configs) => ({ 'eslint.config.mjs': `export default ${JSON.stringify(configs)}` });
const bare = (...paths) => Object.fromEntries(paths.map((path) => [path, BARE]));

describe('--init', () => {
  describe('with nothing to read', () => {
    it('writes a config with `recommended`', async () => {
      const { status, stdout, config } = await initialized({});
      expect(config).to.eql({ preset: 'recommended' });
      expect(stdout).to.include('npx tagwright .');
      expect(status).to.equal(0);
    });

    it('does the same for an ESLint config with no rules for comments, and keeps its ignores', async () => {
      const files = flat({ ignores: ['dist/'] }, { rules: { eqeqeq: 2, 'id-length': 2 } });
      const { config, stdout } = await initialized(files);
      expect(config).to.eql({ preset: 'recommended', excludeFiles: ['dist/'] });
      expect(stdout).to.include('eslint.config.mjs has no rules for doc comments');
    });

    for (const code of ['', 'export const unused = [];', 'export default [];']) {
      it(`takes ${JSON.stringify(code)} for an empty flat config`, async () => {
        const files = { 'eslint.config.mjs': code };
        const { status, config, stdout } = await initialized(files);
        expect(config).to.eql({ preset: 'recommended' });
        expect(stdout).to.include('eslint.config.mjs has no rules for doc comments');
        expect(status).to.equal(0);
        const named = await initialized(files, '--from', 'eslint.config.mjs');
        expect(named.stdout).to.include('0 rules');
        expect(named.status).to.equal(0);
      });
    }

    it('takes the first config that has such rules', async () => {
      const { config } = await initialized({ ...flat({}), '.jscsrc': { preset: 'google' } });
      expect(config).to.eql({ preset: 'google' });
    });
  });

  describe('refuses', () => {
    for (const name of [CONFIG, 'tagwright.config.mjs']) {
      it(`to write where ${name} is`, async () => {
        const project = inProcess({ [name]: 'mine' });
        const { status, stderr } = await project.call(['--init']);
        expect(stderr).to.include(`${name} already exists`);
        expect(status).to.equal(5);
        expect(fs.readdirSync(project.folder)).to.eql([name]);
        expect(project.read(name)).to.equal('mine');
      });
    }

    for (const [what, files, args, status, cause] of [
      [
        'a source that is not there',
        {},
        ['--from', 'gone.json'],
        4,
        /gone\.json: there is no such/,
      ],
      ['broken JSON', { '.eslintrc.json': '{ "rules": ' }, [], 5, /\.eslintrc\.json: invalid JSON/],
      [
        'a syntax error',
        { 'eslint.config.js': '\nexport default [' },
        [],
        5,
        /eslint\.config\.js:2: /,
      ],
      ['a config that throws', { 'eslint.config.js': 'throw Error("boom")' }, [], 5, /\.js: boom/],
      [
        'a missing package',
        { 'eslint.config.js': 'import "kiln"' },
        [],
        5,
        /`kiln` is not installed/,
      ],
      [
        'a list with a missing config',
        { 'eslint.config.mjs': 'export default [undefined]' },
        [],
        5,
        /`config\[0\]` cannot be undefined/,
      ],
      [
        'a bad level',
        flat({ rules: { [TYPE]: 'loud' } }),
        [],
        5,
        /require-param-type` cannot be "loud"/,
      ],
      [
        'a bad option',
        flat({ rules: { 'jsdoc/check-tag-names': [2, { definedTags: 5 }] } }),
        [],
        5,
        /definedTags/,
      ],
      [
        'a string for a list',
        flat({ rules: { 'jsdoc/check-tag-names': [2, { definedTags: 'kiln' }] } }),
        [],
        5,
        /definedTags/,
      ],
      [
        'a string for a number',
        flat({ rules: { 'jsdoc/tag-lines': [2, 'any', { startLines: 'one' }] } }),
        [],
        5,
        /startLines/,
      ],
      [
        'a bad selector',
        flat({ rules: { 'jsdoc/require-jsdoc': [2, { contexts: ['a >'] }] } }),
        [],
        5,
        /a >/,
      ],
      ['a base that is not there', { '.eslintrc': { extends: './a.json' } }, [], 5, /\.\/a\.json/],
      ['a path', {}, ['src'], 5, /accepts only `--from <path>`, not `src`/],
    ]) {
      it(`${what}, and writes nothing`, async () => {
        const result = await initialized(files, ...args);
        expect(result.stderr).to.match(cause);
        expect(result).to.include({ status, config: undefined });
      });
    }

    it('`--from` alone', async () => {
      const { stderr } = await inProcess().call(['--from', 'a.json']);
      expect(stderr).to.include('`--from` needs `--init`');
    });
  });

  describe('reads', () => {
    const rules = { [TYPE]: 'error', [DESCRIPTION]: 1, 'jsdoc/tag-lines': 'off', semi: 2 };
    const json = JSON.stringify({ rules });
    for (const [name, content, ...args] of [
      ['eslint.config.js', `export default await Promise.resolve([${json}]);`],
      [
        'eslint.config.cjs',
        `const plugins = { jsdoc: require('eslint-plugin-jsdoc') }; module.exports = [{ plugins }, ${json}];`,
      ],
      [
        'eslint.config.ts',
        `import type { Linter } from 'eslint'; export default [${json}] satisfies Linter.Config[];`,
      ],
      ['eslint.config.mjs', `export default ${json};`],
      ['.eslintrc.js', `module.exports = ${json};`],
      ['.eslintrc.yml', `rules:\n  ${TYPE}: error\n  ${DESCRIPTION}: warn\n`],
      ['.eslintrc', `// Ours.\n${json}`],
      ['package.json', { eslintConfig: { root: true, rules } }],
      ['.oxlintrc.json', { rules: { 'require-param-type': 'deny', [DESCRIPTION]: 'warn' } }],
      ['config/lint.json', json, '--from', 'config/lint.json'],
      ['config/lint.mjs', `export default [${json}];`, '--from', 'config/lint.mjs'],
    ]) {
      it(name, async () => {
        const { status, levels } = await initialized({ [name]: content, ...bare('a.js') }, ...args);
        expect(status).to.equal(0);
        expect(await levels()).to.eql([
          'a.js require-param-description warning',
          'a.js require-param-types error',
        ]);
      });
    }

    it('a config that imports its own files and installed packages', async () => {
      const { config } = await initialized({
        'eslint.config.mjs': `import docs from './lint/docs.ts'; import shared from 'shared'; export default [docs, shared];`,
        'lint/docs.ts': `import fs from 'node:fs'; export default JSON.parse(fs.readFileSync(import.meta.dirname + '/rules.json', 'utf8') as string);`,
        'lint/rules.json': { rules: { 'valid-jsdoc': ['warn', { requireReturn: false }] } },
        'node_modules/shared/index.js': `module.exports = { rules: { 'tagwright/check-links': 2 } };`,
      });
      expect(config.rules).to.eql({
        'check-links': ['error', true],
        'valid-jsdoc': ['warn', { requireReturn: false }],
      });
    });

    it('a .jscsrc, less its style rules', async () => {
      const jsDoc = { checkParamNames: true };
      const jscsrc = {
        preset: 'airbnb',
        esnext: true,
        requireSemicolons: true,
        jsDoc,
        excludeFiles: ['out/**'],
      };
      const { status, stdout, config } = await initialized(
        { 'lib/.jscsrc': jscsrc },
        '--from',
        'lib/.jscsrc',
      );
      expect(config).to.eql({ jsDoc, excludeFiles: ['lib/out/**'] });
      expect(stdout).to.include('requireSemicolons');
      expect(status).to.equal(0);
    });

    it("the rules that oxlint's categories turn on", async () => {
      const oxlintrc = {
        extends: ['./base.json'],
        categories: { correctness: 'off' },
        rules: { [TYPE]: 'allow' },
      };
      const base = { plugins: ['jsdoc'], categories: { pedantic: 'error' } };
      const { levels } = await initialized({
        '.oxlintrc.json': oxlintrc,
        'base.json': base,
        ...bare('a.js'),
      });
      expect(await levels()).to.eql(['a.js require-param-description error']);
    });
  });

  describe("gives one preset for one of the plugin's", () => {
    const changes = JSON.stringify({ 'jsdoc/require-jsdoc': 'off', [DESCRIPTION]: 'error' });
    const imports = `import plugin, { jsdoc } from 'eslint-plugin-jsdoc'; import { defineConfig } from 'eslint/config';`;
    for (const [name, content] of [
      ['.eslintrc', `{ "extends": "plugin:jsdoc/recommended-typescript", "rules": ${changes} }`],
      [
        'eslint.config.js',
        `${imports} export default [plugin.configs['flat/recommended-typescript'], { rules: ${changes} }];`,
      ],
      [
        'eslint.config.mjs',
        `${imports} export default [jsdoc({ config: 'flat/recommended-typescript', rules: ${changes} })];`,
      ],
      [
        'eslint.config.mts',
        `${imports} export default defineConfig({ plugins: { jsdoc: plugin }, extends: ['jsdoc/recommended-typescript'], rules: ${changes} });`,
      ],
    ]) {
      it(`in ${name}`, async () => {
        const { status, stdout, config } = await initialized({ [name]: content });
        expect(config).to.deep.include({
          preset: 'eslint-jsdoc/recommended-typescript',
          rules: { 'enforce-existence': 'off', 'require-param-description': 'error' },
        });
        expect(stdout).to.include(
          '"preset": ["recommended", "eslint-jsdoc/recommended-typescript"]',
        );
        expect(status).to.equal(0);
      });
    }

    it('in each override', async () => {
      const { config } = await initialized({
        'eslint.config.js': `${imports} export default plugin.configs['flat/recommended-mixed'];`,
      });
      expect(config).to.eql({
        overrides: [
          {
            files: ['**/*.{js,jsx,cjs,mjs}'],
            preset: 'eslint-jsdoc/recommended-typescript-flavor',
          },
          { files: ['**/*.{ts,tsx,cts,mts}'], preset: 'eslint-jsdoc/recommended-typescript' },
        ],
      });
    });
  });

  describe('checks the files that ESLint checks', () => {
    const FILES = bare('a.js', 'a.spec.js', 'src/b.js', 'src/deep/c.js', 'test/d.js', 'dist/e.js');
    const rules = { [TYPE]: 2 };
    const eslintrc = (config) => ({ '.eslintrc.json': { root: true, ...config } });
    for (const [source, expected] of [
      [flat({ files: ['*.js'], rules }), 'a.js a.spec.js'],
      [flat({ files: ['src/*', 'test'], rules }), 'src/b.js'],
      [flat({ files: [['src/**', '**/c.js']], rules }), 'src/deep/c.js'],
      [flat({ ignores: ['**/*.js', '!src/**'], rules }), 'src/b.js src/deep/c.js'],
      [flat({ basePath: 'src', files: ['*.js'], rules }), 'src/b.js'],
      [flat({ ignores: ['dist', '*.js', 'src/deep/'] }, { rules }), 'src/b.js test/d.js'],
      [flat({ ignores: ['*/'] }, { rules }), 'a.js a.spec.js'],
      [flat({ ignores: ['*', '!src', 'src/*/'] }, { rules }), 'src/b.js'],
      [flat({ ignores: ['**/*', '!**/*/', '!**/c.js'] }, { rules }), 'src/deep/c.js'],
      [eslintrc({ rules, ignorePatterns: ['*', '!*/', '!b.js'] }), 'src/b.js'],
      [
        flat({ files: ['test/**'], rules: { [TYPE]: 0 } }, { ignores: ['src', '*.js'] }, { rules }),
        'dist/e.js test/d.js',
      ],
      [
        flat({ files: ['src/**'], rules }, { files: ['**/b.js'], rules: { [TYPE]: 0 } }),
        'src/deep/c.js',
      ],
      [eslintrc({ overrides: [{ files: 'c.js', rules }] }), 'src/deep/c.js'],
      [
        eslintrc({ overrides: [{ files: '!*.spec.js', excludedFiles: '*/**/*.js', rules }] }),
        'a.js',
      ],
      [
        eslintrc({ overrides: [{ files: 'src/**', overrides: [{ files: 'b.js', rules }] }] }),
        'src/b.js',
      ],
      [
        {
          ...eslintrc({ rules, ignorePatterns: ['deep', '/*.js'] }),
          '.eslintignore': '# Built.\ndist/\r\n',
        },
        'src/b.js test/d.js',
      ],
      [
        { ...eslintrc({}), 'src/.eslintrc': { rules }, 'src/deep/.eslintrc': { root: true } },
        'src/b.js',
      ],
      [
        {
          '.oxlintrc.json': {
            ignorePatterns: ['deep/'],
            overrides: [{ files: ['[bc].js'], rules }],
          },
        },
        'src/b.js',
      ],
    ]) {
      it(JSON.stringify(source).replaceAll('\\"', '"'), async () => {
        const { reportedFiles } = await initialized({ ...source, ...FILES });
        expect((await reportedFiles()).join(' ')).to.equal(expected);
      });
    }

    it('from a config in the folder above', async () => {
      const source = flat(
        { ignores: ['src/deep', 'dist'] },
        { files: ['src/**/*.js', 'test/*'], rules },
      );
      const project = inProcess({ ...source, ...FILES });
      const cwd = project.path('src');
      await project.call(['--init', '--from', '../eslint.config.mjs'], { cwd });
      expect(await project.found(['.'], { cwd })).to.eql(['b.js:3 require-param-types']);
    });
  });

  it('joins an option of one block with a setting of another', async () => {
    const code = '/**\n * @kiln\n * @return {string} The glaze.\n */\nfunction glaze() {}\n';
    const { found } = await initialized({
      ...flat(
        { rules: { 'jsdoc/check-tag-names': 2 } },
        { files: ['src/**'], rules: { 'jsdoc/check-tag-names': [2, { definedTags: ['kiln'] }] } },
        {
          files: ['**/old*.js'],
          settings: { jsdoc: { tagNamePreference: { returns: 'return' } } },
        },
      ),
      ...Object.fromEntries(['a.js', 'old.js', 'src/a.js', 'src/old.js'].map((it) => [it, code])),
    });
    expect((await found()).map((it) => it.split(' ')[0])).to.eql([
      'a.js:2',
      'a.js:3',
      'old.js:2',
      'src/a.js:3',
    ]);
  });

  it('gives each of the rules that one of ours stands for its own level', async () => {
    const rules = { 'jsdoc/require-property-type': 2, 'jsdoc/require-property-description': 1 };
    const { levels } = await initialized({
      ...flat({ rules }),
      'a.js': '/**\n * @typedef {object} A\n * @property a The one.\n * @property {A} b\n */',
    });
    expect((await levels()).map((it) => it.split(' ')[2])).to.eql(['error', 'warning']);
  });

  it('ignores private comments for all but the rules that the plugin still runs', async () => {
    const settings = { jsdoc: { ignorePrivate: true } };
    const { found } = await initialized({
      ...flat({ rules: { [TYPE]: 2, 'jsdoc/check-access': 2 }, settings }),
      'a.js': BARE.replace('Rings.', '@private'),
      'b.js': BARE.replace('Rings.', '@access private\n * @public'),
      'c.js': BARE,
    });
    expect((await found()).map((it) => it.replace(/:\d+/, ''))).to.eql([
      'b.js check-access-conflicts',
      'c.js require-param-types',
    ]);
  });

  it('passes over the comments that the plugin does not take for doc comments', async () => {
    const { found } = await initialized({
      ...flat({ rules: { 'jsdoc/check-tag-names': 2, 'jsdoc/require-jsdoc': 2 } }),
      'a.js': '/*****\n * @kiln\n *****/\nfunction fire() {}\n/**@kiln*/\n/** @kiln */',
    });
    expect(await found()).to.eql(['a.js:4 enforce-existence', 'a.js:6 check-annotations']);
  });

  it("takes the team's own globals for types, and leaves room for `recommended`", async () => {
    const languageOptions = {
      globals: { Kiln: 'readonly', window: true, describe: true, Old: 'off' },
    };
    const { config, write, found } = await initialized({
      ...flat({ languageOptions, rules: { 'jsdoc/no-undefined-types': 2 } }),
      'a.js':
        '/** @type {Kiln} */\n/** @type {Old} */\n/** {@link Bell#rign} */\nclass Bell { ring() {} }',
    });
    expect(config.rules['check-type-names/file'][1].globals).to.eql(['Kiln']);
    expect(await found()).to.eql(['a.js:2 check-type-names']);
    write(CONFIG, { ...config, preset: 'recommended' });
    expect(await found()).to.eql(['a.js:2 check-type-names', 'a.js:3 check-links']);
  });

  it('names what it leaves out, and exits 2', async () => {
    const { status, stdout, levels } = await initialized({
      ...flat({
        rules: {
          'tsdoc/syntax': 2,
          'jsdoc/informative-docs': 2,
          'jsdoc/match-name': 0,
          [TYPE]: [2, { kiln: 1 }],
        },
        settings: { jsdoc: { maxLines: 3, minLines: 0 } },
      }),
      ...bare('a.js'),
    });
    const leftOut = /Not migrated:\n((?: {2}.*\n)+)/.exec(stdout)[1].match(/^ {2}[^:]+(?=: \w)/gm);
    expect(leftOut.map((it) => it.trim())).to.have.members([
      'tsdoc/syntax',
      'jsdoc/informative-docs',
      `${TYPE}, option kiln`,
      'settings.jsdoc.maxLines',
    ]);
    expect(status).to.equal(2);
    expect(await levels()).to.eql(['a.js require-param-types error']);
  });

  for (const [rule, ours] of [
    ['check-examples', '`check-examples`'],
    ['newline-after-description', '`require-newline-after-description`'],
  ]) {
    it(`names the rule to turn on for jsdoc/${rule}`, async () => {
      const { status, stdout } = await initialized(flat({ rules: { [`jsdoc/${rule}`]: 2 } }));
      expect(stdout).to.match(new RegExp(`jsdoc/${rule}: .*turn on ${ours}`));
      expect(status).to.equal(2);
    });
  }

  for (const [template, leftOut, kept] of [
    ['generic', ['check-template-names', 'require-template'], []],
    ['typeParam', ['check-template-names'], ['require-template']],
    ['template', [], ['check-template-names/unused', 'require-template']],
  ]) {
    it(`names the rules that cannot read \`@template\` as \`@${template}\``, async () => {
      const { status, stdout, config } = await initialized(
        flat({
          rules: { 'jsdoc/check-template-names': 2, 'jsdoc/require-template': 2 },
          settings: { jsdoc: { tagNamePreference: { template } } },
        }),
      );
      expect(stdout.match(/[\w-]+(?=: `tagNamePreference` renames)/g) ?? []).to.eql(leftOut);
      expect(Object.keys(config.rules ?? {})).to.have.members(kept);
      expect(status).to.equal(leftOut.length > 0 ? 2 : 0);
    });
  }

  it('writes an ignore pattern once if two sources have it', async () => {
    const { config, reportedFiles } = await initialized({
      '.eslintrc': { ignorePatterns: ['*.min.js', '!a.min.js'], rules: { [TYPE]: 2 } },
      '.eslintignore': '*.min.js',
      ...bare('a.js', 'a.min.js'),
    });
    expect(config.excludeFiles.filter((it) => it.includes('min'))).to.eql([
      '!**/a.min.js',
      '**/*.min.js',
    ]);
    expect(await reportedFiles()).to.eql(['a.js']);
  });

  it('names a shared config that is not installed', async () => {
    const { status, stdout } = await initialized({
      '.eslintrc': { extends: 'kiln', rules: { [TYPE]: 2 } },
    });
    expect(stdout).to.include('extends: kiln: `eslint-config-kiln` is not installed');
    expect(status).to.equal(2);
  });

  describe("keeps the plugin's directives working", () => {
    const rules = Object.fromEntries(
      [
        'require-param',
        'require-param-type',
        'require-jsdoc',
        'require-property-type',
        'require-property-description',
      ].map((it) => [`jsdoc/${it}`, 2]),
    );
    const UNDOCUMENTED = '/**\n * Rings.\n */\nfunction ring(\n  tone,\n) {}\n';
    const TYPEDEF = '/**\n * @typedef {object} A\n * @property a\n */\n';
    for (const [code, ...expected] of [
      [UNDOCUMENTED, 'check-param-existence'],
      [
        `// eslint-disable-next-line jsdoc/require-param -- Old.\n${UNDOCUMENTED}${UNDOCUMENTED}`,
        'check-param-existence',
      ],
      [
        `/* eslint-disable jsdoc/require-param */\n${UNDOCUMENTED.replace('ring(', 'ring( /* eslint-enable */')}`,
      ],
      ['// eslint-disable-next-line jsdoc/require-jsdoc\nexport function ring() {}'],
      [
        '// eslint-disable-next-line\n/**\n * Rings.\n * @returns {string} A note.\n */\nexport function ring() {}',
      ],
      [`/* eslint-disable ${TYPE} */\n${BARE}`],
      [`// eslint-disable-next-line ${TYPE}\n${BARE}`, 'require-param-types'],
      [`/* eslint-disable jsdoc/require-param */\n${BARE}`, 'require-param-types'],
      [
        `/* eslint-disable jsdoc/require-property-type */\n${TYPEDEF}`,
        'require-complete-properties',
      ],
      [
        `/* eslint-disable jsdoc/require-property-type, jsdoc/require-property-description */\n${TYPEDEF}`,
      ],
      [`/* eslint ${TYPE}: "off" */\n${BARE}`],
      [`/* eslint ${DESCRIPTION}: "error" */\n${BARE}`, 'require-param-types'],
      [
        '/* eslint jsdoc/require-jsdoc: [2, { require: { ClassDeclaration: true } }] */\nclass A {}',
        'enforce-existence',
      ],
    ]) {
      it(JSON.stringify(code), async () => {
        const { levels } = await initialized({ ...flat({ rules }), 'a.js': code });
        expect((await levels()).map((it) => it.split(' ')[1])).to.eql(expected);
      });
    }
  });
});
