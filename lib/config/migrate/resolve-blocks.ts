import { idFor } from '../../engine/rule.ts';
import { isRecord } from '../../engine/schema.ts';
import type { Config } from '../config.ts';
import type { Registry } from '../registry.ts';
import { readLevel } from '../rule-settings.ts';
import { ignoredComments } from './ignored-comments.ts';
import { PLUGIN_PREFIX } from './mappings.ts';
import { ownGlobals, readPluginSettings } from './plugin-settings.ts';
import type { Block, Losses } from './source-config.ts';
import { translate, type PluginEntry, type Translation } from './translate.ts';

/** What is to hold for a file. */
export interface Wanted {
  readonly rules: Translation;
  readonly ignoreComments: NonNullable<Config['ignoreComments']>;
}

/** What a migration learns on its way. */
export interface Findings {
  readonly source: string;
  readonly registry: Registry;
  readonly losses: Losses;
  /** The source's rules that carry over, and the others that are on but not about doc comments. */
  readonly carried: Set<string>;
  readonly unrelated: Set<string>;
}

/** Merges the blocks that apply to a file as ESLint does, and translates the result. */
export function resolveBlocks(blocks: readonly Block[], findings: Findings): Wanted {
  const { registry, losses, carried, unrelated } = findings;
  const applying = blocks.slice(
    Math.max(
      blocks.findLastIndex(({ isRoot }) => isRoot),
      0,
    ),
  );
  const merged = (key: 'settings' | 'globals'): unknown =>
    applying.map((it) => it[key]).reduce(mergeDeep, {});
  const settings = {
    ...readPluginSettings(merged('settings'), losses),
    globals: ownGlobals(merged('globals')),
  };
  const entries: Record<string, PluginEntry> = {};
  const own: Translation = {};

  for (const [name, [written, ...options]] of mergeRules(applying)) {
    const isOurs = registry.find(name) !== undefined;
    const isRelated = isOurs || name.startsWith(PLUGIN_PREFIX) || name.startsWith('tsdoc/');
    if (!isRelated) {
      if (written !== 'off' && written !== 0) unrelated.add(name);
      continue;
    }
    const severity = readLevel(written, { source: findings.source, key: `rules.${name}` });
    if (severity === 'off') continue;
    const level = severity === 'warning' ? 'warn' : 'error';
    if (isOurs) own[idFor(name)] = [level, options[0] ?? true];
    else if (name.startsWith(PLUGIN_PREFIX))
      entries[name.slice(PLUGIN_PREFIX.length)] = { level, options };
    else losses.set(name, 'it is a rule of eslint-plugin-tsdoc, which tagwright does not replace');
    carried.add(name);
  }

  const translated = translate(entries, settings, (rule, part, reason) => {
    losses.set(`${PLUGIN_PREFIX}${rule}${part === undefined ? '' : `, option ${part}`}`, reason);
  });
  for (const name of losses.keys()) carried.delete(name);
  return {
    rules: { ...translated, ...own },
    ignoreComments: ignoredComments(settings, translated),
  };
}

/** A level alone keeps the options that an earlier block gave. */
function mergeRules(blocks: readonly Block[]): Map<string, unknown[]> {
  const merged = new Map<string, unknown[]>();
  for (const [name, entry] of blocks.flatMap(({ rules = {} }) => Object.entries(rules))) {
    const [level, ...options] = [entry].flat();
    merged.set(name, [
      level,
      ...(options.length > 0 ? options : (merged.get(name)?.slice(1) ?? [])),
    ]);
  }
  return merged;
}

function mergeDeep(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier;
  const merged = Object.entries(later).map(([key, it]) => [
    key,
    mergeDeep(Object.hasOwn(earlier, key) ? earlier[key] : undefined, it),
  ]);
  return { ...earlier, ...Object.fromEntries(merged) };
}
