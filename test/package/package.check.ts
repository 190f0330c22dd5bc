import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { freshClone, installed, linkedToClone, tarball } from './install.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

const WRONG = '/** @param {string} volum */\nfunction ring(volume) {}\n';
const TSC_OPTIONS = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
const TYPED = `
${ENTRY_POINTS.map((name, index) => `export * as entry${index} from '${name}';`).join('\n')}
import { Checker, defineConfig } from 'tagwright';
new Checker().configure(defineConfig({ jsDoc: { checkTypes: true } }));
// @ts-expect-error The value is checked.
defineConfig({ jsDoc: { checkTypes: 'yes' } });
export const line: number = new Checker().checkString('').getErrorList()[0].line;
// @ts-expect-error The types are real, and not \`any\`.
new Checker().checkString(1);
`;
const FILES = {
  'src/a.js': WRONG,
  'src/b.ts': WRONG.replace('(volume)', '(volume: string)'),
  'src/c.html': `<script>${WRONG}</script>`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

function expectSuccess({ status, stdout, stderr }) {
  expect(status, stdout + stderr).to.equal(0);
}

function repository() {
  const folder = freshClone();
  const author = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Snapshot']]) {
    execFileSync('git', args, { cwd: folder, stdio: 'pipe' });
  }
  return `git+${pathToFileURL(folder)}`;
}

describe('the package', () => {
  for (const [command, ...args] of [
    ['publint', '--strict'],
    // `require` of an ES module works from Node 20.19, as the tests below show.
    ['attw', '--profile', 'node16', '--ignore-rules', 'cjs-resolves-to-esm', '--'],
  ]) {
    it(`passes ${command}`, () => {
      const path = resolve('node_modules/.bin', command);
      expectSuccess(spawnSync(path, [...args, tarball()], { encoding: 'utf8' }));
    });
  }

  it("has a plugin whose types are ESLint's", () => {
    const project = installed(
      {
        'a.mts': `import type { Linter } from 'eslint';
          import { defineConfig } from 'eslint/config';
          import tagwright from 'tagwright/eslint';
          export const own: Linter.Config[] = [{ plugins: { tagwright } }];
          export default defineConfig(tagwright.configs.recommended, tagwright.configs['eslint-google']);`,
        'a.cts': `import { defineConfig } from 'eslint/config';
          import tagwright = require('tagwright/eslint');
          export default defineConfig(tagwright.configs.recommended, { plugins: { tagwright } });`,
      },
      [tarball(), resolve('node_modules/eslint')],
    );
    const options = [...TSC_OPTIONS, '--noUncheckedIndexedAccess'];
    expectSuccess(project.exec(resolve('node_modules/.bin/tsc'), ...options, 'a.mts', 'a.cts'));
  });

  it('can be installed from a clone in which nothing is installed yet', () => {
    const { project } = linkedToClone();
    project.write('src/b.ts', FILES['src/b.ts']);
    const { stdout } = project.exec('tagwright', '-r', 'unix', 'src/b.ts');
    expect(stdout).to.match(/^src\/b\.ts:1:21: check-param-names/);
  });

  for (const [origin, source] of [
    ['the tarball', tarball],
    ['a git URL', repository],
  ]) {
    describe(`installed from ${origin}`, () => {
      let project;
      before(() => (project = installed(FILES, [source()])));

      it('runs as a command, with the dependencies that it loads late', () => {
        const args = ['--fix-dry-run', '--extract', '*.html', '-r', 'unix', 'src'];
        const { status, stdout, stderr } = project.exec('tagwright', ...args);
        expect(stderr.match(/^\S+(?=:1:\d+: check-param-names)/gm)).to.deep.equal([
          'src/a.js',
          'src/b.ts',
          'src/c.html',
        ]);
        expect(stdout).to.contain('+/** @param {string} volume */');
        expect(status).to.equal(2);
        expect(project.exec('tagwright', '--version').stdout).to.equal(`${manifest.version}\n`);
      });

      it("has the rules' pages, and the schema that `--init` names", () => {
        expect(project.exec('tagwright', 'rules', 'checkTypes').stdout).to.match(
          /^# check-types\n/,
        );
        expectSuccess(project.exec('tagwright', '--init'));
        const { $schema } = JSON.parse(project.read('tagwright.config.json'));
        const code = "require('tagwright/config.schema.json').title";
        expect(JSON.parse(project.read($schema)).title).to.equal('tagwright config');
        expect(project.exec(process.execPath, '--print', code).stdout).to.equal(
          'tagwright config\n',
        );
      });

      it('runs on threads, and from its cache', () => {
        for (const flag of ['--jobs=2', '--jobs=1']) {
          const { stdout, stderr } = project.exec('tagwright', '--cache', flag, 'src');
          expect(stdout).to.contain('2 code style errors');
          expect(stderr).to.equal('');
        }
        expect(project.read('.tagwrightcache')).to.contain('src/b.ts');
      });

      for (const name of ENTRY_POINTS) {
        it(`loads ${name} by import and by require`, () => {
          const exportsBy = (load) => {
            const code = `Promise.resolve(${load}('${name}')).then((it) => console.log(Object.keys(it).join()))`;
            const result = project.exec(process.execPath, '--eval', code);
            expectSuccess(result);
            return result.stdout.trim().split(',');
          };
          const named = exportsBy('import').filter(
            (key) => !['default', 'module.exports'].includes(key),
          );
          expect(exportsBy('require')).to.include.members(named);
        });
      }

      it('has types for ES modules and for CommonJS, which need nothing more installed', () => {
        const options = [...TSC_OPTIONS, 'typed.mts', 'typed.cts'];
        expectSuccess(project.exec(resolve('node_modules/.bin/tsc'), ...options));
      });
    });
  }

  it('falls back on esprima without its optional dependencies, and says so once', () => {
    const typed = '/** @type {(a: string) => void} */\nlet a;';
    const project = installed({ ...FILES, 'src/d.js': typed }, ['--omit=optional', tarball()]);
    const { stdout, stderr } = project.exec('tagwright', '-r', 'json', 'src');
    const rules = Object.values(JSON.parse(stdout)).map((list) => list.map(({ rule }) => rule));
    expect(rules).to.deep.equal([['check-param-names'], ['parse-error'], []]);
    expect(stderr).to.match(/^tagwright: .*esprima is used instead.*ES2017.*\n$/);
  });
});
