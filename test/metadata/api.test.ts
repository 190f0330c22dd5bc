import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { exportMetadata, measureCoverage } from '../../lib/index.ts';
import { schemaErrors, within } from './open.ts';

describe('metadata/api', () => {
  const FILES = {
    'a.js': '/** d */ function a() {}',
    'bad.js': '\n(',
    'c.js': '/** d */ function c() {}',
  };

  for (const run of [exportMetadata, measureCoverage]) {
    describe(run.name, () => {
      const filesIn = (result) => (result.symbols ?? result.files).map(({ file }) => file);

      it('rejects at a file that does not parse', () =>
        assert.rejects(
          within(FILES, () => run('.')),
          { name: 'FileError', file: 'bad.js', line: 2 },
        ));

      it('goes on with onError', async () => {
        const errors = [];
        const result = await within(FILES, () =>
          run('.', { onError: ({ file }) => errors.push(file) }),
        );
        expect([errors, filesIn(result)]).to.deep.equal([['bad.js'], ['a.js', 'c.js']]);
      });

      it('rejects a path that names nothing', () =>
        assert.rejects(
          within(FILES, () => run('gone')),
          { name: 'NoInputError' },
        ));

      it('takes a config', async () => {
        const result = await within(FILES, () =>
          run('*.js', { config: { excludeFiles: ['[bc]*'] } }),
        );
        expect(filesIn(result)).to.deep.equal(['a.js']);
      });

      it('names a file whose definitions are chained too deeply', () => {
        const chain = Array.from({ length: 20_000 }, (_, i) => `var a${i + 1} = a${i}.prototype;`);
        const files = { 'a.js': `${chain.join('\n')} /** d */ a20000.f = function () {};` };
        return assert.rejects(
          within(files, () => run('.')),
          { message: 'a.js: the code is nested too deeply' },
        );
      });
    });
  }

  it('reads half-typed code, or says that it does not parse', async () => {
    const files = {};
    for (const suffix of ['js', 'ts']) {
      const lines = readFileSync(`test/fixtures/half-typed.${suffix}.txt`, 'utf8').split('\n');
      for (const i of lines.keys()) files[`${i}.${suffix}`] = lines.toSpliced(i, 1).join('\n');
    }
    await within(files, async () => {
      const onError = () => {};
      const metadata = await exportMetadata('.', { onError });
      expect(metadata.symbols).not.to.be.empty;
      expect(schemaErrors(metadata)).to.deep.equal([]);
      expect((await measureCoverage('.', { onError })).total).to.be.above(0);
      expect((await measureCoverage([], { entry: '*', onError })).exports).not.to.be.empty;
    });
  });
});
