import { execFileSync } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { pathFrom } from '../../lib/config/globs.ts';
import { ModuleResolver } from '../../lib/project/module-resolver.ts';
import { sandbox } from '../sandbox.ts';

/** Each project is in a folder whose name means something in a URL or a glob. */
const FOLDER = process.platform === 'win32' ? 'C# [a] 5%' : 'C# [a]? 5%';

const options = (compilerOptions, rest = {}) => ({ compilerOptions, ...rest });
const empty = (list) => Object.fromEntries(list.split(' ').map((name) => [name, '']));

/** Each link is from a name in `node_modules` to a folder. */
function projectOf(files, links = {}) {
  const project = sandbox();
  const path = (name) => project.path(`${FOLDER}/${name}`);
  for (const [name, content] of Object.entries(files)) project.write(`${FOLDER}/${name}`, content);
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(path(target), path(`node_modules/${name}`), 'junction');
  }
  const nameOf = (file) => (file ? pathFrom(path('.'), file) : null);
  const resolve = (specifiers, from, purpose) => {
    const resolver = new ModuleResolver(purpose);
    const found = specifiers.map((it) => [it, nameOf(resolver.resolve(it, path(from), 'import'))]);
    return Object.fromEntries(found);
  };
  return { path, nameOf, resolve };
}

function byTypeScript(specifier, importer, config) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const settings = { module: ts.ModuleKind.Preserve, allowJs: true };
  const parsed = ts.getParsedCommandLineOfConfigFile(config, settings, host);
  const found = ts.resolveModuleName(specifier, importer, parsed.options, host).resolvedModule;
  return found && realpathSync(found.resolvedFileName);
}

describe('project/module-resolver', () => {
  describe('agrees with TypeScript', () => {
    for (const [title, files, expected, { from = 'src/i.ts', config, links } = {}] of [
      [
        'extensions',
        empty(
          'src/a.js src/a.d.ts src/b.jsx src/c.ts src/c.tsx src/d.d.mts src/d.mjs src/e.cts src/f.js src/f/index.ts src/g.v1.ts src/index.tsx',
        ),
        {
          './a': 'src/a.d.ts',
          './a.js': 'src/a.d.ts',
          './b.js': 'src/b.jsx',
          './c.js': 'src/c.ts',
          './c.jsx': 'src/c.tsx',
          './c.tsx': 'src/c.tsx',
          './d.mjs': 'src/d.d.mts',
          './e.cjs': 'src/e.cts',
          './f': 'src/f.js',
          './f/': 'src/f/index.ts',
          './g.v1': 'src/g.v1.ts',
          '.': 'src/index.tsx',
          './c.mjs': null,
        },
      ],
      [
        'a folder with a package.json, or with `#` in its name',
        {
          'src/p/package.json': { types: 'x.d.ts', main: 'y.js' },
          ...empty('src/p/x.d.ts src/p/y.js src/F#/a.ts'),
        },
        { './p': 'src/p/x.d.ts', './F#/a': 'src/F#/a.ts' },
      ],
      [
        'the longest of `paths`, with its targets in order',
        {
          'tsconfig.json': options({
            paths: {
              '@/*': ['./gone/*', './src/*'],
              '@/ui/*': ['./ui/*/main.ts'],
              '@/ui/b': ['./src/a'],
              '*.gen': ['./gen/*'],
            },
          }),
          ...empty('src/a.ts src/ui/a.ts ui/a/main.ts ui/b/main.ts gen/a.ts'),
        },
        {
          '@/a.js': 'src/a.ts',
          '@/ui/a': 'ui/a/main.ts',
          '@/ui/b': 'src/a.ts',
          'a.gen': 'gen/a.ts',
          '@/z': null,
        },
      ],
      [
        '`paths` in the referenced config that includes the file',
        {
          'tsconfig.json': {
            files: [],
            references: [{ path: './tsconfig.node.json' }, { path: 'all' }],
          },
          'all/tsconfig.json': { files: [], references: [{ path: '../tsconfig.app.json' }] },
          'tsconfig.node.json': options({ paths: { '@/*': ['./tools/*'] } }, { exclude: ['src'] }),
          'tsconfig.app.json': options(
            { paths: { '@/*': ['./src/*'] } },
            { include: ['src/**/*.ts'] },
          ),
          ...empty('src/a.ts tools/a.ts'),
        },
        { '@/a': 'src/a.ts' },
        { config: 'tsconfig.app.json' },
      ],
      [
        'a config further up, if the nearest leaves the file out',
        {
          'tsconfig.json': options({ baseUrl: 'lib' }),
          'src/tsconfig.json': { files: ['other.ts'] },
          ...empty('lib/a.ts'),
        },
        { a: 'lib/a.ts' },
      ],
      [
        'a base that is not installed',
        {
          'tsconfig.json': options(
            { paths: { '@/*': ['./src/*'] } },
            { extends: '@tsconfig/gone' },
          ),
          ...empty('src/a.ts'),
        },
        { '@/a': 'src/a.ts' },
      ],
      [
        'a list of bases, with `paths` from one and `baseUrl` from another',
        {
          'tsconfig.json': { extends: ['./c/one', './gone.json', './c/two.json', './c/three'] },
          'c/one.json': options({ paths: { x: ['one'] }, baseUrl: '..' }),
          'c/two.json': options({ paths: { x: ['two'] } }),
          'c/three.json': options({ baseUrl: '../lib' }),
          ...empty('lib/one.ts lib/two.ts two.ts c/two.ts'),
        },
        { x: 'lib/two.ts', one: 'lib/one.ts' },
      ],
      [
        '`paths` relative to their base, once `null` has taken `baseUrl` back',
        {
          'tsconfig.json': options({ baseUrl: null }, { extends: './c/base' }),
          'c/base.json': options({ paths: { x: ['./a'] }, baseUrl: '..' }),
          ...empty('a.ts c/a.ts'),
        },
        { x: 'c/a.ts', a: null },
      ],
      [
        'bases in packages, and `${configDir}`',
        {
          'tsconfig.json': { extends: ['one', 'two/web', '@s/three'] },
          'node_modules/one/tsconfig.json': options({ paths: { '@/*': ['${configDir}/src/*'] } }),
          'node_modules/two/package.json': { exports: { './web': './c/w.json' } },
          'node_modules/two/c/w.json': options({ moduleSuffixes: ['.web', ''] }),
          'c/package.json': { tsconfig: 'base.json' },
          'c/base.json': options({ rootDirs: ['../src', '../gen'] }),
          ...empty('src/a.ts src/a.web.ts gen/b.ts'),
        },
        { '@/a': 'src/a.web.ts', './b': 'gen/b.ts' },
        { links: { '@s/three': 'c' } },
      ],
      [
        '`rootDirs` inside each other',
        {
          'tsconfig.json': options({ rootDirs: ['.', '.kit/types', 'src/views'] }),
          ...empty('.kit/types/src/$types.d.ts src/views/a.ts'),
        },
        { './$types.js': '.kit/types/src/$types.d.ts', '../a': 'src/views/a.ts', './a': null },
      ],
      [
        '`imports` and `exports` into `outDir`, built or not',
        {
          'package.json': {
            name: 'me',
            imports: { '#*': './out/*.js', '#t': { types: './decl/t.d.mts' }, '#dep': 'dep' },
            exports: { './sub': './out/deep/b.js' },
          },
          'tsconfig.json': options({ rootDir: 'src', outDir: 'out', declarationDir: 'decl' }),
          ...empty('src/a.ts out/a.js src/deep/b.tsx src/t.mts node_modules/dep/index.d.ts'),
        },
        {
          '#a': 'src/a.ts',
          '#t': 'src/t.mts',
          '#dep': 'node_modules/dep/index.d.ts',
          'me/sub': 'src/deep/b.tsx',
          '../out/a.js': 'out/a.js',
          '#gone': null,
        },
      ],
      [
        '`outDir` with no `rootDir`',
        {
          'package.json': { imports: { '#a': './out/src/a.js' } },
          'tsconfig.json': options({ outDir: 'out' }),
          ...empty('src/a.ts'),
        },
        { '#a': 'src/a.ts' },
      ],
      [
        'workspaces, by `types` and by conditions',
        {
          'tsconfig.json': options({ customConditions: ['source'] }),
          'a/package.json': { main: 'dist/x.js', types: 'code/x.ts' },
          'b/package.json': { exports: { types: './code/x.ts', default: './dist/x.js' } },
          'c/package.json': { exports: { './*': { source: './code/*.ts', types: './x.d.ts' } } },
          'd/package.json': { exports: { types: './gone.d.ts', import: './x.js' } },
          ...empty('a/code/x.ts b/code/x.ts b/dist/x.js c/code/x.ts c/x.d.ts d/x.js'),
        },
        { '@w/a': 'a/code/x.ts', b: 'b/code/x.ts', 'c/x': 'c/code/x.ts', d: 'd/x.js', 'b/x': null },
        { links: { '@w/a': 'a', b: 'b', c: 'c', d: 'd' } },
      ],
      [
        'packages that have only typings',
        empty('node_modules/@types/a/index.d.ts node_modules/@types/s__b/c.d.ts'),
        { a: 'node_modules/@types/a/index.d.ts', '@s/b/c': 'node_modules/@types/s__b/c.d.ts' },
      ],
    ]) {
      it(title, () => {
        const { path, nameOf, resolve } = projectOf(
          { 'tsconfig.json': {}, [from]: '', ...files },
          links,
        );
        const specifiers = Object.keys(expected);
        expect(resolve(specifiers, from, 'read')).to.eql(expected);
        const theirs = specifiers.map((it) =>
          nameOf(byTypeScript(it, path(from), path(config ?? 'tsconfig.json'))),
        );
        expect(theirs, 'TypeScript').to.eql(Object.values(expected));
      });
    }
  });

  it('agrees with Node, for a script', () => {
    const expected = {
      './a%20b.js': 'a b.js',
      './F%23/a.js': 'F#/a.js',
      './t.js?v=1': 't.js',
      './t.js#top': 't.js',
      './t.js': 't.js',
      '#t': 't.js',
      '#f': 'F#/a.js',
      'me/t': 't.js',
      w: 'w/x.js',
    };
    const { path, nameOf, resolve } = projectOf(
      {
        'package.json': {
          name: 'me',
          imports: { '#t': { types: './t.d.ts', default: './t.js' }, '#f': './F%23/a.js' },
          exports: { './*': './*.js' },
        },
        'w/package.json': { main: 'x', types: 'x.d.ts' },
        'a b.js': '',
        'i.mjs': `import { fileURLToPath } from 'node:url';
          for (const it of process.argv.slice(2)) console.log(fileURLToPath(import.meta.resolve(it)));`,
        ...empty('t.js t.d.ts F#/a.js w/x.js w/x.d.ts'),
      },
      { w: 'w' },
    );
    expected[pathToFileURL(path('t.js')).href] = 't.js';
    const specifiers = Object.keys(expected);
    for (const purpose of ['read', 'run'])
      expect(resolve(specifiers, 'i.mjs', purpose)).to.eql(expected);
    const theirs = execFileSync(process.execPath, [path('i.mjs'), ...specifiers], {
      encoding: 'utf8',
    });
    expect(theirs.trim().split('\n').map(nameOf)).to.eql(Object.values(expected));
  });

  it('takes code and builds to run, and sources and typings to read', () => {
    const { resolve } = projectOf(
      {
        'a/package.json': { name: 'a', main: 'out/x.js' },
        'a/tsconfig.json': options({ outDir: 'out' }, { include: ['code/**/*'] }),
        'b/package.json': { name: 'b', exports: './dist/bundle.js' },
        ...empty('t.js t.d.ts a/out/x.js a/code/x.ts b/src/index.ts'),
      },
      { a: 'a', b: 'b' },
    );
    const found = (purpose) => Object.values(resolve(['./t', 'a', 'b'], 'i.ts', purpose));
    expect(found('run')).to.eql(['t.js', 'a/out/x.js', 'b/src/index.ts']);
    expect(found('read')).to.eql(['t.d.ts', 'a/code/x.ts', 'b/src/index.ts']);
  });

  it('keeps a built file among the built ones', () => {
    const { resolve } = projectOf({
      'package.json': { imports: { '#a': './out/a.js' } },
      'tsconfig.json': options({ rootDir: 'src', outDir: 'out' }),
      ...empty('src/a.ts out/a.js'),
    });
    expect(resolve(['#a'], 'out/i.js', 'read')).to.eql({ '#a': 'out/a.js' });
  });

  it("leaves a bundler's flag on the path", () => {
    const { resolve } = projectOf(empty('a.js'));
    expect(resolve(['./a.js?worker'], 'i.js', 'read')).to.eql({ './a.js?worker': 'a.js?worker' });
  });

  it('finds nothing, and does not throw, where a config or a specifier is malformed', () => {
    const { resolve } = projectOf({
      'tsconfig.json': options(
        { paths: { '*': 5, 'a*b*': [null] }, baseUrl: [], rootDirs: {}, outDir: 1 },
        {
          extends: ['./tsconfig.json', 7, '', 'p'],
          references: [null, { path: '.' }],
          include: '(',
        },
      ),
      'package.json': { imports: { '#a': '../a.js', '#b': '#b' } },
      'node_modules/p/package.json': { exports: { '.': './a.js', import: './b.js' } },
      'node_modules/q/package.json': '{',
    });
    const specifiers = [
      '',
      '#',
      '#a',
      '#b',
      'p',
      'q',
      './%',
      './%2F',
      './\0',
      '\0',
      'file://a/b',
      'axb',
    ];
    expect(Object.values(resolve(specifiers, 'i.ts', 'read'))).to.eql(specifiers.map(() => null));
  });
});
