import { inProcess } from './in-process.ts';

describe('cli: the forms of `@param`', () => {
  const { call, found, read } = inProcess({
    '.jscsrc': {
      jsDoc: {
        checkParamNames: true,
        checkTypeNames: true,
        requireParamTypes: true,
        requireParamDescription: true,
        checkOptionalStyle: 'brackets',
      },
    },
    'a.js': `/**
 * @param {string} name: The name.
 * @param size {number=} The size.
 * @param bell {Gone}
 */
function f(name, size, bell) {}`,
  });

  it('exports what the rules read', async () => {
    const [{ params }] = JSON.parse((await call(['export', 'a.js'])).stdout).symbols;
    expect(params).to.eql([
      { name: 'name', type: 'string', optional: false, description: 'The name.' },
      { name: 'size', type: 'number', optional: true, description: 'The size.' },
      { name: 'bell', type: 'Gone', optional: false, description: '' },
    ]);
    expect(await found(['a.js'])).to.eql([
      'a.js:3 check-optional-style',
      'a.js:4 require-param-description',
      'a.js:4 check-type-names',
    ]);
  });

  it('fixes a type where it stands', async () => {
    await call(['--fix', 'a.js']);
    expect(read('a.js')).to.contain('@param [size] {number} The size.');
  });
});
