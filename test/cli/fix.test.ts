import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { sandbox } from '../sandbox.ts';
import { SAVED_AS, utf16 } from '../saved-forms.ts';

const CONFIG = { '.jscsrc': { jsDoc: { checkTypes: 'strictNativeCase', checkParamNames: true } } };
const code = (type, prose = 'Café – 5 €.') =>
  `/**\n * ${prose}\n * @param {${type}} a\n */\nfunction f(a) {}\n`;
const UNFIXABLE = '/** @type {a b} */\nlet x;\n';

function projectInEveryForm() {
  const files = Object.entries(SAVED_AS).map(([name, save]) => [name, save(code('String'))]);
  return sandbox({ ...CONFIG, ...Object.fromEntries(files) });
}

function expectEveryForm(project, type) {
  for (const [name, save] of Object.entries(SAVED_AS)) {
    expect(fs.readFileSync(project.path(name)), name).to.deep.equal(save(code(type)));
  }
}

describe('cli/fix', () => {
  it('writes back the same encoding, byte-order mark and line ends', () => {
    const project = projectInEveryForm();
    expect(project.run(['--fix', '.'])).to.include({ status: 0, stdout: '', stderr: '' });
    expectEveryForm(project, 'string');
  });

  describe('with an unsafe fix', () => {
    const stale = code('String').replace('} a', '} b');

    it('leaves it under --fix, also from the cache, and makes it under --fix-unsafe', () => {
      const project = sandbox({ ...CONFIG, 'a.js': stale });
      expect(project.problems(['--cache', '--fix', 'a.js'])).to.eql(['a.js:3 check-param-names']);
      expect(project.read('a.js')).to.equal(stale.replace('String', 'string'));
      expect(project.problems(['--cache', '--fix-unsafe', 'a.js'])).to.eql([]);
      expect(project.read('a.js')).to.equal(code('string'));
    });

    it('makes it on threads, on standard input, and in a dry run', () => {
      const project = sandbox({ ...CONFIG, 'a.js': stale, 'b.js': stale });
      expect(project.run(['--fix-unsafe'], { input: stale }).stdout).to.equal(code('string'));
      const { stdout } = project.run(['--fix-unsafe', '--fix-dry-run', 'a.js']);
      expect(stdout).to.include('+ * @param {string} a');
      expect(project.read('a.js')).to.equal(stale);
      project.run(['--fix-unsafe', '--jobs', '2', '.']);
      expect([project.read('a.js'), project.read('b.js')]).to.eql([code('string'), code('string')]);
    });
  });

  it('reports what remains', () => {
    const project = sandbox({ ...CONFIG, 'a.js': code('String') + UNFIXABLE });
    expect(project.problems(['-x', 'a.js'])).to.deep.equal(['a.js:6 check-types']);
    expect(project.read('a.js')).to.equal(code('string') + UNFIXABLE);
  });

  it("takes the config's `fix` for files, but not for standard input or a dry run", () => {
    const project = sandbox({
      '.jscsrc': { ...CONFIG['.jscsrc'], fix: true },
      'a.js': code('String'),
    });
    expect(project.problems([], { input: code('String') })).to.deep.equal(['input:3 check-types']);
    project.run(['--fix-dry-run', 'a.js']);
    expect(project.read('a.js')).to.equal(code('String'));
    project.run(['a.js']);
    expect(project.read('a.js')).to.equal(code('string'));
  });

  it('fixes nothing if a flag is wrong', () => {
    const project = sandbox({ ...CONFIG, 'a.js': code('String') });
    expect(project.run(['-x', '--max-warnings', 'few', 'a.js']).status).to.equal(5);
    expect(project.read('a.js')).to.equal(code('String'));
  });

  it('fixes all, however few problems are shown', () => {
    const project = sandbox({ ...CONFIG, 'a.js': code('String'), 'b.js': code('String') });
    expect(project.run(['-x', '-m', '1', '.']).status).to.equal(0);
    expect(project.read('b.js')).to.equal(code('string'));
  });

  describe('on standard input', () => {
    it('prints the fixed code, and the report on standard error', () => {
      const input = code('String') + UNFIXABLE;
      const { status, stdout, stderr } = sandbox(CONFIG).run(['-x', '-r', 'unix'], { input });
      expect(stdout).to.equal(code('string') + UNFIXABLE);
      expect(stderr).to.match(/^input:6:\d+: check-types: .*\n$/);
      expect(status).to.equal(2);
    });

    it('keeps the encoding', () => {
      const options = { input: utf16(code('String')), encoding: 'buffer' };
      expect(sandbox(CONFIG).run(['-x'], options).stdout).to.deep.equal(utf16(code('string')));
    });

    it('prints code that does not parse as it came', () => {
      const input = `${code('String')}}`;
      expect(sandbox(CONFIG).run(['-x'], { input })).to.include({ status: 2, stdout: input });
    });
  });

  describe('--fix-dry-run', () => {
    for (const [command, ...args] of [
      ['git', 'apply'],
      ['patch', '-p1', '--binary'],
    ]) {
      it(`changes nothing, and prints a diff that ${command} takes`, () => {
        const project = projectInEveryForm();
        fs.symlinkSync('plain.js', project.path('link.js'));
        const options = { input: Buffer.alloc(0), encoding: 'buffer' };
        const { status, stdout } = project.run(['--fix', '--fix-dry-run', '.'], options);
        expect(status).to.equal(2);
        expectEveryForm(project, 'String');

        execFileSync(command, args, { cwd: project.folder, input: stdout, stdio: 'pipe' });
        expectEveryForm(project, 'string');
      });
    }

    it('prints nothing for a clean file', () => {
      const project = sandbox({ ...CONFIG, 'a.js': code('string') });
      expect(project.run(['--fix-dry-run', '.'])).to.include({ status: 0, stdout: '' });
    });
  });
});
