import fs from 'node:fs';
import { Configuration } from '../../lib/config/configuration.ts';
import { findFiles, NoInputError } from '../../lib/project/find-files.ts';
import { sandbox } from '../sandbox.ts';
import { withoutPrivilege } from './access.ts';

describe('project/find-files', () => {
  const home = process.cwd();
  afterEach(() => process.chdir(home));

  function enter(names, others = {}) {
    const project = sandbox({ ...Object.fromEntries(names.map((name) => [name, ''])), ...others });
    process.chdir(project.folder);
    return project;
  }
  const find = (paths, config = {}) => findFiles(paths, new Configuration(config));

  it('finds the eight suffixes, sorted, and skips node_modules', () => {
    const wanted = ['cjs', 'cts', 'js', 'jsx', 'mjs', 'mts', 'ts', 'tsx'].map(
      (it) => `src/a.${it}`,
    );
    enter([...wanted, 'src/a.json', 'src/a.html', 'node_modules/x/a.js', '.git/a.js']);
    expect(find(['.'])).to.deep.equal(wanted);
  });

  it('takes a file by name whatever its suffix, unless the config excludes it', () => {
    enter(['run', 'vendor/a.js']);
    expect(find(['run', 'vendor/a.js'], { excludeFiles: ['vendor'] })).to.deep.equal(['run']);
  });

  it('follows .gitignore files above and below, but not for what is named', () => {
    enter(['.git/HEAD', 'out/a.js', 'src/a.js', 'src/a.gen.js', 'src/b.gen.js'], {
      '.gitignore': '\uFEFFout/\r\n*.gen.js\r\n',
      'src/.gitignore': '!b.gen.js',
    });
    expect(find(['.'])).to.deep.equal(['src/a.js', 'src/b.gen.js']);
    expect(find(['src'])).to.deep.equal(['src/a.js', 'src/b.gen.js']);
    expect(find(['out', 'src/a.gen.js'])).to.deep.equal(['out/a.js', 'src/a.gen.js']);
  });

  it('expands globs', () => {
    const project = enter(['a.js', 'src/a.js', 'src/b.ts', 'src/c.es6', 'src/deep/a.js']);
    expect(find(['*.js'])).to.deep.equal(['a.js']);
    expect(find(['./src/**/*.js'])).to.deep.equal(['src/a.js', 'src/deep/a.js']);
    expect(find(['src/*.{ts,es6}'])).to.deep.equal(['src/b.ts', 'src/c.es6']);
    expect(find(['s*/deep'])).to.deep.equal(['src/deep/a.js']);
    expect(find([project.path('src/*.ts')])).to.deep.equal([project.path('src/b.ts')]);
  });

  it('takes names with spaces and glob characters as they are', () => {
    const names = ['(app)/[id]/a b.js', '[slug].js', 's.js', '{a,b}*.js'];
    enter(names);
    for (const name of names) expect(find([name])).to.deep.equal([name]);
    expect(find(['.'])).to.deep.equal(names);
    expect(find(['(app)/[id]/*.js'])).to.deep.equal([names[0]]);
  });

  it('lists a file once, however often it is named', () => {
    const project = enter(['src/a.js']);
    const paths = ['src/a.js', './src/a.js', 'src/', project.path('src/a.js'), '**/*.js'];
    expect(find(paths)).to.deep.equal(['src/a.js']);
  });

  it('gets through links that loop or are broken, and prefers real names', () => {
    enter(['src/a.js']);
    for (const [link, target] of Object.entries({
      'src/up': '..',
      'self.js': 'self.js',
      'broken.js': 'nowhere',
      'alias.js': 'src/a.js',
      alias: 'src',
    })) {
      fs.symlinkSync(target, link);
    }
    expect(find(['.'])).to.deep.equal(['src/a.js']);
    expect(find(['.'], { excludeFiles: ['alias*'] })).to.deep.equal(['src/a.js']);
  });

  it('follows a link that leads out of the folder', () => {
    enter(['src/a.js', 'shared/b.js']);
    fs.symlinkSync('../shared', 'src/shared');
    expect(find(['src'])).to.deep.equal(['src/a.js', 'src/shared/b.js']);
  });

  it('lists a folder that it may not read, for it to be reported', () => {
    const project = enter(['a.js', 'private/b.js']);
    fs.chmodSync('private', 0);
    const files = withoutPrivilege(project, () => find(['.']));
    fs.chmodSync('private', 0o755);
    expect(files).to.deep.equal(['a.js', 'private']);
  });

  it('refuses a path or a glob that names nothing', () => {
    enter(['a.js']);
    expect(() => find(['a.js', 'b.js'])).to.throw(NoInputError, 'b.js: no such file');
    expect(() => find(['*.ts'])).to.throw(NoInputError, '*.ts: no files match');
    expect(() => find(['lib/*.js'])).to.throw(NoInputError, 'no files match');
    expect(() => find([''])).to.throw(NoInputError, 'empty');
  });
});
