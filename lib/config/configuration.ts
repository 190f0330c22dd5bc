import { relative } from 'node:path';
import type { Settings } from '../engine/check.ts';
import type { Rule } from '../engine/rule.ts';
import type { Config } from './config.ts';
import type { ExampleSettings } from './examples.ts';
import type { PathTest } from './globs.ts';
import type { Layer } from './layer.ts';
import { MergedConfig, type Additions, type Description } from './merged-config.ts';
import { NestedConfigs } from './nested-configs.ts';
import type { Registry } from './registry.ts';

/** What holds for every config of a run, as the command's flags do. */
interface RunOptions extends Additions {
  /** Changes a config before it is used. */
  readonly adjust?: (config: Config) => Config;
}

/** What applies to each file of a run: the main config, or under `nestedConfigs` the nearest. */
export class Configuration {
  readonly main: MergedConfig;
  /** The main config's, like the fields below, which are for the whole run. */
  readonly notices: readonly string[];
  readonly registry: Registry;
  readonly maxErrors: number;
  readonly fix: boolean;
  readonly examples: ExampleSettings;
  readonly #nested: NestedConfigs | undefined;

  /** @throws {ConfigError} If the config is invalid. */
  constructor(config: Config, { adjust = (it) => it, ...additions }: RunOptions = {}) {
    const main = new MergedConfig(adjust(config), additions);
    this.main = main;
    this.notices = main.notices;
    this.registry = main.registry;
    this.maxErrors = main.maxErrors;
    this.fix = main.fix;
    this.examples = main.examples;
    this.#nested = main.nestedConfigs
      ? new NestedConfigs(main, (it) => new MergedConfig(adjust(it), additions, true))
      : undefined;
  }

  /** The nested configs that files have needed so far. */
  get nested(): readonly MergedConfig[] {
    return this.#nested?.loaded ?? [];
  }

  /** Their notices, each with the name of its file. */
  get nestedNotices(): string[] {
    return this.nested.flatMap(({ path, notices }) =>
      notices.map((notice) => `${relative('.', path!)}: ${notice}`),
    );
  }

  /** The presets, configs and overrides that have been read so far, as they were written. */
  get layers(): readonly Layer[] {
    return [this.main, ...this.nested].flatMap(({ layers }) => layers);
  }

  /** @throws {ConfigError} If it is a nested config, and invalid. So do the queries below. */
  configFor(path: string): MergedConfig {
    return this.#nested?.nearestTo(path) ?? this.main;
  }

  readonly isExcluded: PathTest = (path) => this.configFor(path).files.isExcluded(path);

  /** Whether it is a file whose script blocks are checked. */
  readonly extracts: PathTest = (path) => this.configFor(path).files.extracts(path);

  readonly hasExtension: PathTest = (path) => this.configFor(path).files.hasExtension(path);

  /**
   * @param path The file to check.
   * @param exampleRules Report what running its examples has shown. Without them, theirs are off.
   */
  settingsFor(path: string, exampleRules?: readonly Rule[]): Settings {
    return this.configFor(path).settingsFor(path, exampleRules);
  }

  /** What applies to a file, as a config that needs no preset or override. */
  describe(path: string): Description {
    return {
      ...this.configFor(path).describe(path),
      maxErrors: this.main.describe(path).maxErrors,
    };
  }
}
