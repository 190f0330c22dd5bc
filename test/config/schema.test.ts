import fs from 'node:fs';
import Ajv from 'ajv';
import { Configuration } from '../../lib/config/configuration.ts';
import { MIGRATED_PRESETS, migratedPreset } from '../../lib/config/migrate/presets.ts';
import { PRESETS } from '../../lib/config/presets.ts';
import { Registry } from '../../lib/config/registry.ts';
import { schemaOf } from '../../lib/engine/rule.ts';
import { findFault } from '../../lib/engine/schema.ts';
import { configSchema, SCHEMA } from '../../scripts/config-schema.js';
import { configsInDocs } from './documented.ts';

describe('schema/config.schema.json', () => {
  let validate;
  before(() => {
    const ajv = new Ajv({ strictKeywords: true, extendRefs: 'fail', inlineRefs: false });
    validate = ajv.compile(JSON.parse(configSchema()));
  });

  function expectValid(config) {
    const isValid = validate(config);
    expect(isValid, JSON.stringify([config, validate.errors])).to.be.true;
  }

  it('is up to date', () => {
    expect(fs.readFileSync(SCHEMA, 'utf8') === configSchema(), 'Run `npm run generate`').to.be.true;
  });

  it('takes every config in the docs', () => {
    const configs = configsInDocs();
    expect(configs).to.have.length.above(100);
    configs.forEach(expectValid);
  });

  it('takes every preset, by its name and written out', () => {
    for (const preset of [...Object.keys(PRESETS), ...MIGRATED_PRESETS]) {
      expectValid({ preset });
      expectValid(JSON.parse(JSON.stringify(PRESETS[preset] ?? migratedPreset(preset).config)));
      expect(validate({ preset, rules: { typo: 2 } }), preset).to.be.false;
    }
  });

  it('agrees with the command on the values of every rule and check', () => {
    const registry = new Registry();
    const values = [true, 'onlyWrong', 'typo', 3, [], {}, { typo: 1 }, { ignore: ['getters'] }];
    for (const name of registry.names) {
      for (const value of values) {
        const isValid = !findFault(value, schemaOf(registry.find(name).rule), name);
        const forms = [{ jsDoc: { [name]: value } }, { rules: { [name]: ['warn', value] } }];
        for (const config of forms)
          expect(validate(config), JSON.stringify(config)).to.equal(isValid);
      }
    }
  });

  for (const config of [
    { jsDoc: false, preset: null, maxErrors: -1 },
    { jsDoc: { checkTypes: null, 'check-yields': false } },
    { rules: { 'tagwright/check-types': 2, 'checkTypes/syntax': [1], 'example-result': 'off' } },
    { requireSemicolons: true, validateIndentation: 2, safeContextKeyword: 'that', esnext: true },
    { overrides: [{ files: 'a', overrides: [{ files: ['b'], rules: { checkTypes: 0 } }] }] },
    { ignoreComments: { tags: ['private'], except: ['check-types/syntax'] } },
  ]) {
    it(`takes ${JSON.stringify(config)}, as the command does`, () => {
      new Configuration(config);
      expectValid(config);
    });
  }

  for (const config of [
    { presets: 'recommended' },
    { checkTypes: true },
    { requireParamTypes: true },
    { jsDoc: { checkTypse: true } },
    { jsDoc: true },
    { plugins: ['jscs-jsdoc'], jsDoc: { checkTypse: true } },
    { rules: { 'check-types/sintax': 'warn' } },
    { rules: { 'check-types': 'warning' } },
    { rules: { 'check-types': true } },
    { rules: { 'check-types': [] } },
    { rules: { 'check-types': ['warn', true, true] } },
    { rules: { 'valid-jsdoc': ['warn', { requireRetrun: false }] } },
    { overrides: [{ rules: {} }] },
    { overrides: [{ files: 'a', fix: true }] },
    { overrides: [{ files: 'a', overrides: [{ files: 'b', rules: { checkTypse: 2 } }] }] },
    { overrides: [{ files: 'a', jsDoc: { checkTypes: 'strict' } }] },
    { ignoreComments: { except: ['check-typse'] } },
    { parser: 'babel' },
    { maxErrors: 0 },
  ]) {
    it(`refuses ${JSON.stringify(config)}, as the command does`, () => {
      expect(() => new Configuration(config)).to.throw();
      expect(validate(config)).to.be.false;
    });
  }

  for (const loader of [
    { additionalRules: ['lint/*.js'] },
    { plugins: ['house'] },
    { preset: ['recommended', './base.json'] },
    { overrides: [{ files: 'a', preset: 'house' }] },
  ]) {
    it(`has room for users' rules beside ${JSON.stringify(loader)}`, () => {
      expectValid({ ...loader, ownA: 1, jsDoc: { ownB: {} }, rules: { 'own-c': ['warn', 'x'] } });
      expect(validate({ ...loader, rules: { 'own-c': 'warning' } })).to.be.false;
      expect(validate({ ...loader, jsDoc: { checkTypes: 'strict' } })).to.be.false;
    });
  }
});
