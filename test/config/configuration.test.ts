import { relative } from 'node:path';
import { ConfigError } from '../../lib/index.ts';
import { sandbox } from '../sandbox.ts';
import { FAULTY, project } from './project.ts';

const TYPES = { jsDoc: { checkTypes: true } };
const BOTH = { jsDoc: { checkTypes: true, checkParamNames: true } };
const configured = (config, files) => project({ '.jscsrc': config, ...files });

describe('lib/config/configuration', () => {
  describe('rules', () => {
    for (const [config, expected] of [
      [{}, ''],
      [{ jsDoc: { 'check-types': true, checkParamNames: null } }, 'check-types'],
      [{ rules: { checkTypes: 1, 'check-param-names': [2] } }, 'check-types? check-param-names'],
      [{ ...BOTH, rules: { checkTypes: 'off' } }, 'check-param-names'],
      [{ ...TYPES, plugins: ['jscs-jsdoc'] }, 'check-types'],
      [{ preset: './base', jsDoc: { checkTypes: false } }, 'check-param-names'],
      [{ preset: './base', rules: { checkTypes: 'warn' } }, 'check-types? check-param-names'],
      [{ preset: './base', jsDoc: false }, ''],
    ]) {
      it(`${JSON.stringify(config)} turns on ${expected || 'nothing'}`, () => {
        expect(configured(config, { 'base.json': BOTH }).reporting()).to.equal(expected);
      });
    }

    it("keeps a preset's value under a new level", () => {
      const { checker } = configured({ preset: 'wikimedia', rules: { checkTypes: 'warn' } });
      const problems = checker.checkString('/** @type {String} */').getErrorList();
      expect(problems).to.deep.similar([{ rule: 'check-types', severity: 'warning' }]);
    });
  });

  describe('presets', () => {
    for (const preset of ['google', 'grunt', 'wikimedia']) {
      it(`${preset} has a jsDoc part`, () => {
        const { reporting, checker } = configured({ preset });
        expect(reporting()).to.include('check-types check-param-names');
        expect(checker.getNotices()).to.be.empty;
      });
    }

    const empty = 'airbnb crockford idiomatic jquery mdcs node-style-guide wordpress';
    for (const preset of empty.split(' ')) {
      it(`${preset} says that it has none`, () => {
        const { reporting, checker } = configured({ preset });
        expect(reporting()).to.equal('');
        expect(checker.getNotices()).to.deep.similar([new RegExp(`${preset}.*no \`jsDoc\``)]);
      });
    }

    for (const [preset, files] of Object.entries({
      './conf/a.json': { 'conf/a.json': { preset: './b.yaml' }, 'conf/b.yaml': TYPES },
      ours: { 'node_modules/jscs-preset-ours/index.json': TYPES },
      '@acme/style': {
        'node_modules/@acme/style/index.js': 'exports.jsDoc = { checkTypes: true };',
      },
    })) {
      it(`finds ${preset}`, () => {
        expect(configured({ preset }, files).reporting()).to.equal('check-types');
      });
    }
  });

  describe('overrides', () => {
    const overrides = [
      { files: ['test/**', '*.spec.js'], excludedFiles: 'keep.js', jsDoc: { checkTypes: false } },
      { files: 'test/strict', rules: { checkTypes: 'warn' } },
    ];
    for (const [name, expected] of Object.entries({
      'a.js': 'check-types',
      'src/test/a.js': 'check-types',
      'test/.hidden/a.js': '',
      'src/a.spec.js': '',
      'test/keep.js': 'check-types',
      'test/strict/a.js': 'check-types?',
    })) {
      it(`leave ${name} with ${expected || 'nothing'}`, () => {
        expect(configured({ ...TYPES, overrides }).reporting(name)).to.equal(expected);
      });
    }
  });

  describe('files', () => {
    const names = ['a.js', 'b.es6', 'lib/c.ts', 'lib/d.min.js'];
    const files = Object.fromEntries(names.map((name) => [name, '']));
    for (const [config, expected] of [
      [{}, 'a.js lib/c.ts lib/d.min.js'],
      [{ excludeFiles: ['lib'] }, 'a.js'],
      [{ excludeFiles: ['./lib/**', '!lib/c.ts'] }, 'a.js lib/c.ts'],
      [{ excludeFiles: ['**/*.min.js'] }, 'a.js lib/c.ts'],
      [{ fileExtensions: ['.es6', '.ts'] }, 'b.es6 lib/c.ts'],
    ]) {
      it(`${JSON.stringify(config)} selects ${expected}`, async () => {
        const { checker, folder } = configured(config, files);
        const results = await checker.checkPath(folder);
        expect(results.map((it) => relative(folder, it.getFilename())).join(' ')).to.equal(
          expected,
        );
      });
    }
  });

  describe('faults', () => {
    for (const [config, message] of [
      [{ jsDoc: { checkTpyes: true } }, /`jsDoc.checkTpyes`.*did you mean `checkTypes`/],
      [{ jsDoc: { checkTypes: 'strictNative' } }, /`jsDoc.checkTypes`.*true, "strictNativeCase"/],
      [{ jsDoc: true }, /`jsDoc` cannot be true/],
      [{ rules: { checkTypes: 'warning' } }, /`rules.checkTypes`.*"warn"/],
      [{ checkTypes: true }, /belongs inside `jsDoc`/],
      [{ exludeFiles: [] }, /`exludeFiles`.*did you mean `excludeFiles`/],
      [{ excludeFiles: 'a' }, /`excludeFiles`.*a list/],
      [{ maxErrors: 0 }, /`maxErrors` cannot be 0/],
      [{ parser: 'babel' }, /`parser`.*"oxc", "esprima"/],
      [{ preset: 'gogle' }, /did you mean `google`/],
      [{ preset: './.jscsrc' }, /itself/],
      [{ overrides: [{}] }, /`overrides\[0\]` needs the key `files`/],
      [{ overrides: [{ files: 'a', jsDoc: { checkTypes: 1 } }] }, /`overrides\[0\].jsDoc.check/],
    ]) {
      it(`refuses ${JSON.stringify(config)}`, () => {
        const error = expect(() => configured(config)).to.throw(ConfigError, '.jscsrc: ');
        error.with.property('message').that.matches(message);
      });
    }

    it('names the preset that holds the fault', () => {
      const files = { 'base.json': { jsDoc: { checkTypes: 1 } } };
      expect(() => configured({ preset: './base.json' }, files)).to.throw(/base\.json: /);
    });
  });

  describe('in the command', () => {
    const style = { requireCurlyBraces: true, disallowTabs: true, esnext: true };
    for (const [title, config, args, status, stderr] of [
      ['applies recommended with no config', undefined, [], 2, /^$/],
      ['applies only what a config turns on', {}, [], 0, /^(?![^]*skipped)/],
      ['skips style rules with one notice', { ...style, ...TYPES }, [], 2, /^.*disallowTabs\n$/],
      ['exits 4 on a missing config', {}, ['-c', 'absent.json'], 4, /absent\.json/],
      ['exits 5 on a bad one', { jsDoc: { checkTpyes: true } }, [], 5, /^.*\.jscsrc.*Types`\?\n$/],
    ]) {
      it(title, () => {
        const { run } = sandbox({ 'a.js': FAULTY, ...(config && { '.jscsrc': config }) });
        expect(run([...args, 'a.js'])).to.deep.similar({ status, stderr });
      });
    }
  });
});
