import { inProcess } from '../cli/in-process.ts';

describe('project/skipped-files', () => {
  async function noticesOf(names, config, args) {
    const { status, stderr } = await inProcess({
      ...Object.fromEntries(['a.js', ...names].map((name) => [name, ''])),
      '.gitignore': 'dist\n*.gen.js',
      'tagwright.config.json': { preset: 'recommended', excludeFiles: ['vendor'], ...config },
    }).call(args);
    expect(status).to.equal(0);
    return stderr.split('\n').filter(Boolean);
  }

  const components = [
    'A.vue',
    'src/B.vue',
    'src/C.svelte',
    'D.astro',
    'dist/E.vue',
    'vendor/F.vue',
  ];

  it('counts the components that are left out, once', async () => {
    const notices = await noticesOf([...components, 'a.html'], {}, ['.', 'src']);
    expect(notices).to.have.length(1);
    expect(notices[0])
      .to.include('1 .astro, 1 .svelte and 2 .vue files were not checked')
      .and.include('"extract": true');
  });

  it('counts only what a glob covers, and not what is named', async () => {
    const notices = await noticesOf([...components, 'src/a.js'], {}, ['src/*', 'src/B.vue']);
    expect(notices.join()).to.include(': 1 .svelte file was not checked');
    expect(await noticesOf(components, {}, ['**/*.js'])).to.deep.equal([]);
  });

  for (const extract of [true, false, ['*.vue']]) {
    it(`is silent if \`extract\` is ${JSON.stringify(extract)}`, async () => {
      expect(await noticesOf(components, { extract }, ['.'])).to.deep.equal([]);
    });
  }

  it('names the paths that lead to nothing, by cause', async () => {
    const vendor = ['a', 'b', 'c'].map((it) => `vendor/${it}.js`);
    const names = [...vendor, 'gen/a.gen.js', 'pkg/dist/a.js', 'docs/a.md'];
    const paths = ['.', 'a.js', 'vendor', ...vendor, 'gen/*.js', 'pkg', 'docs'];
    const notices = await noticesOf(names, {}, paths);
    expect(notices).to.have.length(3);
    expect(notices[0]).to.include('`vendor`, `vendor/a.js`, `vendor/b.js` and 1 more: excluded');
    expect(notices[1]).to.include('for `gen/*.js`, `pkg`: ignored by git');
    expect(notices[2]).to.include('for `docs`: no file has an extension');
  });
});
