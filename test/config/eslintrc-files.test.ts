import { inProcess } from '../cli/in-process.ts';

const ALL = ['a.js', 'a.spec.js', 'src/a.js', 'src/deep/b.js', 'test/a.js', 'vendor/v.js'];
const CODE = Object.fromEntries(ALL.map((name) => [name, 'function f() {}']));
const rules = { 'require-jsdoc': 2 };
const allBut = (...names) => ALL.filter((it) => !names.includes(it));

async function reported(files, args = []) {
  const found = await inProcess({ ...CODE, ...files }).found([
    '-c',
    Object.keys(files)[0],
    ...args,
    '.',
  ]);
  return found.map((it) => it.split(':')[0]);
}

describe('lib/config/eslintrc-files', () => {
  // Each list is what ESLint 8.57.1 reports.
  for (const [files, expected] of [
    ['src/*', ['src/a.js']],
    ['test', []],
    ['!*.spec.js', allBut('a.spec.js')],
    ['./*.js', ['a.js', 'a.spec.js']],
    [['src/**', '!src/deep/**'], ALL],
  ]) {
    for (const name of ['.eslintrc.json', 'config/eslintrc.json', 'config/.eslintrc.json']) {
      it(`matches ${files} in ${name}`, async () => {
        expect(await reported({ [name]: { overrides: [{ files, rules }] } })).to.eql(expected);
      });
    }
  }

  it('starts at an .eslintrc that is above the working folder', async () => {
    const { found, path } = inProcess({
      ...CODE,
      '.eslintrc': { overrides: [{ files: 'src/*', rules }] },
    });
    expect(await found(['-c', '../.eslintrc', '.'], { cwd: path('src') })).to.eql([
      'a.js:1 require-jsdoc',
    ]);
  });

  it('takes .eslintignore from the working folder, or else eslintIgnore', async () => {
    const files = {
      'config/eslintrc.json': { rules, ignorePatterns: ['Vendor/'] },
      'config/.eslintignore': '*',
      'package.json': { eslintIgnore: ['/a.js'] },
    };
    expect(await reported(files)).to.eql(allBut('vendor/v.js', 'a.js'));
    expect(await reported({ ...files, '.eslintignore': '/test' })).to.eql(
      allBut('vendor/v.js', 'test/a.js'),
    );
    expect(await reported(files, ['--ignore-pattern', '!vendor'])).to.eql(allBut('a.js'));
  });

  it('carries eslintIgnore over with --init', async () => {
    const { call, read } = inProcess({
      'package.json': { eslintConfig: { rules }, eslintIgnore: ['/out'] },
    });
    await call(['--init']);
    expect(JSON.parse(read('tagwright.config.json')).excludeFiles).to.include('out');
  });
});
