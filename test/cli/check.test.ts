import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { CHECK_FLAGS } from '../../lib/cli/check-flags.ts';
import { loadConfig } from '../../lib/index.ts';
import { COMMAND, sandbox } from '../sandbox.ts';
import { SAVED_AS } from '../saved-forms.ts';
import { inProcess } from './in-process.ts';
import { onTerminal } from './terminal.ts';

const CLEAN = '/** @type {string} */\nlet a;\n';
const WRONG = '/** @type {a b} */\nlet a;\n';
const UNDOCUMENTED = 'function f() {}\n';
const RULES = { rules: { 'check-types': 'error', 'enforce-existence': 'warn' } };

const projectWith = (files = {}, config = {}) =>
  inProcess({ '.jscsrc': { ...RULES, ...config }, ...files });

/** Runs a line of shell in which `tagwright` is the command. */
function shell(project, line) {
  const script = `tagwright() { "$0" "${COMMAND}" "$@"; }; ${line}`;
  const options = { cwd: project.folder, encoding: 'utf8', maxBuffer: Infinity };
  return spawnSync('bash', ['-c', script, process.execPath], options);
}

describe('cli/check', () => {
  describe('exit codes', () => {
    const project = projectWith({
      'clean.js': CLEAN,
      'wrong.js': WRONG,
      'warned.js': UNDOCUMENTED,
      'broken.js': '}',
      'invalid.json': '{ "jsDoc": { "checkTyps": true } }',
      'throws.cjs': 'module.exports = () => { throw new Error("out of ink"); };',
    });

    it('1 for an internal error', () => {
      const { status, stderr } = project.run(['-r', './throws.cjs', 'clean.js']);
      expect(stderr).to.match(/internal error.*out of ink/);
      expect(status).to.equal(1);
    });

    for (const [args, status, output] of [
      ['clean.js', 0, /^$/],
      ['warned.js', 0, /1 warning found/],
      ['wrong.js', 2, /1 code style error found/],
      ['broken.js', 2, /parse-error/],
      ['-n', 3, /no input/],
      ['clean.js missing.js', 3, /missing\.js: no such file/],
      ['init', 3, /init: no such file.*did you mean `--init`/],
      ['-c missing.json clean.js', 4, /missing\.json/],
      ['-c invalid.json clean.js', 5, /invalid\.json.*checkTypes/],
      ['--quite clean.js', 5, /did you mean `--quiet`/],
      ['clean.js --reporter', 5, /`--reporter` needs a value/],
      ['--fix=yes clean.js', 5, /`--fix` does not take a value/],
      ['-m many clean.js', 5, /`--max-errors` must be an integer/],
      ['-m 0 clean.js', 5, /`--max-errors` cannot be 0/],
      ['--stdin-filename a.js clean.js', 5, /applies only to standard input/],
      ['-r jsno clean.js', 6, /did you mean `json`/],
      ['-r ./invalid.json clean.js', 6, /does not export a function/],
    ]) {
      it(`${status} for ${args}`, async () => {
        const result = await project.call(args.split(' '));
        expect(result.stdout + result.stderr).to.match(output);
        expect(result.status).to.equal(status);
      });
    }
  });

  it('lists every flag and subcommand in --help, as the manual does', async () => {
    const { stdout, status } = await inProcess().call(['--help']);
    const manual = readFileSync('docs/command.md', 'utf8');
    expect(status).to.equal(0);
    for (const word of [...Object.keys(CHECK_FLAGS).map((it) => `--${it}`), 'export', 'coverage']) {
      expect(stdout).to.contain(word);
      expect(manual).to.contain(word);
    }
  });

  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await inProcess().call(['--version'])).to.include({ status: 0, stdout: `${version}\n` });
  });

  it('applies `recommended` with no config, or the preset that is named', async () => {
    const project = inProcess({ 'a.js': `${WRONG}/** @param a */\nfunction f(a) {}` });
    expect(await project.found()).to.deep.equal(['a.js:1 check-types']);
    expect(await project.found(['-p', 'google', '.'])).to.include('a.js:3 require-param-types');
  });

  it('says so when a folder has nothing to check, and still prints an object for `json`', async () => {
    const { status, stdout, stderr } = await projectWith().call(['-r', 'json', '.']);
    expect({ status, stdout }).to.deep.equal({ status: 0, stdout: '{}\n' });
    expect(stderr).to.contain('no files to check');
  });

  describe('standard input', () => {
    const overrides = [{ files: 'test/**', rules: { 'check-types': 'off' } }];
    const project = projectWith({ 'a.js': WRONG }, { overrides, excludeFiles: ['vendor'] });

    it('is checked when no path is given, or beside paths for `-`', async () => {
      expect(await project.found([], { input: `${WRONG}let b: B;` })).to.deep.equal([
        'input:1 check-types',
      ]);
      expect(await project.found(['a.js', '-'], { input: WRONG })).to.have.lengthOf(2);
    });

    it('takes its name, language, overrides and exclusion from --stdin-filename', async () => {
      const as = (name, input) => project.found(['--stdin-filename', name], { input });
      expect(await as('b.vue', `<script>\n${WRONG}</script>`)).to.deep.equal([
        'b.vue:2 check-types',
      ]);
      expect(await as('test/b.js', WRONG)).to.deep.equal([]);
      expect(await as('vendor/b.js', WRONG)).to.deep.equal([]);
      expect(await as('empty.js', '')).to.deep.equal([]);
    });

    it('gives the code frame, though a file of that name is there', async () => {
      const { stdout } = await project.call(['--stdin-filename', 'a.js'], {
        input: `${WRONG}unsaved();`,
      });
      expect(stdout).to.contain('unsaved();');
    });
  });

  describe('choosing what to show', () => {
    const files = { 'a.js': UNDOCUMENTED.repeat(2), 'b.js': WRONG };

    it('shows errors before warnings under --max-errors, and counts the rest', async () => {
      const { stdout, stderr } = await projectWith(files).call(['-m', '1', '-r', 'unix', '.']);
      expect(stdout).to.match(/^b\.js:1:.*\n$/);
      expect(stderr).to.contain('2 more problems not shown');
    });

    it("lifts the config's limit with -1", async () => {
      expect(await projectWith(files, { maxErrors: 1 }).found(['-m', '-1', '.'])).to.have.lengthOf(
        3,
      );
    });

    it('hides warnings under --quiet', async () => {
      expect(await projectWith(files).found(['--quiet', '.'])).to.deep.equal([
        'b.js:1 check-types',
      ]);
    });

    it('fails past --max-warnings, whether or not they are shown', async () => {
      const project = projectWith(files);
      expect((await project.call(['--max-warnings', '2', 'a.js'])).status).to.equal(0);
      const { status, stderr } = await project.call(['--max-warnings', '1', '--quiet', 'a.js']);
      expect(stderr).to.contain('2 warnings, but `--max-warnings` allows 1');
      expect(status).to.equal(2);
    });

    it('applies --error-filter', async () => {
      const filter = 'export default (problem) => problem.line === 2;';
      const project = projectWith({ ...files, 'filter.mjs': filter });
      const problems = await project.found(['-f', 'filter.mjs', 'a.js', 'b.js']);
      expect(problems).to.deep.equal(['a.js:2 enforce-existence']);
    });

    it('reports unused directives when asked to', async () => {
      const project = projectWith({ 'a.js': `${CLEAN}// jscs:disable checkTypes\n` });
      expect(await project.found()).to.deep.equal([]);
      expect((await project.found(['--report-unused-directives', '.'])).join()).to.match(
        /^a\.js:3 \S*directive$/,
      );
    });
  });

  it('prints the config that applies to a file', async () => {
    const overrides = [{ files: 'test/**', rules: { 'enforce-existence': 'off' } }];
    const { status, stdout } = await projectWith({}, { overrides }).call([
      '--print-config',
      'test/a.js',
    ]);
    expect(JSON.parse(stdout).rules).to.deep.equal({ 'check-types': ['error', true] });
    expect(status).to.equal(0);
  });

  it("takes a reporter that prints for itself, as jscs's do, or that returns its report", () => {
    const project = projectWith({
      'a.js': WRONG,
      'prints.cjs':
        'module.exports = (all) => all.forEach((it) => console.log(it.getErrorCount()));',
      'returns.mjs': 'export default async (all) => all[0].getFilename();',
    });
    expect(project.run(['-r', 'prints.cjs', 'a.js'])).to.include({ status: 2, stdout: '1\n' });
    expect(project.run(['-r', './returns.mjs', 'a.js'])).to.include({ status: 2, stdout: 'a.js' });
  });

  describe('pipes', () => {
    const project = projectWith({ 'many.js': WRONG.repeat(5000), 'a.js': WRONG });

    it('gets all of a large report through a slow one', () => {
      const { stdout } = shell(project, 'tagwright -r json many.js | (sleep 0.5; cat)');
      expect(JSON.parse(stdout)['many.js']).to.have.lengthOf(5000);
    });

    it('keeps quiet, and keeps its exit code, when the reader stops', () => {
      const result = shell(project, 'tagwright many.js | head -c 5; exit ${PIPESTATUS[0]}');
      expect(result).to.include({ status: 2, stdout: 'check', stderr: '' });
    });

    it('reads one that is named as a file', () => {
      expect(shell(project, 'tagwright <(cat a.js)').stdout).to.contain('1 |/** @type {a b} */');
    });

    it('says so when the output cannot be written', function () {
      if (!existsSync('/dev/full')) this.skip();
      const full = openSync('/dev/full', 'w');
      const { status, stderr } = project.run(['a.js'], { stdio: ['pipe', full, 'pipe'] });
      closeSync(full);
      expect(stderr).to.match(/^tagwright: cannot write the output: ENOSPC.*\n$/);
      expect(status).to.equal(1);
    });
  });

  describe('on a terminal', () => {
    const project = projectWith({ 'a.js': WRONG, 'b.js': CLEAN });

    for (const [when, args, options, colored] of [
      ['by default', [], onTerminal(['stdout']), true],
      ['in a pipe', [], {}, false],
      ['in a pipe, with FORCE_COLOR', [], { env: { FORCE_COLOR: '1' } }, true],
      ['with NO_COLOR', [], onTerminal(['stdout'], { NO_COLOR: '1' }), false],
      ['with --no-colors', ['-n'], onTerminal(['stdout']), false],
    ]) {
      it(`has ${colored ? '' : 'no '}colours ${when}`, () => {
        expect(project.run([...args, 'a.js'], options).stdout.includes('\x1b[')).to.equal(colored);
      });
    }

    it('shows progress after a second, and clears it', () => {
      const stderrAt = (time, streams) =>
        project.run(['.'], onTerminal(streams, {}, `performance.now = () => ${time};`)).stderr;
      expect(stderrAt(1001, ['stderr'])).to.equal('\r\x1b[KChecked 1 of 2 files\r\x1b[K');
      expect(stderrAt(999, ['stderr'])).to.equal('');
      expect(stderrAt(1001, ['stdout'])).to.equal('');
    });

    it('keeps control characters out of a diff', () => {
      const config = { jsDoc: { checkTypes: 'strictNativeCase' } };
      const hostile = sandbox({ '.jscsrc': config, 'a.js': '/** \x1b[2J\r\n@type {String} */' });
      const { stdout } = hostile.run(['--fix-dry-run', 'a.js'], onTerminal(['stdout']));
      expect(stdout).to.contain(' /** \\u001b[2J\n-@type {String} */\n');
    });
  });

  describe('config files as people save them', () => {
    const CONFIGS = {
      '.jscsrc':
        '{\n\t// Café – 5 €\n\t"excludeFiles": ["é.js"], "jsDoc": { "checkTypes": true }\n}\n',
      '.jscs.yaml': '# Café – 5 €\nexcludeFiles: [é.js]\njsDoc:\n  checkTypes: true\n',
    };
    for (const [name, text] of Object.entries(CONFIGS)) {
      it(`reads ${name} in each form`, () => {
        for (const [form, save] of Object.entries(SAVED_AS)) {
          const config = loadConfig(sandbox({ [name]: save(text) }).path(name));
          expect(config, form).to.deep.include({
            excludeFiles: ['é.js'],
            jsDoc: { checkTypes: true },
          });
        }
      });
    }
  });
});
