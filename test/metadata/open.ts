import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { exportMetadata, measureCoverage } from '../../lib/index.ts';
import { sandbox } from '../sandbox.ts';

const SCHEMA = readFileSync('schema/metadata-1.schema.json', 'utf8');

/** The published schema lets in fields of later releases. This copy refuses any that it lacks. */
const validate = new Ajv().compile(
  JSON.parse(SCHEMA, (_, it) =>
    it?.type === 'object' ? { ...it, additionalProperties: false } : it,
  ),
);

export function schemaErrors(metadata) {
  return validate(metadata) ? [] : validate.errors.map((it) => `${it.dataPath} ${it.message}`);
}

/** Does some work with a new project as the working folder. */
export async function within(files, work) {
  const home = process.cwd();
  process.chdir(sandbox(files).folder);
  try {
    return await work();
  } finally {
    process.chdir(home);
  }
}

/** The symbols of one file. They are checked against the schema on the way. */
export async function symbolsIn(code, filename = 'a.js') {
  const metadata = await within({ [filename]: code }, () => exportMetadata(filename));
  expect(schemaErrors(metadata)).to.deep.equal([]);
  return metadata.symbols;
}

export function coverageOf(files, options = {}, paths = options.entry ? [] : ['.']) {
  return within(files, () => measureCoverage(paths, options));
}

export function missingIn(coverage) {
  return coverage.files.flatMap(({ missing }) => missing.map(({ longname }) => longname));
}
