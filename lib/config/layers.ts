import { dirname, resolve } from 'node:path';
import { suggest } from '../engine/nearest.ts';
import { findFault, isRecord } from '../engine/schema.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS, type Config } from './config.ts';
import { isFile } from './find.ts';
import { resolveModule } from './modules.ts';
import { PRESETS } from './presets.ts';
import { readConfigFile } from './read.ts';

/** A config, or one of the presets under it. */
export interface Layer {
  readonly config: Config;
  /** What a message calls it: its file, or the preset's name. */
  readonly source: string;
  /** Where the modules that it names are looked for. */
  readonly folder: string;
}

/** Checks the form of a config, and gives it with its presets, the deepest first. */
export function unfold(config: Config, notify: (notice: string) => void): Layer[] {
  if (!isRecord(config)) throw new ConfigError('config', 'a config must be an object');
  const { configPath }: Config = config;
  const folder = configPath === undefined ? process.cwd() : dirname(resolve(configPath));
  const layers: Layer[] = [{ config, source: configPath ?? 'config', folder }];

  for (let layer = layers[0]!; ; layer = layers[0]!) {
    checkForm(layer);
    const name = layer.config.preset;
    if (!name) return layers;
    const preset = findPreset(name, layer);
    if (layers.some(({ source }) => source === preset.source)) {
      throw new ConfigError(layer.source, `the preset \`${name}\` leads back to itself`);
    }
    if (!['jsDoc', 'rules', 'overrides', 'preset'].some((key) => key in preset.config)) {
      notify(`the preset \`${name}\` has no \`jsDoc\` part, so it turns on no rules`);
    }
    layers.unshift(preset);
  }
}

function checkForm({ config, source }: Layer): void {
  for (const [key, schema] of Object.entries(CONFIG_KEYS)) {
    const value = config[key as keyof Config];
    const fault = value === undefined ? undefined : findFault(value, schema, key);
    if (fault) throw new ConfigError(source, fault);
  }
}

function findPreset(name: string, { source, folder }: Layer): Layer {
  if (Object.hasOwn(PRESETS, name))
    return { config: PRESETS[name]!, source: `preset ${name}`, folder };

  const packages = ['jscs-', 'jscs-preset-', 'jscs-config-', ''].map((prefix) => prefix + name);
  const local = resolve(folder, name);
  const path = isFile(local) ? local : resolveModule([...packages, local], folder);
  const config = path && readConfigFile(path);
  if (config) return { config, source: path, folder: dirname(path) };

  const names = Object.keys(PRESETS);
  throw new ConfigError(
    source,
    `\`preset\` names no preset, file or package: \`${name}\`; accepted values: ${names.join(', ')}${suggest(name, names)}`,
  );
}
