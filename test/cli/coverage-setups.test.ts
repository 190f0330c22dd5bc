import { coverageOf } from '../metadata/open.ts';
import { inProcess } from './in-process.ts';

const PATHS = { compilerOptions: { paths: { '@/*': ['./src/*'] } } };
const BARE = 'export function a() {}';

describe('cli/coverage set-ups', () => {
  const coverage = (files, ...flags) =>
    inProcess(files).call(['coverage', ...flags, '--entry', Object.keys(files)[0]]);

  for (const [title, files] of Object.entries({
    'a referenced tsconfig': {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { ...PATHS, include: ['src'] },
    },
    'a tsconfig whose base is not installed': { 'tsconfig.json': { ...PATHS, extends: 'gone' } },
  })) {
    it(`follows an alias of ${title}, in a folder named C#, in every command`, async () => {
      const { call, found, path, write } = inProcess();
      for (const [name, content] of Object.entries({
        ...files,
        '.jscsrc': { jsDoc: { checkLinks: true, checkTypeNames: true } },
        'src/i.ts': "export * from '@/a';",
        'src/a.ts': 'export class Bell { ring() {} }',
        'src/b.js': `import { Bell } from './i';
          /** {@link Bell#ring} */
          /** {@link Bell#hush} */
          /** @type {import('@/a').Bel} */`,
      }))
        write(`C#/${name}`, content);
      const cwd = path('C#');
      const result = await call(['coverage', '--min', '100', '--entry', 'src/i.ts'], { cwd });
      expect(result.stdout).to.contain('0/2  src/a.ts');
      expect(result.status).to.equal(2);
      expect(await found(['src'], { cwd })).to.eql([
        'src/b.js:3 check-links',
        'src/b.js:4 check-type-names',
      ]);
    });
  }

  it('runs an example that imports by `paths` and by `imports`, in a folder named C#', () => {
    const { run, path } = inProcess({
      'C#/.jscsrc': { jsDoc: { checkParamNames: true } },
      'C#/package.json': { imports: { '#*': './out/*.js' } },
      'C#/tsconfig.json': { compilerOptions: { ...PATHS.compilerOptions, outDir: 'out' } },
      'C#/src/two.ts': 'export default 2;',
      'C#/src/a.ts': `import a from '@/two'; import b from '#two';
        /** @example sum() // => 5 */
        export const sum = () => a + b;`,
    });
    const { stdout } = run(['--run-examples', 'src'], { cwd: path('C#') });
    expect(stdout).to.contain('The example shows `5`, but the result is `4`');
  });

  it('names a re-export that leads nowhere, and fails only with --min', async () => {
    const files = { 'i.js': "/** d */ export let a;\nexport * from '@/gone';" };
    const notice =
      'tagwright: i.js:2: `@/gone` is not counted: cannot find it; install the package, or add the alias to `paths` in tsconfig.json\n';
    expect(await coverage(files)).to.include({ status: 0, stderr: notice });
    expect(await coverage(files, '--min', '50')).to.include({
      status: 2,
      stderr: `${notice}tagwright: \`--min\` failed because a re-export cannot be resolved\n`,
    });
  });

  it('names a component once, and fails only if it is missing', async () => {
    const files = {
      'i.js':
        "/** d */ export let a; export { default as B } from './B.vue';\nexport * from './B.vue';",
      'B.vue': '<template />',
    };
    expect(await coverage(files, '--min', '100')).to.include({
      status: 0,
      stderr:
        'tagwright: i.js:2: `./B.vue` is not counted: only JavaScript and TypeScript modules are followed\n',
    });
    const missing = { 'i.js': files['i.js'] };
    expect(await coverage(missing)).to.include({ status: 0 });
    expect(await coverage(missing, '--min', '100')).to.include({ status: 2 });
  });

  it('says nothing of dependencies, data and base classes', async () => {
    const files = {
      'i.ts': `export * from 'p'; export type { T } from 'typed'; export { sep } from 'path';
        export * from 'bun:test'; export * from 'web'; export { default as data } from './data.json';
        import { Base } from 'gone';
        /** d */ export class A extends Base {}`,
      'node_modules/p/index.js': BARE,
      'node_modules/web/package.json': { module: 'a.js' },
      'node_modules/web/a.js': BARE,
      'node_modules/@types/typed/index.d.ts': 'export type T = 1;',
    };
    expect(await coverage(files, '--min', '100')).to.include({ status: 0, stderr: '' });
  });

  it('names a tsconfig.json that does not parse', async () => {
    const { stderr } = await coverage({ 'i.ts': "export * from '@/a';", 'tsconfig.json': '{' });
    expect(stderr).to.match(/cannot read .*tsconfig\.json: invalid JSON/);
  });

  it('explains why a copy of a documented import lacks a comment', async () => {
    const { stdout, stderr } = await coverage({
      'i.js':
        "import { n } from './n.js';\nexport const a = n.a, b = n.b;\n/** d */ export const c = n.c;",
      'n.js': "export * as n from './a.js';",
      'a.js': '/** d */ export let a; /** d */ export let b; export let c;',
    });
    expect(stdout).to.contain('1/3  total');
    expect(stderr).to.equal(
      'tagwright: i.js:2: `a` (and 1 more) copies an import, but not its doc comment; add one, or write `export { a } from`\n',
    );
  });

  it('gives a program the notices, and does not reject', async () => {
    const notices = [];
    const onNotice = (notice) => notices.push(notice);
    await coverageOf({ 'i.js': "export * from 'gone';" }, { entry: 'i.js', onNotice });
    expect(notices).to.have.length(1);
    expect(notices[0]).to.contain('i.js:1: `gone` is not counted');
  });
});
