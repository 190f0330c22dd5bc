import { resolve } from 'node:path';
import type { Settings } from '../engine/check.ts';
import type { Rule } from '../engine/rule.ts';
import { ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { exampleSettingsOf, type ExampleSettings } from './examples.ts';
import { fileSelectionOf, type FileSelection } from './file-selection.ts';
import { skipForeignKeys } from './foreign-keys.ts';
import { folderOf, lastValueOf, type Layer } from './layer.ts';
import { unfold } from './layers.ts';
import { loadNamedModule, resolveModule } from './modules.ts';
import { Registry } from './registry.ts';
import { RuleBlocks, type RuleEntries } from './rule-blocks.ts';

/** What the command's flags add to a config. */
export interface Additions {
  /** Settings that come after all of the config's, and so win over its overrides too. */
  readonly rules?: readonly NonNullable<Config['rules']>[];
  /** Files to skip, in the syntax of `.gitignore`, from the working folder. */
  readonly ignorePatterns?: readonly string[];
}

export type Description = Omit<Config, 'rules'> & { rules: RuleEntries };

/** One config that has been checked and merged with its presets. */
export class MergedConfig {
  /** Its file, if it has one. */
  readonly path: string | undefined;
  /** Where its globs start. */
  readonly folder: string;
  readonly notices: string[] = [];
  readonly registry = new Registry();
  /** The presets, the config and the overrides, as they were written. */
  readonly layers: readonly Layer[];
  readonly files: FileSelection;
  readonly rules: RuleBlocks;
  readonly maxErrors: number;
  readonly fix: boolean;
  readonly nestedConfigs: boolean | undefined;
  readonly examples: ExampleSettings;
  readonly #parser: Settings['parser'];

  /**
   * @param config As it was written.
   * @param additions What the flags add.
   * @param isNested If so, the additions may name rules that only the main config loads.
   * @throws {ConfigError} If the config is invalid.
   */
  constructor(config: Config, additions: Additions, isNested = false) {
    const written = unfold(config, this.registry, this.notices);
    const added = (additions.rules ?? []).map((rules): Layer => {
      const known = Object.entries(rules).filter(([name]) => !isNested || this.registry.find(name));
      return { config: { rules: Object.fromEntries(known) }, source: '--rule', folder: '.' };
    });
    const layers = [...written, ...added];
    this.layers = layers;
    this.path = config.configPath && resolve(config.configPath);
    this.folder = folderOf(config);

    const skipped = skipForeignKeys(layers, this.registry);
    if (skipped) this.notices.push(skipped);
    this.#parser = lastValueOf('parser', layers) ?? 'oxc';
    this.rules = new RuleBlocks(layers, this.folder, this.registry, {
      parser: this.#parser,
      errorFilter: loadErrorFilter(layers.findLast((it) => it.config.errorFilter !== undefined)),
      reportUnusedDirectives: lastValueOf('reportUnusedDirectives', layers),
    });
    this.files = fileSelectionOf(layers, this.folder, additions.ignorePatterns ?? []);
    const maxErrors = lastValueOf('maxErrors', layers) ?? -1;
    this.maxErrors = maxErrors === -1 ? Infinity : maxErrors;
    this.fix = lastValueOf('fix', layers) ?? false;
    this.nestedConfigs = lastValueOf('nestedConfigs', layers);
    this.examples = exampleSettingsOf(layers);
  }

  settingsFor(path: string, exampleRules?: readonly Rule[]): Settings {
    const settings = this.rules.settingsFor(path, exampleRules);
    return this.files.extracts(path) ? { ...settings, extract: true } : settings;
  }

  describe(path: string): Description {
    return {
      parser: this.#parser,
      maxErrors: this.maxErrors === Infinity ? null : this.maxErrors,
      rules: this.rules.entriesFor(path),
    };
  }
}

function loadErrorFilter(layer: Layer | undefined): Settings['errorFilter'] {
  let filter: unknown = layer?.config.errorFilter;
  if (!layer || filter === null) return undefined;
  if (typeof filter === 'string') {
    const path = resolveModule([resolve(layer.folder, filter), filter], layer.folder);
    if (!path)
      throw new ConfigError(layer.source, `cannot find the \`errorFilter\` module \`${filter}\``);
    filter = loadNamedModule(path);
  }
  if (typeof filter === 'function') return filter as Settings['errorFilter'];
  throw new ConfigError(
    layer.source,
    '`errorFilter` must be a function, or a module that exports one',
  );
}
