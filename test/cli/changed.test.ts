import { execFileSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { inProcess } from './in-process.ts';

const WRONG = '/** @param {number} volum */\nexport function ring(volume) {}\n';
const BELL = 'export class Bell {\n  ring() {}\n}\n';
const linkTo = (name) => `/** See {@link ${name}}. */\nexport const a = 1;\n`;

function gitIn(cwd, ...args) {
  const settings = ['user.name=T', 'user.email=t@example.com', 'commit.gpgsign=false'];
  const flags = [...settings, 'protocol.file.allow=always'].flatMap((it) => ['-c', it]);
  execFileSync('git', [...flags, ...args], { cwd, stdio: 'pipe' });
}

function repository(files, { commits = true } = {}) {
  const project = inProcess({ 'package.json': { name: 'bells' }, ...files });
  const git = (...args) => gitIn(project.folder, ...args);
  const commit = () => (git('add', '-A'), git('commit', '-m', 'Change'));
  git('init', '-b', 'main');
  if (commits) commit();
  const changed = (args = [], options = {}) => project.found(['--changed', ...args], options);
  return { ...project, git, commit, changed, remove: (name) => rmSync(project.path(name)) };
}

describe('tagwright --changed', () => {
  it('checks edited, staged, renamed and untracked files, whatever their names', async () => {
    const project = repository({ 'old.js': WRONG, 'a.js': '', 'b.js': WRONG, 'gone.js': WRONG });
    project.write('.gitignore', 'ignored.js\n');
    for (const name of ['a.js', 'staged.js', 'ignored.js', '-é "x".js']) project.write(name, WRONG);
    project.git('add', 'staged.js');
    project.git('mv', 'b.js', 'c.js');
    project.remove('gone.js');
    expect(await project.changed()).to.deep.equal(
      ['-é "x".js', 'a.js', 'c.js', 'staged.js'].map((it) => `${it}:1 check-param-names`),
    );
  });

  it('says so when nothing has changed', async () => {
    const { status, stderr } = await repository({ 'old.js': WRONG }).call(['--changed']);
    expect(status).to.equal(0);
    expect(stderr).to.include('no file to check has uncommitted changes');
  });

  it('checks every file before the first commit', async () => {
    const project = repository({ 'a.js': WRONG, 'b.js': WRONG }, { commits: false });
    project.git('add', 'a.js');
    expect(await project.changed()).to.have.length(2);
  });

  it('keeps to the working folder, and sees what changes outside it have done', async () => {
    const project = repository({ 'bell.js': BELL, 'src/a.js': linkTo('Bell#ring') });
    project.git('config', 'diff.relative', 'true');
    project.write('bell.js', BELL.replace('ring', 'toll') + WRONG.replace('ring', 'peal'));
    expect(await project.changed([], { cwd: project.path('src') })).to.deep.equal([
      'a.js:1 check-links',
    ]);
  });

  it("finds the root from a subfolder in a worktree's hook", () => {
    const project = repository({ 'src/old.js': WRONG });
    project.git('worktree', 'add', 'tree');
    project.write('tree/src/new.js', WRONG);
    const env = { GIT_DIR: project.path('.git/worktrees/tree') };
    expect(project.problems(['--changed'], { cwd: project.path('tree/src'), env })).to.deep.equal([
      'new.js:1 check-param-names',
    ]);
  });

  it('looks into submodules', async () => {
    const inner = repository({ 'old.js': WRONG, 'a.js': '' });
    const project = repository({});
    project.git('submodule', 'add', inner.folder, 'inner');
    project.commit();
    project.write('inner/a.js', WRONG);
    expect(await project.changed()).to.deep.equal(['inner/a.js:1 check-param-names']);
  });

  describe('in an unchanged file, reports only what is new:', () => {
    const typed = (type) => `/** @type {${type}} */\nexport let a;\n`;
    const rows = {
      'a link to a renamed member': [
        { 'bell.js': BELL, 'a.js': linkTo('Bell#ring') },
        { 'bell.js': BELL.replace('ring', 'toll') },
      ],
      'a member that has become static': [
        { 'bell.js': BELL, 'a.js': linkTo('Bell#ring') },
        { 'bell.js': BELL.replace('ring', 'static ring') },
      ],
      'an inherited member, when the base is dropped': [
        {
          'bell.js': BELL,
          'gong.js': "import { Bell } from './bell.js';\nexport class Gong extends Bell {}",
          'a.js': linkTo('Gong#ring'),
        },
        { 'gong.js': "import { Bell } from './bell.js';\nexport class Gong {}" },
      ],
      'a type from a deleted file, with no import': [
        { 'types.js': '/** @typedef {number} Pitch */', 'a.js': typed('Pitch') },
        { 'types.js': null },
      ],
      'a member of a renamed class': [
        { 'bell.js': BELL, 'a.js': linkTo('Bell#ring') },
        { 'bell.js': BELL.replace('Bell', 'Bells') },
      ],
      'a type from a renamed file': [
        { 'bell.js': BELL, 'a.js': typed("import('./bell.js').Bell") },
        { 'bell.js': null, 'chime.js': BELL },
      ],
      'a type that came through a re-export': [
        {
          'bell.js': BELL,
          'all.js': "export * from './bell.js';",
          'a.js': typed("import('./all.js').Bell"),
        },
        { 'bell.js': BELL.replace('Bell', 'Chime') },
      ],
      'a type whose `export *` is gone': [
        {
          'bell.js': BELL,
          'all.js': "export * from './bell.js';\nexport const b = 1;",
          'a.js': typed("import('./all.js').Bell"),
        },
        { 'all.js': 'export const b = 1;' },
      ],
      'a link to a deleted page': [
        { 'docs/guide.md': '', 'docs/other.md': '', 'a.js': linkTo('./docs/guide.md') },
        { 'docs/guide.md': null },
      ],
      'a type from a dependency that is gone': [
        { 'package.json': { name: 'bells', dependencies: { luxon: '1' } }, 'a.js': typed('Luxon') },
        { 'package.json': { name: 'bells' } },
      ],
    };
    for (const [title, [files, edits]] of Object.entries(rows)) {
      it(title, async () => {
        const old = `${WRONG.replace('ring', 'peal')}/** @type {Nowhere} */\nlet c;\n`;
        const project = repository({
          ...files,
          'a.js': files['a.js'] + old,
          'tagwright.config.json': { preset: 'recommended', jsDoc: { checkTypeNames: true } },
        });
        const before = await project.found();
        for (const [name, text] of Object.entries(edits)) {
          if (text === null) project.remove(name);
          else project.write(name, text);
        }
        const caused = (await project.found()).filter((it) => !before.includes(it));
        expect([before.length, caused.length]).to.deep.equal([2, 1]);
        expect(await project.changed()).to.deep.equal(caused);
      });
    }
  });

  it('checks every file if the config or a rule has changed, but not for a new version', async () => {
    const project = repository({
      'old.js': WRONG,
      'tagwright.config.json': { preset: 'recommended', errorFilter: './filter.cjs' },
      'filter.cjs': 'module.exports = () => true;\n',
    });
    project.write('package.json', { name: 'bells', version: '2.0.0' });
    expect(await project.changed()).to.deep.equal([]);
    project.write('filter.cjs', 'module.exports = () => !false;');
    expect(await project.changed()).to.have.length(1);
    project.commit();
    renameSync(project.path('tagwright.config.json'), project.path('unused.json'));
    const { status, stderr } = await project.call(['--changed']);
    expect(status).to.equal(2);
    expect(stderr).to.include('tagwright.config.json has changed, so every file is checked');
  });

  it('checks every file if a nested config has changed', async () => {
    const project = repository({
      'tagwright.config.json': { preset: 'recommended', nestedConfigs: true },
      'inner/tagwright.config.json': { excludeFiles: ['old.js'] },
      'inner/old.js': WRONG,
    });
    project.remove('inner/tagwright.config.json');
    expect(await project.changed()).to.deep.equal(['inner/old.js:1 check-param-names']);
  });

  it('fixes the changed files only, and finds no stale entry in the baseline', async () => {
    const other = linkTo('Bell#ring') + WRONG.replace('ring', 'peal');
    const project = repository({ 'bell.js': BELL, 'a.js': other });
    await project.call(['--write-baseline', 'known.json', '.']);
    project.write('bell.js', BELL.replace('ring', 'toll') + WRONG.replace('ring', 'knell'));
    const args = ['--changed', '--fix', '--baseline', 'known.json', '-r', 'unix'];
    const { stdout, stderr } = await project.call(args);
    expect(stdout.match(/^\S+:\d+/gm)).to.deep.equal(['a.js:1:16']);
    expect(stderr).to.equal('');
    expect(project.read('bell.js')).to.include('{number} volume');
    expect(project.read('a.js')).to.equal(other);
  });

  it('with --changed-since, starts at the merge base', async () => {
    const project = repository({ 'old.js': WRONG, 'shared.js': WRONG });
    project.git('branch', 'topic');
    project.write('shared.js', '');
    project.commit();
    project.git('checkout', 'topic');
    project.write('committed.js', WRONG);
    project.commit();
    project.write('new.js', WRONG);
    expect(await project.found(['--changed-since', 'main'])).to.deep.equal([
      'committed.js:1 check-param-names',
      'new.js:1 check-param-names',
    ]);
  });

  describe('fails with the cause', () => {
    async function refusal(project, args, options = {}) {
      const { status, stdout, stderr } = await project.call(args, options);
      expect([status, stdout]).to.deep.equal([5, '']);
      return stderr;
    }

    it('outside a repository, and without git', async () => {
      const project = inProcess({ 'a.js': WRONG });
      expect(await refusal(project, ['--changed'])).to.include('is not in a git repository');
      const { status, stderr } = project.run(['--changed'], { env: { PATH: project.folder } });
      expect(status).to.equal(5);
      expect(stderr).to.include('git is not installed');
    });

    it('for an unknown ref, and flags that do not fit', async () => {
      const project = repository({});
      for (const [args, cause] of [
        [['--changed-since', 'mian'], 'git cannot find `mian`'],
        [['--changed-since=--all'], 'git cannot find `--all`'],
        [['--changed-since='], 'needs a value'],
        [['--changed', '--write-baseline', 'known.json'], 'would be lost'],
        [['--changed', '--changed-since', 'main'], 'cannot be used with'],
        [['--changed', '-'], 'cannot be used with standard input'],
      ])
        expect(await refusal(project, args)).to.include(cause);
    });

    it('in a clone that is too shallow', async () => {
      const origin = repository({});
      origin.git('branch', 'other');
      origin.write('a.js', '');
      origin.commit();
      const clone = inProcess();
      gitIn(
        clone.folder,
        'clone',
        '--depth=1',
        '--no-single-branch',
        `file://${origin.folder}`,
        '.',
      );
      expect(await refusal(clone, ['--changed-since', 'origin/other'])).to.match(
        /too shallow.*git fetch --unshallow/,
      );
    });
  });
});
