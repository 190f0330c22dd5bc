import type { Alias } from '../../engine/rule-set.ts';
import type { Registered } from '../registry.ts';
import { MAPPINGS, PLUGIN_PREFIX } from './mappings.ts';

const BY_TARGET = new Map(
  [...MAPPINGS].flatMap(([name, { to, reportsAtComment = false }]) =>
    Object.keys(to).map((target): [string, Alias] => [
      target,
      { name: PLUGIN_PREFIX + name, reportsAtComment },
    ]),
  ),
);

/** The plugin's rules whose place a rule takes with these checks, so that their directives still work. */
export function aliasesOf({ id, builtIn }: Registered, checks: ReadonlySet<string>): Alias[] {
  const targets = builtIn ? [id, ...[...checks].map((check) => `${id}/${check}`)] : [];
  return targets.flatMap((target) => BY_TARGET.get(target) ?? []);
}
