import { createRequire } from 'node:module';
import { defineRule, readImportTag, type DocTag, type ValueOf } from '../../rule.ts';

const require = createRequire(import.meta.url);

const KINDS = `class constant event external file function interface member mixin module namespace
  typedef`.split(/\s+/);
const STRINGS = { type: 'array', items: { type: 'string' } } as const;
const SCHEMA = {
  type: 'object',
  properties: {
    authors: STRINGS,
    licenses: { anyOf: [{ enum: ['any'] }, STRINGS] },
    licensePattern: { type: 'string' },
    numericVariation: { type: 'boolean' },
    imports: { type: 'boolean' },
  },
  additionalProperties: false,
} as const;

type Options = Omit<ValueOf<typeof SCHEMA>, 'licensePattern'> & { licensePattern: RegExp };

let validVersion: ((text: string) => string | null) | undefined;
let parseLicense: ((text: string) => unknown) | undefined;

export default defineRule({
  summary: 'Reports invalid values in tags such as `@version`, `@license` and `@kind`.',
  tags: ['author', 'import', 'kind', 'license', 'since', 'variation', 'version'],
  options: { checkTagValues: { allowedValues: [true], schema: SCHEMA } },

  configure(option): Options {
    const { licensePattern = '^.*', ...others } = option === true ? {} : option;
    const [, source = licensePattern, flags = 'v'] =
      /^\/(.*)\/([a-z]*)$/s.exec(licensePattern) ?? [];
    return { ...others, licensePattern: new RegExp(source, `${flags.replace('g', '')}g`) };
  },

  check(_node, tag, err, { value: options }) {
    // In the middle of a line, it may be prose about the tag.
    if (!tag.opensLine) return;
    if (tag.id === 'variation' && !options.numericVariation) return;
    if (tag.id === 'import' && options.imports === false) return;
    const fault = tag.value === '' ? 'needs a value' : findFault(tag, options);
    if (fault) err(`\`@${tag.id}\` ${fault}`, tag);
  },
});

function findFault(tag: DocTag, options: Options): string | undefined {
  const { value } = tag;
  switch (tag.id) {
    case 'author':
      return options.authors && checkAmong(value, options.authors);
    case 'kind':
      return checkAmong(value, KINDS);
    case 'license':
      return checkLicenses(value, options);
    case 'variation':
      return /^0*[1-9]\d*$/.test(value) ? undefined : mismatch(value, 'a positive integer');
    case 'import':
      return readImportTag(tag) ? undefined : "needs the form `names from 'module'`";
    default:
      validVersion ??= require('semver/functions/valid') as NonNullable<typeof validVersion>;
      return validVersion(value) ? undefined : mismatch(value, 'a version such as `1.2.0`');
  }
}

function checkLicenses(text: string, { licenses, licensePattern }: Options): string | undefined {
  if (licenses === 'any') return undefined;
  return [...text.matchAll(licensePattern)]
    .map(([whole, group = whole]) => group.trim())
    .filter((it) => it !== '')
    .map((it) => (licenses ? checkAmong(it, licenses) : checkSpdx(it)))
    .find(Boolean);
}

function checkSpdx(license: string): string | undefined {
  parseLicense ??= require('spdx-expression-parse') as NonNullable<typeof parseLicense>;
  try {
    parseLicense(license);
    return undefined;
  } catch {
    return mismatch(license, 'an SPDX expression such as `MIT`');
  }
}

function checkAmong(value: string, allowed: readonly string[]): string | undefined {
  return allowed.includes(value) ? undefined : mismatch(value, `one of ${allowed.join(', ')}`);
}

function mismatch(value: string, wanted: string): string {
  return `has \`${value.replace(/\n[^]*/, ' …')}\`, but needs ${wanted}`;
}
