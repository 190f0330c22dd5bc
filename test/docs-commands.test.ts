import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import { blocksIn, codeSpansIn, MANUAL, projectOf } from './code-blocks.ts';
import { COMMAND } from './sandbox.ts';

const WRONG = '/** @param {number} volum */\nexport function ring(volume) {}\n';

/** Has every path that a command in the docs names. */
const FIXTURE = {
  'package.json': { type: 'module' },
  '.gitignore': 'node_modules\n',
  '.eslintrc.json': { rules: { 'valid-jsdoc': 'error' } },
  'src/index.js': "export * from './a.js';\n",
  'src/a.js': WRONG,
  'src/cli.js': '',
  'src/core/b.js': '',
};

/** Every other exit code means that nothing was checked. */
const CHECKED = [0, 2];

const INVOCATION = /^(?:npx (?:--no -- )?)?tagwright (?=\S)/;
/** Such as `<path>` or `[options]`. */
const PLACEHOLDER = /<\w|\[\w+(?:\.\.\.)?\]/;

const isConfigFile = ({ file }) => file?.startsWith('tagwright.config.');
const withoutComment = (line) => line.replace(/\s+#.*/, '');

function git(project, ...args) {
  const settings = ['user.name=a', 'user.email=a@example.com', 'commit.gpgSign=false'];
  const options = { cwd: project.folder, stdio: 'pipe' };
  execFileSync('git', [...settings.flatMap((it) => ['-c', it]), ...args], options);
}

/** Commits the project as `origin/main`, then stages a file with a wrong comment. */
function addRepository(project) {
  git(project, 'init');
  git(project, 'add', '.');
  git(project, 'commit', '-m', 'Start');
  git(project, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
  project.write('src/new.js', WRONG);
  git(project, 'add', '.');
}

/** Stops the command after its first report. */
async function watchOnce(project, args) {
  const stdio = ['ignore', 'ignore', 'pipe'];
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd: project.folder, stdio });
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
    if (stderr.includes('watching for changes') && !child.killed) child.kill('SIGINT');
  });
  const [status] = await once(child, 'close');
  return { status, stderr };
}

/** Runs the lines that call tagwright, in order and in one project, and those that call git. */
async function run(page, lines) {
  const project = projectOf(page, FIXTURE);
  if (lines.some((line) => line.includes('--changed'))) addRepository(project);
  if (lines.some((line) => line.includes('--init'))) {
    // It is for a project that has no config yet.
    for (const { file } of blocksIn(page).filter(isConfigFile)) rmSync(project.path(file));
  }
  for (const line of lines) {
    const [command, outputFile] = withoutComment(line).split(' > ');
    const args = command
      .replace(INVOCATION, '')
      .match(/'[^']*'|"[^"]*"|\S+/g)
      .map((word) => word.replace(/^(['"])(.*)\1$/, '$2'));
    if (args[0] === 'git') git(project, ...args.slice(1));
    if (!INVOCATION.test(command)) continue;
    const result = await (args.includes('--watch') ? watchOnce(project, args) : project.call(args));
    expect(result.status, `${line}\n${result.stderr}`).to.be.oneOf(CHECKED);
    if (outputFile) project.write(outputFile, result.stdout);
  }
}

function itRuns(page, lines) {
  const commands = lines.filter((line) => INVOCATION.test(line)).map(withoutComment);
  if (commands.length > 0) it(`runs ${commands.join('; ')}`, () => run(page, lines));
}

/** Runs the commands anywhere in a recipe. A hook's tool adds the staged files to its command. */
function itRunsRecipe(page, value, isHook = false) {
  if (typeof value === 'string') {
    const lines = value.split('\n').filter((line) => INVOCATION.test(line));
    itRuns(page, isHook ? lines.map((line) => `${line} src/a.js`) : lines);
  } else {
    for (const [key, inner] of Object.entries(value ?? {}))
      itRunsRecipe(page, inner, isHook || key === 'hooks' || key === 'lint-staged');
  }
}

function itRunsGitHook(page, text) {
  it('has a git hook that rejects a wrong comment', () => {
    const project = projectOf(page, FIXTURE);
    addRepository(project);
    const { status, stdout } = spawnSync('sh', ['-c', text], {
      cwd: project.folder,
      encoding: 'utf8',
    });
    expect(stdout).to.contain('src/new.js').and.not.contain('src/a.js');
    expect(status).to.be.above(0);
  });
}

function itLoads(page, { text, file = 'tagwright.config.json' }) {
  it(`loads ${text.replace(/\s+/g, ' ').slice(0, 80)}`, async () => {
    const project = projectOf(page, FIXTURE);
    project.write(file, text);
    const { status, stderr } = await project.call(['--config', file, 'src']);
    expect(status, stderr).to.be.oneOf(CHECKED);
  });
}

/** Our formats have a version, except the JSON report, whose keys are file names. */
function isOutput(json) {
  return 'version' in json || Object.keys(json).every((key) => /\.[jt]s$/.test(key));
}

function testBlock(page, block) {
  const { language, text } = block;
  const lines = text.trim().split('\n');
  if (text.startsWith('#!')) itRunsGitHook(page, text);
  else if (language === 'sh') itRuns(page, lines);
  else if (language === 'console') {
    itRuns(
      page,
      lines.flatMap((line) => (line.startsWith('$ ') ? line.slice(2) : [])),
    );
  } else if (language === 'yaml') itRunsRecipe(page, parseYaml(text));
  else if (language === 'json' || language === 'jsonc') {
    const errors = [];
    const json = parseJsonc(text, errors);
    if (errors.length > 0) throw new Error(`${page} has invalid JSON:\n${text}`);
    if ('lint-staged' in json) itRunsRecipe(page, json);
    else if (!isOutput(json)) itLoads(page, block);
  } else if (isConfigFile(block)) itLoads(page, block);
}

describe('the commands and configs in the docs', () => {
  for (const page of ['README.md', ...MANUAL]) {
    describe(page, () => {
      for (const block of blocksIn(page)) testBlock(page, block);
      for (const span of new Set(codeSpansIn(page))) {
        // `tagwright export`, with no paths, is the name of a subcommand.
        const isName = /^tagwright (?:export|coverage)$/.test(span);
        if (!isName && !PLACEHOLDER.test(span)) itRuns(page, [span]);
      }
    });
  }
});
