import { existsSync } from 'node:fs';
import { exportMetadata, formatMetadata } from '../../lib/index.ts';
import { within } from '../metadata/open.ts';
import { inProcess } from './in-process.ts';

const FILES = {
  'src/a.js': '/** Adds.\n@param {number} a First. */ export function add(a) {}',
  'src/b.ts': '/** A box. */ export class Box { /** Its size. */ size: number }',
};
const namesIn = (json) => JSON.parse(json).symbols.map(({ longname }) => longname);

describe('cli/export', () => {
  for (const format of ['json', 'xml']) {
    it(`prints the same ${format} as the API, in any folder and for any order of paths`, async () => {
      const stdout = formatMetadata(await within(FILES, () => exportMetadata('src')), format);
      expect(stdout).to.contain('Box#size');
      for (const paths of [['src'], ['src/b.ts', './src/*.js', 'src/b.ts']]) {
        const result = inProcess(FILES).run(['export', '--format', format, ...paths]);
        expect(result).to.include({ status: 0, stdout, stderr: '' });
      }
    });
  }

  it('writes to --out, in the format of its suffix unless told otherwise', async () => {
    const { call, read } = inProcess(FILES);
    expect(await call(['export', 'src', '--out', 'new/api.xml'])).to.include({
      status: 0,
      stdout: '',
    });
    expect(read('new/api.xml')).to.match(/^<\?xml/);
    await call(['export', 'src', '--out', 'new/api.xml', '--format', 'json']);
    expect(namesIn(read('new/api.xml'))).to.deep.equal(['add', 'Box', 'Box#size']);
  });

  it("follows the project's config", async () => {
    const { call } = inProcess({ ...FILES, '.jscsrc': { excludeFiles: ['**/*.ts'] } });
    expect(namesIn((await call(['export', '.'])).stdout)).to.deep.equal(['add']);
  });

  it('names a file that does not parse, exports the rest, and exits with 2', async () => {
    const { status, stdout, stderr } = await inProcess({ ...FILES, 'bad.js': '\n\n)' }).call([
      'export',
      '.',
    ]);
    expect(status).to.equal(2);
    expect(stderr).to.match(/^tagwright: bad\.js:3: .+\n$/);
    expect(namesIn(stdout)).to.have.length(3);
  });

  it('says so if a folder has no code', async () => {
    const { status, stdout, stderr } = await inProcess().call(['export', '.']);
    expect([status, namesIn(stdout), stderr]).to.deep.equal([
      0,
      [],
      'tagwright: there are no files to export\n',
    ]);
  });

  for (const [args, status, message] of [
    [[], 3, 'no input'],
    [['gone', '--out', 'api.json'], 3, 'gone: no such file or directory'],
    [['src', '--format', 'yaml'], 5, '`--format` must be json or xml, not `yaml`'],
    [['src', '--fromat', 'xml'], 5, 'did you mean `--format`'],
    [['src', '--out'], 5, '`--out` needs a value'],
    [['src', '--out', 'src'], 5, 'src: cannot write the file'],
    [['src', '--out', './src/a.js'], 5, 'would overwrite an input file'],
    [['src', '--config', 'gone.json'], 4, 'gone.json'],
  ]) {
    it(`refuses \`export ${args.join(' ')}\`, and writes nothing`, async () => {
      const { call, read, path } = inProcess(FILES);
      const result = await call(['export', ...args]);
      expect(result).to.include({ status, stdout: '' });
      expect(result.stderr).to.contain(message);
      expect(read('src/a.js')).to.equal(FILES['src/a.js']);
      expect(existsSync(path('api.json'))).to.be.false;
    });
  }

  it('is not loaded by a plain check', () => {
    const { run } = inProcess(FILES);
    const loaded = (args) =>
      run(args, { env: { NODE_DEBUG: 'module', NODE_DISABLE_COMPILE_CACHE: '1' } }).stderr;
    const metadata = /\/dist\/metadata-/;
    expect(loaded(['export', 'src'])).to.match(metadata);
    expect(loaded(['src']))
      .to.contain('/dist/main')
      .and.not.match(metadata);
  });
});
