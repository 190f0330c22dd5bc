import fs from 'node:fs';
import { Configuration } from '../../lib/config/configuration.ts';
import { findFiles } from '../../lib/project/find-files.ts';
import { sandbox } from '../sandbox.ts';

describe('project/gitignore', () => {
  const { env } = process;
  const cwd = process.cwd();
  afterEach(() => {
    process.chdir(cwd);
    process.env = env;
  });

  function enter(names, others) {
    const project = sandbox({ ...Object.fromEntries(names.map((name) => [name, ''])), ...others });
    process.chdir(project.folder);
    const user = project.path('user');
    process.env = { ...env, XDG_CONFIG_HOME: user, GIT_CONFIG_GLOBAL: `${user}/gitconfig` };
  }
  const find = (path = '.') => findFiles([path], new Configuration({}));

  it('lets an inner file bring back a folder', () => {
    enter(['.git/HEAD', 'lib/a.js', 'pkg/lib/a.js', 'pkg/lib/a.gen.js', 'pkg/lib/deep/b.js'], {
      '.gitignore': 'lib/\n*.gen.js',
      'pkg/.gitignore': '!lib/',
    });
    for (const path of ['.', 'pkg', 'pkg/lib']) {
      expect(find(path)).to.deep.equal(['pkg/lib/a.js', 'pkg/lib/deep/b.js']);
    }
  });

  it('keeps patterns to their folder, whatever its name', () => {
    enter(['[id]/a.js', '[id]/x/a.js', '[id]/x/b.js', '[id]/x/c.js', 'i/a.js'], {
      '[id]/.gitignore': '/a.js\r\nb.js \r\nx/c.js\r\n# a.js\r\n',
    });
    expect(find()).to.deep.equal(['[id]/x/a.js', 'i/a.js']);
  });

  it("ranks .gitignore over info/exclude, and that over the user's file", () => {
    enter(['a.js', 'b.js', 'c.js', 'd.js'], {
      'user/git/ignore': 'a.js\nb.js',
      '.git/info/exclude': '!b.js\nc.js\nd.js',
      '.gitignore': '!d.js',
    });
    expect(find()).to.deep.equal(['b.js', 'd.js']);
  });

  it('reads core.excludesFile, through an include', () => {
    enter(['.git/HEAD', 'a.js', 'b.js'], {
      'user/gitconfig': '[include]\npath = more',
      'user/more': '[Core] excludesFile = "my #list" ; a comment',
      'my #list': 'a.js',
    });
    expect(find()).to.deep.equal(['b.js']);
  });

  for (const [config, found] of [
    ['[core]\n\tignorecase = true', []],
    ['[core]\r\n\tignoreCase\r\n', []],
    ['[core]\n\tignorecase = true\n\tignorecase = false', ['Lib/a.js']],
    ['[core]\n# ignorecase = true\n[other]\nignorecase = true', ['Lib/a.js']],
  ]) {
    it(`follows ${JSON.stringify(config)}`, () => {
      enter(['Lib/a.js'], { '.git/config': config, '.gitignore': 'lib' });
      expect(find()).to.deep.equal(found);
    });
  }

  it('gives nested repositories, submodules and worktrees their own patterns', () => {
    const names = ['nested', 'sub', 'tree'].flatMap((it) => [`${it}/a.js`, `${it}/b.js`]);
    enter(names, {
      '.gitignore': 'a.js',
      'nested/.git/info/exclude': 'b.js',
      'sub/.git': 'gitdir: ../.git/modules/sub\n',
      '.git/modules/sub/info/exclude': 'b.js',
      'tree/.git': 'gitdir: ../.git/worktrees/tree\n',
      '.git/worktrees/tree/commondir': '../..\n',
      '.git/info/exclude': '/b.js',
    });
    expect(find()).to.deep.equal(['nested/a.js', 'sub/a.js', 'tree/a.js']);
  });

  it('does not follow a .gitignore that is a link', () => {
    enter(['a.js'], { list: 'a.js' });
    fs.symlinkSync('list', '.gitignore');
    expect(find()).to.deep.equal(['a.js']);
  });
});
