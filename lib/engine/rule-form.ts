import { loadOxc } from '../jsdoc/oxc.ts';
import { suggest } from '../jsdoc/nearest.ts';
import type { Rule } from './rule.ts';
import { findFault, isRecord, type Schema } from './schema.ts';
import { SCOPES } from './scopes.ts';

const strings = { type: 'array', items: { type: 'string' } } as const;
const SCHEMA_KEYS: Record<string, Schema> = {
  type: { enum: ['boolean', 'string', 'integer', 'number', 'array', 'object'] },
  enum: { type: 'array' },
  minimum: { type: 'number' },
  required: strings,
  description: { type: 'string' },
};
/** A keyword that we do not enforce would let bad values through unseen. */
const SCHEMA: Schema = { type: 'object', properties: SCHEMA_KEYS, additionalProperties: false };
Object.assign(SCHEMA_KEYS, {
  anyOf: { type: 'array', items: SCHEMA },
  items: SCHEMA,
  properties: { type: 'object', additionalProperties: SCHEMA },
  additionalProperties: { anyOf: [{ type: 'boolean' }, SCHEMA] },
});
const OPTION: Schema = {
  anyOf: [
    { enum: [true] },
    {
      type: 'object',
      properties: { allowedValues: { type: 'array' }, schema: SCHEMA },
      additionalProperties: false,
    },
  ],
};

/** @throws {TypeError} If the value is no rule. The message says what to change. */
export function assertRule(value: unknown): asserts value is Rule {
  const fault = findRuleFault(value);
  if (fault) throw new TypeError(fault);
}

function findRuleFault(value: unknown): string | undefined {
  if (typeof value !== 'function') {
    if (isRecord(value) && 'check' in value) return 'pass this object to `defineRule`';
    return 'export a function that has `options`, and `scopes` or `tags`';
  }
  const { options, scopes = [], tags } = value as Partial<Rule>;
  const [name, ...more] = isRecord(options) ? Object.keys(options) : [];
  if (name === undefined || more.length > 0) {
    return 'give it `options` with one key, its name, as in `{ myRule: { allowedValues: [true] } }`';
  }
  return (
    findFault(options![name], OPTION, `options.${name}`) ??
    findFault(scopes, strings, 'scopes') ??
    findFault(tags ?? [], strings, 'tags') ??
    findShapeFault(scopes, tags)
  );
}

function findShapeFault(scopes: readonly string[], tags?: readonly string[]): string | undefined {
  if ((tags ?? scopes).length === 0) {
    return "give it `scopes` or `tags`, as in `scopes = ['function']` or `tags = ['since']`";
  }
  const marked = tags?.find((tag) => tag.startsWith('@'));
  if (marked) return `write \`${marked}\` in \`tags\` without its \`@\``;
  const whole = scopes.find((scope) => scope === 'file' || scope === 'comment');
  if (whole && scopes.length > 1)
    return `the scope \`${whole}\` cannot be combined with other scopes`;
  return scopes.map(findScopeFault).find(Boolean);
}

export function findScopeFault(scope: string): string | undefined {
  const named = ['file', ...Object.keys(SCOPES), 'comment'];
  if (named.includes(scope)) return undefined;
  const keys = loadOxc()?.visitorKeys;
  // Without oxc there is no list of node types to go by.
  if (keys ? Object.hasOwn(keys, scope) : /^[A-Z]/.test(scope)) return undefined;
  const hint = suggest(scope, [...named, ...Object.keys(keys ?? {})]);
  return `\`${scope}\` is not a scope; accepted values: ${named.join(', ')}, or an ESTree node type${hint}`;
}
