import { FAULTY } from '../config/project.ts';
import { inProcess } from './in-process.ts';

const CONFIG = { overrides: [{ files: '*', rules: { 'check-param-names': 2 } }] };

describe('lib/cli/check-flags', () => {
  for (const [flags, rules] of [
    [['check-param-names: off'], {}],
    [['check-param-names: 0, checkTypes: 1'], { 'check-types': ['warn', true] }],
    [
      [
        '{"check-types": ["warn", "strictNativeCase"]}',
        '{check-param-names: off}',
        'check-types: 2',
      ],
      { 'check-types': ['error', 'strictNativeCase'] },
    ],
    [['check-param-names:0', 'id-length: [2, {min: 3}]'], { 'id-length': ['error', { min: 3 }] }],
  ]) {
    it(`lets --rule win over overrides: ${flags.join(' ')}`, async () => {
      const args = [...flags.flatMap((it) => ['--rule', it]), '--print-config', 'a.js'];
      const { stdout } = await inProcess({ '.jscsrc': CONFIG }).call(args);
      expect(JSON.parse(stdout).rules).to.eql(rules);
    });
  }

  for (const [flag, stderr] of [
    ['check-links', /`--rule` must be `name: level`/],
    ['check-links: warning', /the levels are off, warn and error/],
    ['jsdoc/require-param: 2', /is not a rule; use `check-param-existence` instead/],
    ['check-lnks: off', /--rule: .*did you mean `check-links`/],
    ['check-links: [2, loud]', /--rule: .*cannot be "loud"/],
  ]) {
    it(`refuses --rule '${flag}'`, async () => {
      expect(await inProcess().call(['--rule', flag, '.'])).to.deep.similar({ status: 5, stderr });
    });
  }

  it('voids the cache when --rule changes', async () => {
    const { found } = inProcess({ '.jscsrc': CONFIG, 'a.js': FAULTY });
    expect(await found(['--cache', '.'])).to.have.length(1);
    expect(await found(['--cache', '--rule', 'check-types: 2', '.'])).to.have.length(2);
  });

  it('starts --ignore-pattern at the working folder', async () => {
    const names = ['p/a.js', 'p/q/a.js', 'p/q/b.gen.js', 'p/q/c.gen.js', 'p/out/d.js'];
    const { found, path } = inProcess({
      '.jscsrc': CONFIG,
      ...Object.fromEntries(names.map((it) => [it, FAULTY])),
    });
    const args = ['/a.js', '*.gen.js', '!c.*', './out'].flatMap((it) => ['--ignore-pattern', it]);
    expect(await found([...args, '.'], { cwd: path('p') })).to.eql([
      'q/a.js:1 check-param-names',
      'q/c.gen.js:1 check-param-names',
    ]);
  });

  it('expands braces in --ignore-pattern', async () => {
    const names = ['a.js', 'b.test.js', 'p/c.spec.js', '{d,e}.js'];
    const { found } = inProcess(Object.fromEntries(names.map((it) => [it, FAULTY])));
    const args = ['**/*.{test,spec}.js', '{d,e}.js'].flatMap((it) => ['--ignore-pattern', it]);
    expect(new Set((await found([...args, '.'])).map((it) => it.split(':')[0]))).to.have.keys(
      'a.js',
    );
  });

  it('refuses an --ignore-pattern that leaves the working folder', async () => {
    const { call } = inProcess({ 'a.js': FAULTY });
    const { status, stderr } = await call(['--ignore-pattern', '../dist', '.']);
    expect(stderr).to.include('cannot match `../dist`');
    expect(status).to.equal(5);
  });

  it('takes --extract true for every kind of markup', async () => {
    const markup = `<script>${FAULTY}</script>`;
    const { found } = inProcess({ '.jscsrc': CONFIG, 'a.vue': markup, 'b.svelte': markup });
    expect(await found(['--extract', 'true', '.'])).to.have.length(2);
  });

  for (const glob of [
    'src\\gen\\**',
    '.\\src\\gen',
    '/src/gen/**',
    '\\src\\gen\\*.js',
    'src/gen/*\\.js',
  ]) {
    it(`excludes ${glob}`, async () => {
      const config = { ...CONFIG, excludeFiles: [glob] };
      const { found } = inProcess({
        '.jscsrc': config,
        'src/gen/a.js': FAULTY,
        'p/src/gen/a.js': FAULTY,
      });
      expect(await found()).to.eql(['p/src/gen/a.js:1 check-param-names']);
    });
  }
});
