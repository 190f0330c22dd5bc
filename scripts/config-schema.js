// The JSON Schema of a config, from the config's keys and the rules' metadata.
import { CONFIG_KEYS } from '../lib/config/config.ts';
import { IDLE, STYLE_RULE } from '../lib/config/foreign-keys.ts';
import { MIGRATED_PRESETS } from '../lib/config/migrate/presets.ts';
import { PRESETS } from '../lib/config/presets.ts';
import { ref, ruleSchemas } from './rule-schemas.js';

export const SCHEMA = new URL('../schema/config.schema.json', import.meta.url);

const RULE_PREFIXES = '^(?:jsDoc\\.|tagwright(?:-advisory)?/|ignorable-jsdoc/)';

const string = { type: 'string' };
const listOf = (items) => ({ type: 'array', items });
const oneOrMore = (item) => ({ anyOf: [item, listOf(item), { type: 'null' }] });
const mapEntries = (list, toEntry) => Object.fromEntries(list.map(toEntry));

/** ESLint's form: a level, or a list of a level and a value. */
function entryOf(value) {
  const list = { type: 'array', items: [ref('level'), value], minItems: 1, maxItems: 2 };
  return { anyOf: [ref('level'), list] };
}

/** Every name of every rule. The first has the setting, and the others refer to it. */
function settingsOf(rules, definition, formOf) {
  const entries = rules.flatMap(({ name, otherNames, summary }) => [
    [name, { description: summary, ...formOf(ref(name)) }],
    ...otherNames.map((other) => [other, ref(`${definition}/properties/${name}`)]),
  ]);
  return { type: 'object', properties: Object.fromEntries(entries) };
}

/** The keys of a config, more exactly than the command's first look at them. */
function configKeys() {
  const { preset, jsDoc, rules, overrides } = CONFIG_KEYS;
  const keys = {
    $schema: string,
    ...CONFIG_KEYS,
    preset: { description: preset.description, ...oneOrMore(ref('preset')) },
    jsDoc: { description: jsDoc.description, anyOf: [ref('jscsForm'), ref('off')] },
    rules: { description: rules.description, allOf: [ref('eslintForm')] },
    overrides: { ...overrides, items: ref('override') },
  };
  // Whoever loads a config file sets it.
  delete keys.configPath;
  return keys;
}

function override() {
  const { items } = CONFIG_KEYS.overrides;
  const properties = mapEntries(Object.entries(items.properties), ([key, schema]) => [
    key,
    key in CONFIG_KEYS ? { $ref: `#/properties/${key}` } : schema,
  ]);
  return { ...items, properties };
}

/** An unknown name is a typo, unless the config can load a rule of that name. */
const UNKNOWN_NAMES = {
  loadsNoRules: {
    type: 'object',
    properties: {
      additionalRules: { type: 'array', maxItems: 0 },
      plugins: listOf({ enum: ['jsdoc', 'jscs-jsdoc'] }),
      preset: oneOrMore(ref('builtInPreset')),
      overrides: listOf(ref('loadsNoRules')),
    },
  },
  namesOnlyBuiltInRules: {
    type: 'object',
    properties: {
      jsDoc: { anyOf: [ref('builtInRules'), ref('off')] },
      rules: ref('builtInRules'),
      ignoreComments: { type: 'object', properties: { except: listOf(ref('ruleName')) } },
      overrides: listOf(ref('namesOnlyBuiltInRules')),
    },
  },
  builtInRules: { type: 'object', propertyNames: ref('ruleName') },
  ruleName: { anyOf: [ref('builtInRule'), { ...string, pattern: RULE_PREFIXES }] },
};

export function configSchema() {
  const { rules, shared } = ruleSchemas();
  const properties = configKeys();
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Written by `npm run generate`.',
    title: 'tagwright config',
    type: 'object',
    properties,
    // Only a user's rule may stand at the top level.
    propertyNames: { not: ref('builtInRule') },
    if: ref('loadsNoRules'),
    then: {
      allOf: [ref('namesOnlyBuiltInRules')],
      properties: mapEntries([...Object.keys(properties), ...IDLE], (key) => [key, true]),
      patternProperties: { [STYLE_RULE.source]: true },
      additionalProperties: false,
    },
    definitions: {
      level: { enum: ['off', 'warn', 'error', 0, 1, 2] },
      off: { enum: [false, null] },
      preset: { anyOf: [ref('builtInPreset'), string] },
      builtInPreset: { enum: [...Object.keys(PRESETS), ...MIGRATED_PRESETS] },
      builtInRule: { enum: rules.flatMap(({ name, otherNames }) => [name, ...otherNames]) },
      override: override(),
      ...UNKNOWN_NAMES,
      jscsForm: settingsOf(rules, 'jscsForm', (value) => ({ anyOf: [value, ref('off')] })),
      eslintForm: {
        ...settingsOf(rules, 'eslintForm', entryOf),
        additionalProperties: entryOf(true),
      },
      ...mapEntries(rules, ({ name, value }) => [name, value]),
      ...shared,
    },
  };
  return `${format(schema)}\n`;
}

/** JSON with one line for each key, rule and definition, which keeps the file and its diffs short. */
function format(value, indent = '') {
  const isTable = (it) => it === Object(it) && !Array.isArray(it) && Object.keys(it).length > 15;
  if (indent !== '' && !isTable(value) && !isTable(value.properties)) {
    return JSON.stringify(value);
  }
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, it]) => `${inner}"${key}": ${format(it, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}
