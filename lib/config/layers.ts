import { dirname, resolve } from 'node:path';
import { suggest } from '../jsdoc/nearest.ts';
import { findFault, isRecord } from '../engine/schema.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS, type Config } from './config.ts';
import { unfoldEslintrc, withoutEslintKeys } from './eslintrc.ts';
import { isFile } from './find.ts';
import { checkCycle, folderOf, type Layer } from './layer.ts';
import { migratedPreset, MIGRATED_PRESETS } from './migrate/presets.ts';
import { resolveModule } from './modules.ts';
import { isEslintrc, mistakenEslintrcNotice } from './other-tools.ts';
import { loadPlugins } from './plugins.ts';
import { readConfigFile } from './read.ts';
import type { Registry } from './registry.ts';
import { loadAdditionalRules } from './user-rules.ts';

/**
 * Checks the form of a config, and loads what it names into the registry.
 * @returns Its presets, itself and its overrides, in the order in which they apply.
 */
export function unfold(config: Config, registry: Registry, notices: string[]): Layer[] {
  function visit(written: Layer, outer: readonly Layer[]): Layer[] {
    checkCycle(written, outer);
    const isForEslint = isEslintrc(written);
    const notice = isForEslint && mistakenEslintrcNotice(written);
    if (notice) notices.push(notice);
    const layer = withNumericLimit(isForEslint ? withoutEslintKeys(written) : written);
    checkForm(layer);
    const defaults = loadPlugins(layer, registry);
    loadAdditionalRules(layer, registry, notices);

    const translated = isForEslint ? unfoldEslintrc(written, outer[0], registry, notices) : [];
    return [
      ...defaults,
      ...presetsOf(layer, outer),
      ...translated,
      layer,
      ...overridesOf(layer, outer),
    ];
  }

  function presetsOf(layer: Layer, outer: readonly Layer[]): Layer[] {
    return [layer.config.preset || []].flat().flatMap((name) => {
      const bases = visit({ ...findPreset(name, layer, registry), only: layer.only }, [
        ...outer,
        layer,
      ]);
      if (!bases.some(({ config }) => config.jsDoc || config.rules)) {
        notices.push(`the preset \`${name}\` has no \`jsDoc\` part, so it turns on no rules`);
      }
      return bases;
    });
  }

  function overridesOf(layer: Layer, outer: readonly Layer[]): Layer[] {
    return (layer.config.overrides ?? []).flatMap(({ files, excludedFiles, ...config }, index) => {
      const prefix = `${layer.prefix ?? ''}overrides[${index}].`;
      const only = [...(layer.only ?? []), { files, excludedFiles }];
      const narrowed = { ...layer, config, prefix, only };
      return [...presetsOf(narrowed, outer), narrowed, ...overridesOf(narrowed, outer)];
    });
  }

  if (!isRecord(config)) throw new ConfigError('config', 'a config must be an object');
  const { configPath }: Config = config;
  return visit({ config, source: configPath ?? 'config', folder: folderOf(config) }, []);
}

/** jscs takes `"maxErrors": "10"`. */
function withNumericLimit(layer: Layer): Layer {
  const maxErrors: unknown = layer.config.maxErrors;
  if (typeof maxErrors !== 'string' || !/^-?\d+$/.test(maxErrors)) return layer;
  return { ...layer, config: { ...layer.config, maxErrors: Number(maxErrors) } };
}

function checkForm({ config, source }: Layer): void {
  for (const [key, schema] of Object.entries(CONFIG_KEYS)) {
    const value = config[key as keyof Config];
    const fault = value === undefined ? undefined : findFault(value, schema, key);
    if (fault) throw new ConfigError(source, fault);
  }
}

function findPreset(name: string, { source, folder }: Layer, { presets }: Registry): Layer {
  const known = presets.get(name) ?? migratedPreset(name);
  if (known)
    return {
      config: known.config,
      source: `preset ${name}`,
      folder: known.folder ?? folder,
      isPreset: true,
    };

  const packages = ['jscs-', 'jscs-preset-', 'jscs-config-', ''].map((prefix) => prefix + name);
  const local = resolve(folder, name);
  const path = isFile(local) ? local : resolveModule([...packages, local], folder);
  const config = path && readConfigFile(path);
  if (config) return { config, source: path, folder: dirname(path) };

  const names = [...presets.keys()];
  throw new ConfigError(
    source,
    `\`preset\` is not a known preset, file or package: \`${name}\`; accepted values: ${names.join(', ')}${suggest(name, [...names, ...MIGRATED_PRESETS])}`,
  );
}
