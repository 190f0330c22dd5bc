import { rmSync } from 'node:fs';
import { ConfigError, loadConfig } from '../../lib/index.ts';
import { sandbox } from '../sandbox.ts';

describe('lib/config/find', () => {
  it('takes the files of a folder in a fixed order, each in its format', () => {
    const files = {
      'tagwright.config.js': 'module.exports = { maxErrors: 1 };',
      'tagwright.config.mjs': 'export default { maxErrors: 2 };',
      'tagwright.config.cjs': 'exports.maxErrors = 3;',
      'tagwright.config.json': '{ /* Why. */ "maxErrors": 4, }',
      'package.json': { jscsConfig: { maxErrors: 5 } },
      '.jscsrc': '// Why.\n{ "maxErrors": 6 }',
      '.jscs.json': { maxErrors: 7 },
      '.jscs.yaml': 'maxErrors: 8',
    };
    const { folder, path } = sandbox(files);
    for (const [index, name] of Object.keys(files).entries()) {
      const expected = { maxErrors: index + 1, configPath: path(name) };
      expect(loadConfig(undefined, folder)).to.deep.equal(expected);
      rmSync(path(name));
    }
    expect(loadConfig(undefined, folder)).to.be.undefined;
  });

  it('takes the nearest folder that has a config, past a package.json with none', () => {
    const { path } = sandbox({
      'tagwright.config.json': {},
      'a/.jscsrc': {},
      'a/b/package.json': { name: 'b' },
      'a/b/.jscsrc/not-a-config': '',
    });
    expect(loadConfig(undefined, path('a/b')).configPath).to.equal(path('a/.jscsrc'));
  });

  it('reads the file or package that is named', () => {
    const { folder } = sandbox({
      '.jscsrc': { maxErrors: 1 },
      'conf/ours': 'maxErrors: 2',
      'node_modules/shared/index.js': 'exports.maxErrors = 3;',
    });
    expect(loadConfig('conf/ours', folder).maxErrors).to.equal(2);
    expect(loadConfig('shared', folder).maxErrors).to.equal(3);
  });

  for (const [name, content, cause, notFound = false] of [
    ['.jscsrc', '{\n  "a" 1\n}', /line 2, column 7: colon expected/],
    ['.jscs.json', '[]', /must be an object/],
    ['.jscs.yaml', 'a: [', /line 1/],
    ['tagwright.config.js', 'throw new Error("oops")', /oops/],
    ['package.json', '{}', /no `jscsConfig`/, true],
    ['absent.json', undefined, /no such config file/, true],
  ]) {
    it(`names ${name} and what is wrong with it`, () => {
      const { folder } = sandbox(content ? { [name]: content } : {});
      const error = expect(() => loadConfig(name, folder)).to.throw(ConfigError, `${name}: `);
      error.that.deep.similar({ message: cause, notFound });
    });
  }
});
