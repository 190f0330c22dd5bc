import { basename, dirname, resolve } from 'node:path';
import type { Settings } from '../engine/check.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { fullNameOf, ruleIdOf, type Rule, type Vocabulary } from '../engine/rule.ts';
import { ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { EXAMPLE_RULE_IDS, exampleSettingsOf, type ExampleSettings } from './examples.ts';
import { skipForeignKeys } from './foreign-keys.ts';
import { createIgnoreMatcher, createMatcher } from './globs.ts';
import { commentsIgnoredBy, readIgnoreComments } from './ignore-comments.ts';
import type { Layer } from './layer.ts';
import { unfold } from './layers.ts';
import { aliasesOf } from './migrate/aliases.ts';
import { targetsOf, translateComment } from './migrate/config-comments.ts';
import { loadNamedModule, resolveModule } from './modules.ts';
import { JSDOC_GROUP, Registry } from './registry.ts';
import {
  merge,
  preparedValue,
  readSettings,
  tagsDeclaredBy,
  writtenValue,
  type RuleSetting,
} from './rule-settings.ts';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];
const MARKUP = ['*.{htm,html,xhtml,vue,svelte,astro}'];

type Entry = ['warn' | 'error', unknown];
type PathTest = (path: string) => boolean;

/** Settings, and the tests that a file must pass for them to apply. */
interface Block {
  readonly settings: RuleSetting[];
  readonly ignoreComments: Config['ignoreComments'];
  readonly tests: PathTest[];
}

/** A config that has been checked and merged with its presets. */
export class Configuration {
  readonly notices: string[] = [];
  readonly registry = new Registry();
  /** The presets, the config and the overrides, as they were written. */
  readonly layers: readonly Layer[];
  readonly maxErrors: number;
  readonly fix: boolean;
  readonly examples: ExampleSettings;
  readonly isExcluded: PathTest;
  /** Whether it is a file whose script blocks are checked. */
  readonly extracts: PathTest;
  readonly #extensions: string[];
  readonly #blocks: Block[];
  readonly #vocabulary: Vocabulary;
  readonly #common: Omit<Settings, 'ruleSet'>;
  /** By the blocks that apply, so that files with the same rules share one index of them. */
  readonly #settings = new Map<string, Settings>();

  /** @throws {ConfigError} If the config is invalid. */
  constructor(config: Config) {
    const layers = unfold(config, this.registry, this.notices);
    this.layers = layers;
    const folder = config.configPath ? dirname(resolve(config.configPath)) : process.cwd();
    const lastWith = (key: keyof Config): Layer | undefined =>
      layers.findLast((layer) => layer.config[key] !== undefined);
    const last = <Key extends keyof Config>(key: Key): Config[Key] => lastWith(key)?.config[key];

    const skipped = skipForeignKeys(layers, this.registry);
    if (skipped) this.notices.push(skipped);
    this.#blocks = layers.map((layer) => ({
      settings: readSettings(layer, this.registry),
      ignoreComments: readIgnoreComments(layer, this.registry),
      tests: (layer.only ?? []).map(({ files, excludedFiles = [] }) => {
        const [included, excluded] = [files, excludedFiles].map((it) =>
          createMatcher(it, folder, true),
        );
        return (path) => included!(path) && !excluded!(path);
      }),
    }));
    this.#vocabulary = {
      dictionaries: this.registry.dictionaries,
      ownTags: ownTagsOf(this.#blocks),
    };
    // A bad value is refused now, and not when the first file that it applies to comes up.
    for (const setting of this.#blocks.flatMap((block) => block.settings)) {
      if (setting.option) preparedValue(setting, this.#vocabulary);
    }

    const maxErrors = last('maxErrors') ?? -1;
    this.maxErrors = maxErrors === -1 ? Infinity : maxErrors;
    this.fix = last('fix') ?? false;
    this.examples = exampleSettingsOf(layers);
    const excluded = createMatcher(
      layers.flatMap((it) => it.config.excludeFiles ?? []),
      folder,
    );
    const ignored = createIgnoreMatcher(
      layers.flatMap((it) => it.ignorePatterns ?? []),
      folder,
    );
    this.isExcluded = (path) => excluded(path) || ignored(path);
    const extract = last('extract');
    this.extracts = createMatcher(extract === true ? MARKUP : extract || [], folder, true);
    this.#extensions = [last('fileExtensions') ?? EXTENSIONS].flat().map((it) => it.toLowerCase());
    this.#common = {
      parser: last('parser') ?? 'oxc',
      errorFilter: loadErrorFilter(lastWith('errorFilter')),
      reportUnusedDirectives: last('reportUnusedDirectives'),
    };
  }

  /** As in jscs, an extension may also be a whole file name, or `*`. */
  hasExtension(path: string): boolean {
    const name = basename(path).toLowerCase();
    const fits = (it: string): boolean =>
      it === '*' || it === name || name.endsWith(it.startsWith('.') ? it : `.${it}`);
    return this.#extensions.some(fits) || this.extracts(path);
  }

  /**
   * @param path The file to check.
   * @param exampleRules Report what running its examples has shown. Without them, theirs are off.
   */
  settingsFor(path: string, exampleRules?: readonly Rule[]): Settings {
    const blocks = this.#blocksFor(path);
    const key = this.#blocks.map((block) => blocks.includes(block)).join();
    let settings = exampleRules ? this.#settle(blocks, exampleRules) : this.#settings.get(key);
    if (!settings) this.#settings.set(key, (settings = this.#settle(blocks)));
    return this.extracts(path) ? { ...settings, extract: true } : settings;
  }

  /** What applies to a file, as a config that needs no preset or override. */
  describe(path: string): Omit<Config, 'rules'> & { rules: Record<string, Entry> } {
    const rules = merge(this.#blocksFor(path).flatMap((block) => block.settings)).map(
      (it): [string, Entry] => [
        fullNameOf(it.registered),
        [it.severity === 'warning' ? 'warn' : 'error', writtenValue(it)],
      ],
    );
    return {
      parser: this.#common.parser,
      maxErrors: this.maxErrors === Infinity ? null : this.maxErrors,
      rules: Object.fromEntries(rules.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  }

  #blocksFor(path: string): Block[] {
    return this.#blocks.filter(({ tests }) => tests.every((test) => test(path)));
  }

  #settle(blocks: readonly Block[], exampleRules: readonly Rule[] = []): Settings {
    const { registry } = this;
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
            aliases: aliasesOf(setting.registered, setting.checks),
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

/** The tags that rules declare, of the rules that are on for all files or in an override. */
function ownTagsOf(blocks: readonly Block[]): Set<string> {
  const general = blocks.flatMap(({ tests, settings }) => (tests.length === 0 ? settings : []));
  const overrides = blocks.filter(({ tests }) => tests.length > 0).map(({ settings }) => settings);
  const on = [[], ...overrides].flatMap((settings) => merge([...general, ...settings]));
  return new Set(on.flatMap(tagsDeclaredBy));
}

function loadErrorFilter(layer: Layer | undefined): Settings['errorFilter'] {
  let filter: unknown = layer?.config.errorFilter;
  if (!layer || filter === null) return undefined;
  if (typeof filter === 'string') {
    const path = resolveModule([resolve(layer.folder, filter), filter], layer.folder);
    if (!path)
      throw new ConfigError(layer.source, `\`errorFilter\` names no module: \`${filter}\``);
    filter = loadNamedModule(path);
  }
  if (typeof filter === 'function') return filter as Settings['errorFilter'];
  throw new ConfigError(
    layer.source,
    '`errorFilter` must be a function, or a module that exports one',
  );
}
