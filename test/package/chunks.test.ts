import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { COMMAND, sandbox } from '../sandbox.ts';

const nameOf = (file) => file.replace(/(?:-[\w-]{8})?\.cjs$/, '');

describe('the chunks in dist/', () => {
  for (const file of readdirSync('dist').filter((it) => /-[\w-]{8}\.cjs$/.test(it))) {
    it(`can be loaded with ${nameOf(file)} first`, () => {
      const load = `require('./dist/chunks.cjs').loadEntry('${file.slice(0, -'.cjs'.length)}',
        { url: require('node:url').pathToFileURL('dist/index.js').href, require })`;
      const { status, stderr } = spawnSync(process.execPath, ['--eval', load]);
      expect([status, String(stderr)]).to.eql([0, '']);
    });
  }

  const PROGRAM = `import { Checker, ConfigError } from ${JSON.stringify(resolve('dist/index.js'))};
    BETWEEN
    const checker = new Checker();
    checker.configure({ preset: 'recommended' });
    const errors = checker.checkString('/** @returns {string} */ function ring() { return 1; }');
    console.log(errors.getErrorList().map(({ rule }) => rule).join());
    try { checker.configure({ rules: { nope: 2 } }); } catch (error) { console.log(error instanceof ConfigError); }`;
  const outputOf = (script) => String(spawnSync(process.execPath, [script]).stdout);

  it("work in a user's bundle", () => {
    const { path } = sandbox({ 'main.mjs': PROGRAM.replace('BETWEEN', '') });
    symlinkSync(resolve('node_modules'), path('node_modules'));
    const options = { bundle: true, platform: 'node', format: 'esm', outfile: path('out.mjs') };
    buildSync({ ...options, entryPoints: [path('main.mjs')] });
    expect(outputOf(path('out.mjs'))).to.equal('check-return-types\ntrue\n');
  });

  it('stay one program when the module cache is emptied', () => {
    const empty = `const { cache } = process.getBuiltinModule('module').createRequire(import.meta.url);
      for (const key in cache) delete cache[key];`;
    const { path } = sandbox({ 'main.mjs': PROGRAM.replace('BETWEEN', empty) });
    expect(outputOf(path('main.mjs'))).to.equal('check-return-types\ntrue\n');
  });

  function loadedBy(config) {
    const { folder } = sandbox({
      '.jscsrc': config,
      'a.js': '/** @param {string} tone */\nfunction ring(tone) {}\n',
      'list.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));`,
    });
    const args = ['--require', './list.cjs', COMMAND, 'a.js'];
    const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1' };
    const { stdout } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
    return stdout.match(/(?<=[\\/]dist[\\/]).*-[\w-]{8}\.cjs$/gm).map(nameOf);
  }

  it("are few for a config with jscs's rules", () => {
    const jsDoc = { checkParamNames: true, requireParamTypes: true };
    expect(loadedBy({ jsDoc })).to.have.members(['core', 'comments', 'jscs-rules']);
  });

  it('leave out the rules for style and the migration under `recommended`', () => {
    expect(loadedBy({ preset: 'recommended' }))
      .to.include('check-rules')
      .and.not.include('other-rules')
      .and.not.include('plugin-mappings');
  });
});
