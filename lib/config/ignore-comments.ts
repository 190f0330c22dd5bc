import { fullNameOf } from '../engine/rule.ts';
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
  const { tags, except = [] } = config.ignoreComments;
  return {
    tags: tags.map((tag) => tag.replace(/^@/, '')),
    except: except.map((name) => {
      const registered = registry.find(name);
      if (registered) return fullNameOf(registered);
      throw new ConfigError(
        source,
        `\`${prefix}ignoreComments.except\` names no rule: \`${name}\`${suggest(name, registry.names)}`,
      );
    }),
  };
}

export function tagsIgnoredBy(
  registered: Registered,
  { tags, except = [] }: IgnoreComments = { tags: [] },
): readonly string[] | undefined {
  const isExcepted = except.includes(registered.id) || except.includes(fullNameOf(registered));
  return tags.length === 0 || isExcepted ? undefined : tags;
}
