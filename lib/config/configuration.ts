import { basename, resolve } from 'node:path';
import type { Settings } from '../engine/check.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { DICTIONARIES } from '../jsdoc/dictionaries.ts';
import { causeOf, ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { skipForeignKeys } from './foreign-keys.ts';
import { createMatcher } from './globs.ts';
import { unfold, type Layer } from './layers.ts';
import { loadModule, resolveModule } from './modules.ts';
import { Registry } from './registry.ts';
import { merge, SettingsReader, type RuleSetting } from './rule-settings.ts';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];

/** Settings, and the files that they are for; all files if there is no test. */
interface Block {
  readonly settings: RuleSetting[];
  readonly applies?: (path: string) => boolean;
}

/** A config that has been checked and merged with its presets. */
export class Configuration {
  readonly notices: string[] = [];
  readonly registry = new Registry();
  readonly maxErrors: number;
  readonly isExcluded: (path: string) => boolean;
  readonly #extensions: string[];
  readonly #blocks: Block[] = [];
  readonly #reader: SettingsReader;
  readonly #common: Omit<Settings, 'ruleSet'>;
  /** By the blocks that apply, so that files with the same rules share one index of them. */
  readonly #settings = new Map<string, Settings>();

  /** @throws {ConfigError} If the config is invalid. */
  constructor(config: Config) {
    const layers = unfold(config, (notice) => this.notices.push(notice));
    const { folder } = layers.at(-1)!;
    const lastWith = (key: keyof Config): Layer | undefined =>
      layers.findLast((layer) => layer.config[key] !== undefined);

    const skipped = skipForeignKeys(layers, this.registry);
    if (skipped) this.notices.push(skipped);
    for (const {
      config: { plugins = [] },
      source,
    } of layers) {
      const other = plugins.find((name) => !/^(?:jscs-)?jsdoc$/.test(name));
      if (other) throw new ConfigError(source, `the plugin \`${other}\` cannot be loaded`);
    }

    this.#reader = new SettingsReader(this.registry, {
      dictionaries: DICTIONARIES,
      ownTags: new Set(),
    });
    for (const layer of layers) this.#addBlocks(layer, folder);

    const maxErrors = lastWith('maxErrors')?.config.maxErrors ?? -1;
    this.maxErrors = maxErrors === -1 ? Infinity : maxErrors;
    this.isExcluded = createMatcher(
      layers.flatMap((layer) => layer.config.excludeFiles ?? []),
      folder,
    );
    const extensions = lastWith('fileExtensions')?.config.fileExtensions ?? EXTENSIONS;
    this.#extensions = [extensions].flat().map((extension) => extension.toLowerCase());
    this.#common = {
      parser: lastWith('parser')?.config.parser ?? 'oxc',
      errorFilter: loadErrorFilter(lastWith('errorFilter')),
    };
  }

  /** As in jscs, an extension may also be a whole file name, or `*`. */
  hasExtension(path: string): boolean {
    const name = basename(path).toLowerCase();
    return this.#extensions.some(
      (it) => it === '*' || it === name || name.endsWith(it.startsWith('.') ? it : `.${it}`),
    );
  }

  settingsFor(path: string): Settings {
    const applying = this.#blocks.map(({ applies }) => !applies || applies(path));
    const key = applying.join();
    let settings = this.#settings.get(key);
    if (!settings) {
      const merged = merge(
        this.#blocks.flatMap((block, index) => (applying[index] ? block.settings : [])),
      );
      const rules = merged.map((setting) => ({
        ...setting.registered,
        severity: setting.severity === 'warning' ? ('warning' as const) : ('error' as const),
        ...(setting.option ?? this.#reader.option(setting, true)),
      }));
      settings = { ...this.#common, ruleSet: new RuleSet(rules) };
      this.#settings.set(key, settings);
    }
    return settings;
  }

  #addBlocks({ config, source }: Layer, folder: string): void {
    this.#blocks.push({ settings: this.#reader.read(config, source) });
    for (const [index, override] of (config.overrides ?? []).entries()) {
      const included = createMatcher(override.files, folder, true);
      const excluded = createMatcher(override.excludedFiles ?? [], folder, true);
      this.#blocks.push({
        settings: this.#reader.read(override, source, `overrides[${index}].`),
        applies: (path) => included(path) && !excluded(path),
      });
    }
  }
}

function loadErrorFilter(layer: Layer | undefined): Settings['errorFilter'] {
  let filter: unknown = layer?.config.errorFilter;
  if (!layer || filter === null) return undefined;
  if (typeof filter === 'string') {
    const path = resolveModule([resolve(layer.folder, filter), filter], layer.folder);
    if (!path)
      throw new ConfigError(layer.source, `\`errorFilter\` names no module: \`${filter}\``);
    try {
      filter = loadModule(path);
    } catch (error) {
      throw new ConfigError(path, causeOf(error));
    }
  }
  if (typeof filter === 'function') return filter as Settings['errorFilter'];
  throw new ConfigError(
    layer.source,
    '`errorFilter` must be a function, or a module that exports one',
  );
}
