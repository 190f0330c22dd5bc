// What the config's schema and its types both know about the built-in rules.
import { EXAMPLE_RULE_IDS } from '../lib/config/examples.ts';
import { Registry } from '../lib/config/registry.ts';
import { optionNameOf, schemaOf } from '../lib/engine/rule.ts';

/** The length as JSON from which an option that several rules have is written only once. */
const WORTH_SHARING = 80;

export const ref = (name) => ({ $ref: `#/definitions/${name}` });

/**
 * Gives each rule with its `name`, its `otherNames`, its `summary` and the schema of its `value`.
 * Those schemas refer to the `shared` ones by name.
 */
export function ruleSchemas() {
  const registry = new Registry();
  const all = [...registry.all, ...EXAMPLE_RULE_IDS.map((id) => registry.find(id))];
  const rules = all
    .toSorted((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ id, rule }) => {
      const name = optionNameOf(rule);
      const spellings = [...new Set([name, id])];
      const checks = (rule.checks ?? []).flatMap((it) =>
        spellings.map((whole) => `${whole}/${it}`),
      );
      const otherNames = [...spellings.slice(1), ...checks];
      return { name, otherNames, summary: rule.summary, value: flattened(schemaOf(rule)) };
    });
  return { rules, shared: extractShared(rules.map(({ value }) => value)) };
}

/** A copy in which no `anyOf` holds another, or has a single branch. */
function flattened(schema) {
  return JSON.parse(JSON.stringify(schema), (_, part) => {
    if (!Array.isArray(part?.anyOf)) return part;
    const { anyOf, ...rest } = part;
    const branches = anyOf.flatMap((branch) => branch.anyOf ?? branch);
    return branches.length === 1 ? { ...branches[0], ...rest } : { ...rest, anyOf: branches };
  });
}

/** Replaces the options that repeat with references, and gives what those stand for. */
function extractShared(values) {
  const uses = new Map();
  for (const { properties = {} } of values.flatMap((value) => value.anyOf ?? value)) {
    for (const [key, schema] of Object.entries(properties)) {
      const text = JSON.stringify(schema);
      if (text.length >= WORTH_SHARING)
        uses.set(text, [...(uses.get(text) ?? []), { properties, key }]);
    }
  }

  const shared = {};
  for (const [text, places] of uses) {
    if (places.length === 1) continue;
    const stem = `${places[0].key}Option`;
    let name = stem;
    for (let count = 2; name in shared; count++) name = stem + count;
    shared[name] = JSON.parse(text);
    for (const { properties, key } of places) properties[key] = ref(name);
  }
  return shared;
}
