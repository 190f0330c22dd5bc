import { fixText } from '../../lib/engine/fixer.ts';
import { settingsOf } from './run.ts';

const edit = { start: 0, end: 1, text: 'b' };
const giving = (fix, when = 'a') => ({
  scopes: ['file'],
  check: (file, errors) => file.getSource()[0] === when && errors.add('No', null, fix),
});

describe('lib/engine/fix', () => {
  for (const [kind, fix, plain] of [
    ['an edit', edit, 'b;'],
    ['a list of edits', [edit], 'b;'],
    ['a safe fix', { title: 'Do', safe: true, edits: edit }, 'b;'],
    ['an unsafe fix', { title: 'Do', safe: false, edits: [edit] }, 'a;'],
  ]) {
    it(`gives ${plain} for ${kind}, unless unsafe fixes are asked for`, () => {
      const settings = settingsOf({ mine: giving(fix) });
      expect(fixText('a;', 'a.js', settings).output).to.equal(plain);
      expect(fixText('a;', 'a.js', settings, { unsafe: true }).output).to.equal('b;');
    });
  }

  for (const [fix, cause] of [
    [{ start: 0, end: 1, replacement: 'b' }, 'has { start, end, replacement }'],
    [{ range: [0, 1], text: 'b' }, 'has { range, text }'],
    [{ ...edit, start: NaN }, 'the integers'],
    ['b', 'must be an object'],
    [() => edit, 'must be an object'],
    [[edit, null], 'must be an object'],
    [{ ...edit, start: 2 }, 'after its end'],
    [{ ...edit, end: 3 }, 'outside the file'],
    [[edit, edit], 'overlap'],
    [{ safe: true, edits: edit }, 'needs a `title`'],
    [{ title: 'Do', edits: edit }, '`safe` must be'],
    [{ ...edit, safe: false }, 'list its edits in `edits`'],
  ]) {
    it(`fixes nothing, and names the rule, when a fix is malformed: ${cause}`, () => {
      const settings = settingsOf({ good: giving({ ...edit, text: 'c' }), mine: giving(fix) });
      const { output, errors } = fixText('a;', 'a.js', settings);
      expect(output).to.equal('a;');
      const [good, failure, mine] = errors.getErrorList();
      expect([good.rule, failure.rule, mine.rule]).to.eql(['good', 'internal-error', 'mine']);
      expect(failure.message).to.include('`mine`').and.include(cause);
    });
  }

  it('takes back earlier passes when a later one has a malformed fix', () => {
    const settings = settingsOf({ good: giving(edit), mine: giving({ start: 0 }, 'b') });
    const { output, errors } = fixText('a;', 'a.js', settings);
    expect(output).to.equal('a;');
    expect(errors.getErrorList()[0].message).to.match(/^Nothing was fixed.*`mine`/);
  });
});
