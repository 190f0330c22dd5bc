import { parse } from 'jsdoc-type-pratt-parser';
import { isCommonType } from '../../lib/jsdoc/types/common-types.ts';
import { isNamepathIn, isTypeIn } from '../../lib/jsdoc/types/dialects.ts';

const GRAMMARS = ['typescript', 'closure', 'jsdoc'] as const;

describe('lib/jsdoc/types/dialects', () => {
  for (const [type, dialects] of [
    ['?Map<string, !Bell>=', 'typescript closure jsdoc any'],
    ['this', 'typescript closure jsdoc any'],
    ['Bell[]', 'typescript jsdoc any'],
    ['keyof Bell', 'typescript any'],
    ['Map<string', ''],
  ]) {
    it(`knows where \`${type}\` is a type`, () => {
      expect([...GRAMMARS, 'any'].filter((it) => isTypeIn(type, it)).join(' ')).to.equal(dialects);
    });
  }

  it('knows where a hyphen may be in a name', () => {
    expect(GRAMMARS.filter((it) => isNamepathIn('bell-tower', it))).to.eql(['closure', 'jsdoc']);
  });

  it('takes a type on sight only if the parser reads it', () => {
    const names = [
      'Bell',
      'NaN',
      'Infinity',
      'Symbol',
      'goog.default',
      'A.function',
      'A.module',
      'A.new',
      'void',
      'null',
      'undefined',
      'import("./a.js").default',
    ];
    const operands = names.flatMap((it) => [
      it,
      `?${it}`,
      `!${it}[]`,
      `${it}<!A|B, ${it}>`,
      `?A.<${it}[]>[]`,
    ]);
    const types = operands.flatMap((it) => [it, `${it}=`, `${it} | ?A`, `!A|${it}=`]);
    for (const grammar of GRAMMARS) {
      const common = types.filter((it) => isCommonType(it, grammar));
      expect(common.length).to.be.above(100);
      for (const type of common)
        expect(() => parse(type, grammar), `${grammar} ${type}`).to.not.throw();
    }
  });
});
