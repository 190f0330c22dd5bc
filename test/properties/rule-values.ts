import { ConfigError } from '../../lib/config/config-error.ts';
import { Configuration } from '../../lib/config/configuration.ts';
import { schemaOf } from '../../lib/engine/rule.ts';

/** Every listed value of a schema; for an object, each key alone with each of its values. */
function samplesOf(schema) {
  if (schema.anyOf) return schema.anyOf.flatMap(samplesOf);
  if (schema.enum) return schema.enum;
  if (schema.items) return samplesOf(schema.items).map((item) => [item]);
  if (schema.properties) {
    return Object.entries(schema.properties).flatMap(([key, inner]) =>
      samplesOf(inner).map((value) => ({ [key]: value })),
    );
  }
  const byType = { boolean: [true, false], integer: [3], number: [3], string: ['a'], object: [{}] };
  return byType[schema.type] ?? [true];
}

/** The rule as the config turns it on, once for each value that it takes. */
export function variantsOf({ id, rule }) {
  const variants = samplesOf(schemaOf(rule)).flatMap((value) => {
    try {
      const configuration = new Configuration({ rules: { [id]: ['error', value] } });
      return configuration.settingsFor('input').ruleSet.rules;
    } catch (error) {
      // A made-up string need not be one that the rule takes.
      if (error instanceof ConfigError) return [];
      throw error;
    }
  });
  if (variants.length === 0) throw new Error(`No value was found for ${id}`);
  return variants;
}
