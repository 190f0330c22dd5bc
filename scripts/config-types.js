// The types of the built-in rules' values and of the presets' names, for `defineConfig`.
import { basename } from 'node:path';
import { MIGRATED_PRESETS } from '../lib/config/migrate/presets.ts';
import { PRESETS } from '../lib/config/presets.ts';
import { ruleSchemas } from './rule-schemas.js';

export const TYPES = new URL('../lib/config/built-in-types.ts', import.meta.url);

const PRIMITIVES = { boolean: 'boolean', string: 'string', integer: 'number', number: 'number' };

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const literals = (values) => values.map((value) => JSON.stringify(value)).join(' | ');
const comment = (text) => (text ? `/** ${text.replaceAll('*/', '*\\/')} */ ` : '');

/** Leaves out each literal whose whole type is there too. */
function unionOf(schemas) {
  const branches = schemas.flatMap((schema) => schema.anyOf ?? schema);
  const whole = branches.filter((it) => !it.enum).map(typeOf);
  const values = branches.flatMap((it) => it.enum ?? []).filter((it) => !whole.includes(typeof it));
  return [...new Set([...values.map((it) => JSON.stringify(it)), ...whole])].join(' | ');
}

function typeOf(schema) {
  if (schema.$ref) return capitalized(basename(schema.$ref));
  if (schema.enum) return literals(schema.enum);
  if (schema.anyOf) return unionOf(schema.anyOf);
  if (schema.type === 'array') return `ReadonlyArray<${typeOf(schema.items ?? {})}>`;
  return schema.type === 'object' ? objectTypeOf(schema) : (PRIMITIVES[schema.type] ?? 'unknown');
}

function objectTypeOf({ properties = {}, required = [], additionalProperties = true }) {
  const members = Object.entries(properties).map(
    ([key, schema]) =>
      `${comment(schema.description)}${JSON.stringify(key)}${required.includes(key) ? '' : '?'}: ${typeOf(schema)}`,
  );
  if (additionalProperties) {
    // TypeScript holds the named keys to the index signature too.
    const type = unionOf([additionalProperties, ...Object.values(properties)]);
    members.push(`[key: string]: ${type}${members.length > 0 ? ' | undefined' : ''}`);
  }
  return members.length === 0 ? 'Record<string, never>' : `{ ${members.join('; ')} }`;
}

export function configTypes() {
  const { rules, shared } = ruleSchemas();
  const members = rules.flatMap(({ name, otherNames, summary, value }) => [
    `  ${comment(summary)}\n  ${name}: ${typeOf(value)};`,
    ...otherNames.map((other) => `  ${comment(summary)}\n  "${other}": RuleValues["${name}"];`),
  ]);
  const aliases = Object.entries(shared).map(
    ([name, schema]) => `type ${capitalized(name)} = ${typeOf(schema)};`,
  );
  return `// Written by \`npm run generate\`.

export type PresetName = ${literals(Object.keys(PRESETS))};
export type MigratedPresetName = ${literals(MIGRATED_PRESETS)};

${aliases.join('\n')}

/** The values that each built-in rule takes, by each of its names. */
export interface RuleValues {
${members.join('\n').replaceAll(' \n', '\n')}
}
`;
}
