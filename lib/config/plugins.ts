import { dirname, resolve } from 'node:path';
import { findFault, isRecord, type Schema } from '../engine/schema.ts';
import { causeOf, ConfigError } from './config-error.ts';
import type { Config, Plugin } from './config.ts';
import type { Layer } from './layer.ts';
import { loadNamedModule, resolveModule } from './modules.ts';
import type { Registry } from './registry.ts';

const object = { type: 'object' } as const;
const FORM: Record<keyof Plugin, Schema> = {
  rules: { anyOf: [{ type: 'array' }, object] },
  rulesConfig: object,
  presets: { ...object, additionalProperties: object },
  dictionaries: {
    ...object,
    additionalProperties: {
      ...object,
      additionalProperties: { enum: [true, false, 'some', 'type'] },
    },
  },
};

/** @returns A layer for each plugin, with the rules that it turns on by default. */
export function loadPlugins(layer: Layer, registry: Registry): Layer[] {
  return (layer.config.plugins ?? []).flatMap((entry, index) => {
    if (typeof entry !== 'string') {
      return install(entry, `${layer.source} (plugins[${index}])`, layer.folder, registry);
    }
    // Its rules are built in.
    if (/^(?:jscs-)?jsdoc$/.test(entry)) return [];
    const specifiers = [
      `tagwright-plugin-${entry}`,
      `jscs-${entry}`,
      entry,
      resolve(layer.folder, entry),
    ];
    const path = resolveModule(specifiers, layer.folder);
    if (!path) throw new ConfigError(layer.source, `the plugin \`${entry}\` is not installed`);
    return install(loadNamedModule(path), path, dirname(path), registry);
  });
}

function install(exported: unknown, source: string, folder: string, registry: Registry): Layer {
  const {
    rules = [],
    rulesConfig = {},
    presets = {},
    dictionaries = {},
  } = toPlugin(exported, source);
  const ids = new Map(
    Object.entries(rules).map(([key, rule]) => [key, registry.add(rule, source).id]),
  );
  const refuse = (kind: string, name: string): never => {
    throw new ConfigError(source, `\`${name}\` is already the name of a ${kind}; rename this one`);
  };
  for (const [name, config] of Object.entries(presets)) {
    if ((registry.presets.get(name)?.config ?? config) !== config) refuse('preset', name);
    registry.presets.set(name, { config, folder });
  }
  for (const [name, tags] of Object.entries(dictionaries)) {
    if ((registry.dictionaries[name] ??= tags) !== tags) refuse('tag dictionary', name);
  }
  const defaults = Object.entries(rulesConfig).map(
    ([key, level]) => [ids.get(key) ?? key, level] as const,
  );
  return { config: { rules: Object.fromEntries(defaults) }, source, folder };
}

function toPlugin(exported: unknown, source: string): Plugin {
  const plugin =
    typeof exported === 'function' ? callJscsPlugin(exported as JscsPlugin, source) : exported;
  if (!isRecord(plugin) || !Object.keys(FORM).some((key) => key in plugin)) {
    throw new ConfigError(
      source,
      `a plugin must export at least one of ${Object.keys(FORM).join(', ')}`,
    );
  }
  for (const [key, schema] of Object.entries(FORM)) {
    const fault = plugin[key] === undefined ? undefined : findFault(plugin[key], schema, key);
    if (fault) throw new ConfigError(source, fault);
  }
  return plugin;
}

type JscsPlugin = (host: object) => void;

/** A plugin for jscs is a function that registers what it has. */
function callJscsPlugin(register: JscsPlugin, source: string): unknown {
  if ('options' in register)
    throw new ConfigError(source, 'this is a rule, not a plugin; add it to `additionalRules`');
  const rules: unknown[] = [];
  const presets: Record<string, Config> = {};
  try {
    register({
      registerRule: (rule: unknown) => rules.push(rule),
      registerPreset: (name: string, config: Config) => (presets[name] = config),
    });
  } catch (error) {
    throw new ConfigError(source, causeOf(error));
  }
  return { rules, presets };
}
