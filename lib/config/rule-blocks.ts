import type { Settings } from '../engine/check.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { fullNameOf, ruleIdOf, type Rule, type Vocabulary } from '../engine/rule.ts';
import { remember } from '../source/memo.ts';
import type { Config } from './config.ts';
import { EXAMPLE_RULE_IDS } from './examples.ts';
import { filtersOf } from './file-selection.ts';
import type { PathTest } from './globs.ts';
import { commentsIgnoredBy, readIgnoreComments } from './ignore-comments.ts';
import type { Layer } from './layer.ts';
import { aliasesOf } from './migrate/aliases.ts';
import { targetsOf, translateComment } from './migrate/config-comments.ts';
import { JSDOC_GROUP, type Registry } from './registry.ts';
import {
  merge,
  preparedValue,
  readSettings,
  tagsDeclaredBy,
  writtenValue,
  type MergedSetting,
  type RuleSetting,
} from './rule-settings.ts';

type Entry = ['warn' | 'error', unknown];
export type RuleEntries = Record<string, Entry>;

/** Settings, and the tests that a file must pass for them to apply. */
interface Block {
  readonly settings: RuleSetting[];
  readonly ignoreComments: Config['ignoreComments'];
  readonly tests: PathTest[];
}

/** Works out the rules for each file, from what the layers of one config say. */
export class RuleBlocks {
  /** Whether any rule is on, for all files or in an override. */
  readonly hasRules: boolean;
  readonly #registry: Registry;
  readonly #blocks: Block[];
  readonly #vocabulary: Vocabulary;
  readonly #common: Omit<Settings, 'ruleSet'>;
  /** By the blocks that apply, so that files with the same rules share one index of them. */
  readonly #settings = new Map<string, Settings>();

  /** @throws {ConfigError} If a layer names no rule, or gives one a bad value. */
  constructor(
    layers: readonly Layer[],
    folder: string,
    registry: Registry,
    common: Omit<Settings, 'ruleSet'>,
  ) {
    this.#registry = registry;
    this.#common = common;
    this.#blocks = layers.map((layer) => ({
      settings: readSettings(layer, registry),
      ignoreComments: readIgnoreComments(layer, registry),
      tests: filtersOf(layer, folder),
    }));
    const on = onAnywhere(this.#blocks);
    this.hasRules = on.length > 0;
    this.#vocabulary = {
      dictionaries: registry.dictionaries,
      ownTags: new Set(on.flatMap(tagsDeclaredBy)),
    };
    // A bad value is refused now, and not when the first file that it applies to comes up.
    for (const setting of this.#blocks.flatMap((block) => block.settings)) {
      if (setting.option) preparedValue(setting, this.#vocabulary);
    }
  }

  settingsFor(path: string, exampleRules?: readonly Rule[]): Settings {
    if (exampleRules) return this.#settle(this.#blocksFor(path), exampleRules);
    let key = '';
    for (const { tests } of this.#blocks) if (tests.length > 0) key += Number(passes(path, tests));
    return remember(this.#settings, key, () => this.#settle(this.#blocksFor(path)));
  }

  /** The rules that are on for a file, in ESLint's form and sorted by name. */
  entriesFor(path: string): RuleEntries {
    const rules = merge(this.#blocksFor(path).flatMap((block) => block.settings)).map(
      (it): [string, Entry] => [
        fullNameOf(it.registered),
        [it.severity === 'warning' ? 'warn' : 'error', writtenValue(it)],
      ],
    );
    return Object.fromEntries(rules.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  #blocksFor(path: string): Block[] {
    return this.#blocks.filter(({ tests }) => passes(path, tests));
  }

  #settle(blocks: readonly Block[], exampleRules: readonly Rule[] = []): Settings {
    const registry = this.#registry;
    const supplied = new Map(exampleRules.map((rule) => [ruleIdOf(rule), rule]));
    const idleRules = EXAMPLE_RULE_IDS.filter((id) => !supplied.has(id));
    const asErrors = Object.fromEntries([...supplied.keys()].map((id) => [id, 'error' as const]));
    const defaults = readSettings({ config: { rules: asErrors }, source: 'Defaults' }, registry);
    const configured = [...defaults, ...blocks.flatMap((block) => block.settings)];
    const isOn = (name: string): boolean =>
      merge(configured).some(({ registered }) => fullNameOf(registered) === name);
    const ignoreComments = blocks.findLast((block) => block.ignoreComments)?.ignoreComments;
    const adjust = (entries: readonly Record<string, unknown>[]): RuleSet => {
      const inline = entries.flatMap((written) => {
        const config = { rules: translateComment(written, isOn) } as Config;
        return readSettings({ config, source: 'Config comment' }, registry);
      });
      const on = merge([...configured, ...inline]);
      return new RuleSet(
        on
          .filter(({ registered }) => !idleRules.includes(registered.id))
          .map((setting) => ({
            ...setting.registered,
            rule: supplied.get(setting.registered.id) ?? setting.registered.rule,
            severity: setting.severity === 'warning' ? 'warning' : 'error',
            advisorySeverity: setting.isPreset ? 'warning' : undefined,
            value: preparedValue(setting, this.#vocabulary),
            checks: setting.checks,
            aliases: () => aliasesOf(setting.registered, setting.checks),
            ignores: commentsIgnoredBy(setting.registered, ignoreComments),
          })),
      );
    };
    const knows = (id: string): boolean => id === JSDOC_GROUP || registry.find(id) !== undefined;
    const isAlias = (name: string): boolean => targetsOf(name).length > 0;
    return {
      ...this.#common,
      ruleSet: adjust([]),
      idleRules,
      adjustable: { knows, isAlias, adjust },
    };
  }
}

function passes(path: string, tests: readonly PathTest[]): boolean {
  return tests.every((test) => test(path));
}

/** The rules that are on for all files, or in an override. */
function onAnywhere(blocks: readonly Block[]): MergedSetting[] {
  const general = blocks.flatMap(({ tests, settings }) => (tests.length === 0 ? settings : []));
  const overrides = blocks.filter(({ tests }) => tests.length > 0).map(({ settings }) => settings);
  return [[], ...overrides].flatMap((settings) => merge([...general, ...settings]));
}
