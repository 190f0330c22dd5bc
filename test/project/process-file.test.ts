import fs from 'node:fs';
import { Configuration } from '../../lib/config/configuration.ts';
import { Checker } from '../../lib/index.ts';
import { processFile } from '../../lib/project/process-file.ts';
import { resultOf } from '../../lib/project/results.ts';
import { sandbox } from '../sandbox.ts';
import { SAVED_AS } from '../saved-forms.ts';
import { withoutPrivilege } from './access.ts';

const CONFIG = { jsDoc: { checkTypes: 'strictNativeCase' } };
const WRONG = '/** Café – 5 €.\n * @type {String} */\nlet a;\n';
const RIGHT = WRONG.replace('String', 'string');

const run = (path, mode, config = CONFIG) =>
  processFile(path, { configuration: new Configuration(config), mode });
const placesOf = ({ problems }) => problems.map((it) => `${it.line}:${it.column} ${it.rule}`);
const messageOf = ({ problems }) => `${problems[0].rule}: ${problems[0].message}`;

/** A config with one rule, which has the fix of putting a text in place of `let`. */
function replacingLet(text, onCheck = () => {}) {
  const rule = (file, errors) => {
    onCheck();
    const start = file.getSource().indexOf('let');
    if (start !== -1) errors.add('No let', 1, 0, { start, end: start + 3, text });
  };
  Object.assign(rule, { scopes: ['file'], options: { noLet: { allowedValues: [true] } } });
  return { additionalRules: [rule], rules: { noLet: 'error' } };
}

describe('project/process-file', () => {
  describe('checking', () => {
    for (const [name, save] of Object.entries(SAVED_AS)) {
      it(`gives the clean file's result for ${name}`, () => {
        const outcome = run(sandbox({ [name]: save(WRONG) }).path(name), 'check');
        expect(placesOf(outcome)).to.deep.equal(['2:10 check-types']);
        expect(resultOf(outcome).explainError(outcome.problems[0])).to.contain('Café – 5 €.\n');
      });
    }

    it('counts columns in UTF-16 units, past a shebang, a tab and emoji', () => {
      const project = sandbox({ 'a.js': '#!/usr/bin/env node\n\t"😀é"; /** @type {String} */' });
      expect(placesOf(run(project.path('a.js'), 'check'))).to.deep.equal(['2:19 check-types']);
    });

    it('takes an empty file', () => {
      expect(run(sandbox({ 'a.js': '' }).path('a.js'), 'check').problems).to.deep.equal([]);
    });

    it('reads each file whole and alone, whatever the size of the one before', () => {
      for (const lines of [100, 2_000_000, 1000, 0]) {
        const path = sandbox({ 'a.js': '\n'.repeat(lines) + WRONG }).path('a.js');
        expect(placesOf(run(path, 'check'))).to.deep.equal([`${lines + 2}:10 check-types`]);
      }
    });

    it('gives plain data', () => {
      const outcome = run(sandbox({ 'a.js': WRONG }).path('a.js'), 'check');
      expect(JSON.parse(JSON.stringify(outcome)).problems).to.deep.equal(outcome.problems);
    });

    it('reports a file that has vanished', () => {
      const outcome = run(sandbox().path('gone.js'), 'check');
      expect(messageOf(outcome)).to.match(/^parse-error: Cannot read the file: ENOENT/);
    });

    it('explains a problem in a file that vanished after its check', () => {
      const path = sandbox({ 'a.js': WRONG }).path('a.js');
      const outcome = run(path, 'check');
      fs.rmSync(path);
      expect(resultOf(outcome).explainError(outcome.problems[0])).to.contain('check-types');
    });

    it('reports a file that it may not read', () => {
      const project = sandbox({ 'a.js': WRONG });
      fs.chmodSync(project.path('a.js'), 0);
      const outcome = withoutPrivilege(project, () => run(project.path('a.js'), 'check'));
      expect(messageOf(outcome)).to.match(/^parse-error: Cannot read the file: EACCES/);
    });

    it('makes a problem of an error filter that throws', () => {
      const errorFilter = () => JSON.parse('');
      const outcome = run(sandbox({ 'a.js': WRONG }).path('a.js'), 'check', {
        ...CONFIG,
        errorFilter,
      });
      expect(messageOf(outcome)).to.match(/^internal-error: Cannot check the file: .*JSON/);
    });
  });

  describe('fixing', () => {
    let project, path;
    beforeEach(() => {
      project = sandbox({ 'src/a.js': WRONG });
      path = project.path('src/a.js');
    });

    it('swaps in a new file with the same mode and owner, and leaves nothing behind', () => {
      if (process.geteuid() === 0) fs.chownSync(path, 1234, 5678);
      fs.chmodSync(path, 0o751);
      const { mode, uid, gid, ino } = fs.statSync(path);
      expect(run(path, 'fix').problems).to.deep.equal([]);
      expect(fs.statSync(path)).to.include({ mode, uid, gid }).and.not.include({ ino });
      expect(project.read('src/a.js')).to.equal(RIGHT);
      expect(fs.readdirSync(project.path('src'))).to.deep.equal(['a.js']);
    });

    it('does not touch a file that needs no fix', () => {
      project.write('src/a.js', RIGHT);
      fs.utimesSync(path, 1, 1);
      run(path, 'fix');
      expect(fs.statSync(path).mtimeMs).to.equal(1000);
    });

    it('writes through a symbolic link', () => {
      fs.symlinkSync('src/a.js', project.path('link.js'));
      run(project.path('link.js'), 'fix');
      expect(fs.readlinkSync(project.path('link.js'))).to.equal('src/a.js');
      expect(project.read('src/a.js')).to.equal(RIGHT);
    });

    it('keeps hard links together, also when the file shrinks', () => {
      project.write('src/a.js', 'let a;');
      fs.linkSync(path, project.path('twin.js'));
      run(path, 'fix', replacingLet(''));
      expect(project.read('twin.js')).to.equal(' a;');
      expect(fs.statSync(path).nlink).to.equal(2);
    });

    it('writes in place where the folder takes no new file', () => {
      run(path, 'check');
      fs.chmodSync(path, 0o666);
      fs.chmodSync(project.path('src'), 0o555);
      withoutPrivilege(project, () => run(path, 'fix'));
      fs.chmodSync(project.path('src'), 0o755);
      expect(project.read('src/a.js')).to.equal(RIGHT);
    });

    it('leaves a read-only file alone, with its problems', () => {
      fs.chmodSync(path, 0o444);
      const outcome = run(path, 'fix');
      expect(placesOf(outcome)).to.deep.equal(['1:0 fix-error', '2:10 check-types']);
      expect(messageOf(outcome)).to.contain('cannot write the file: it is read-only');
      expect(project.read('src/a.js')).to.equal(WRONG);
    });

    it('does not get round permissions by way of the folder', () => {
      run(path, 'check');
      fs.chmodSync(path, 0o464);
      fs.chmodSync(project.path('src'), 0o777);
      if (process.geteuid() === 0) fs.chownSync(path, 65534, 65534);
      expect(messageOf(withoutPrivilege(project, () => run(path, 'fix')))).to.contain('EACCES');
      expect(project.read('src/a.js')).to.equal(WRONG);
    });

    it('keeps an edit that is saved meanwhile', () => {
      const config = replacingLet('var', () => project.write('src/a.js', 'edited'));
      expect(messageOf(run(path, 'fix', config))).to.contain('it changed while it was being fixed');
      expect(project.read('src/a.js')).to.equal('edited');
    });

    it('keeps bytes of a code page that it does not know', () => {
      const shiftJis = (code) => Buffer.from(`// \x93\xfa\x96\x7b\x81\x8d\n${code} a`, 'latin1');
      project.write('src/a.js', shiftJis('let'));
      run(path, 'fix', replacingLet('var'));
      expect(fs.readFileSync(path)).to.deep.equal(shiftJis('var'));
    });

    for (const [what, bytes, text, cause] of [
      ['bytes that do not decode', '\xef\xbb\xbf// \xff\nlet a', 'var', 'they would be lost'],
      ['a fix that its encoding lacks', '// \xe9\nlet a', '/* → */', 'saved as windows-1252'],
    ]) {
      it(`leaves a file with ${what} alone, and says so`, () => {
        project.write('src/a.js', Buffer.from(bytes, 'latin1'));
        expect(messageOf(run(path, 'fix', replacingLet(text)))).to.contain(cause);
        expect(fs.readFileSync(path, 'latin1')).to.equal(bytes);
      });
    }

    for (const end of ['\r\n', '\r', '\n']) {
      it(`gives a rule's new line the file's ${JSON.stringify(end)}`, () => {
        project.write('src/a.js', `let a${end}`);
        run(path, 'fix', replacingLet('var\n'));
        expect(project.read('src/a.js')).to.equal(`var${end} a${end}`);
      });
    }

    it('keeps the bytes of its file while a rule checks another', () => {
      project.write('src/a.js', 'let a;');
      project.write('other.js', WRONG);
      const checkOther = () => run(project.path('other.js'), 'check');
      run(path, 'fix', replacingLet('var', checkOther));
      expect(project.read('src/a.js')).to.equal('var a;');
    });

    it('is what Checker#fixPath and Checker#fixString do', async () => {
      const checker = new Checker();
      checker.configure(CONFIG);
      const { output, errors } = checker.fixString(`\uFEFF${WRONG}/** @type {a b} */`);
      expect(output).to.equal(`\uFEFF${RIGHT}/** @type {a b} */`);
      expect(errors.getErrorCount()).to.equal(1);

      const results = await checker.fixPath(project.folder);
      expect(results.map((it) => [it.getFilename(), it.isEmpty()])).to.deep.equal([[path, true]]);
      expect(project.read('src/a.js')).to.equal(RIGHT);
    });
  });
});
