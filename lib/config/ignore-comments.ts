import { fullNameOf } from '../engine/rule.ts';
import type { ActiveRule } from '../engine/rule-set.ts';
import { suggest } from '../jsdoc/nearest.ts';
import { ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import type { Layer } from './layer.ts';
import type { Registered, Registry } from './registry.ts';

type IgnoreComments = Config['ignoreComments'];

/** A layer's `ignoreComments`, with its tags and rules in one spelling. */
export function readIgnoreComments(
  { config, source, prefix = '' }: Layer,
  registry: Registry,
): IgnoreComments {
  if (!config.ignoreComments) return undefined;
  const { tags = [], unspaced, except = [] } = config.ignoreComments;
  return {
    unspaced,
    tags: tags.map((tag) => tag.replace(/^@/, '')),
    except: except.map((name) => {
      const registered = registry.find(name);
      if (registered) return fullNameOf(registered);
      throw new ConfigError(
        source,
        `\`${prefix}ignoreComments.except\` has an unknown rule: \`${name}\`${suggest(name, registry.names)}`,
      );
    }),
  };
}

/** A test for the comments that a rule is to pass over, if there are any. */
export function commentsIgnoredBy(
  registered: Registered,
  { tags = [], unspaced = false, except = [] }: IgnoreComments = {},
): ActiveRule['ignores'] {
  const isExcepted = except.includes(registered.id) || except.includes(fullNameOf(registered));
  if (isExcepted || (tags.length === 0 && !unspaced)) return undefined;
  return (doc) =>
    (unspaced && !/^\/\*\*\s/.test(doc.source)) ||
    doc.tags.some(({ id, access }) => tags.includes(access ?? id));
}
