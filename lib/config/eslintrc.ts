/**
 * Reads ESLint's old config format, for the rules in it that are ours.
 * @module
 */
import { basename } from 'node:path';
import { findFault, type Schema } from '../engine/schema.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS, oneOrMore, type Config } from './config.ts';
import { findBase, type Skip } from './eslintrc-extends.ts';
import { checkCycle, type Filter, type Layer } from './layer.ts';
import { PLUGIN_PREFIX } from './migrate/mappings.ts';
import type { Registry } from './registry.ts';

interface Eslintrc extends Pick<Config, 'rules'> {
  extends?: string | string[];
  ignorePatterns?: string | string[];
  overrides?: (Eslintrc & Filter)[];
}

const KEYS = { extends: oneOrMore, ignorePatterns: oneOrMore, rules: CONFIG_KEYS.rules };
const FORM: Schema = {
  type: 'object',
  properties: {
    ...KEYS,
    overrides: {
      type: 'array',
      items: {
        type: 'object',
        properties: { ...KEYS, files: oneOrMore, excludedFiles: oneOrMore },
        required: ['files'],
      },
    },
  },
};
const FOUND_BY_ESLINT = /^(?:\.eslintrc(?:\.(?:c?js|json|ya?ml))?|package\.json)$/;
const OFF = /^(?:off|0)$/i;

/** Its other keys can only be ours, as the command's flags are added to any config. */
export function withoutEslintKeys(layer: Layer): Layer {
  const shared = ['rules', 'overrides', 'plugins', 'parser'];
  const entries = Object.entries(layer.config).filter(
    ([key]) => Object.hasOwn(CONFIG_KEYS, key) && !shared.includes(key),
  );
  return { ...layer, config: Object.fromEntries(entries) };
}

/**
 * Its layers, with only the rules that are ours.
 * @param root The eslintrc.
 * @param owner The config of ours that has it as a preset, if any. Its globs then start there.
 * @param registry The rules that are ours.
 * @param notices Gets what is left out.
 */
export function unfoldEslintrc(
  root: Layer,
  owner: Layer | undefined,
  registry: Registry,
  notices: string[],
): Layer[] {
  const eslintrc = {
    folder: (owner ?? root).folder,
    cwd: owner?.folder ?? process.cwd(),
    isFound: FOUND_BY_ESLINT.test(basename(root.source)),
  };
  const skip: Skip = (name, cause) => {
    const notice = `skipped \`${name}\`: ${cause}`;
    if (!notices.includes(notice)) notices.push(notice);
  };
  const written = eslintrcLayers({ ...root, eslintrc }, skip);
  const layers = written.map((layer) => {
    const ours = Object.entries(layer.config.rules ?? {}).filter(([name]) => registry.find(name));
    return { ...layer, config: ours.length > 0 ? { rules: Object.fromEntries(ours) } : {} };
  });

  const ofPlugin = pluginRulesIn(written);
  if (ofPlugin.length > 0) {
    const more = ofPlugin.length > 1 ? ` and ${ofPlugin.length - 1} more` : '';
    notices.push(
      `skipped the rules of eslint-plugin-jsdoc (${ofPlugin[0]}${more}); \`tagwright --init\` converts them`,
    );
  } else if (layers.every(({ config }) => !config.rules) && !root.config.preset) {
    notices.push(
      `${root.source} has none of the rules that \`tagwright rules\` lists; pass \`--preset recommended\` to run the recommended rules`,
    );
  }
  return layers;
}

/** The rules of eslint-plugin-jsdoc that are on for some files. */
function pluginRulesIn(layers: readonly Layer[]): string[] {
  const on = new Set<string>();
  for (const { config, only } of layers) {
    for (const [name, entry] of Object.entries(config.rules ?? {})) {
      if (!name.startsWith(PLUGIN_PREFIX)) continue;
      if (!OFF.test(String([entry].flat()[0]))) on.add(name);
      else if (!only?.length) on.delete(name);
    }
  }
  return [...on];
}

/** What it extends, itself and its overrides, each as it was written, in the order in which they apply. */
export function eslintrcLayers(root: Layer, skip: Skip): Layer[] {
  const { eslintrc } = root;

  function visit(layer: Layer, outer: readonly Layer[]): Layer[] {
    const fault = findFault(layer.config, FORM, 'config');
    if (fault)
      throw new ConfigError(layer.source, fault.replace('`config.', `\`${layer.prefix ?? ''}`));
    const { extends: names = [], overrides = [], ignorePatterns = [] } = layer.config as Eslintrc;

    const bases = [names].flat().flatMap((name) => {
      const base = findBase(name, layer, skip);
      if (base) checkCycle(base, [...outer, layer]);
      return base ? visit({ ...base, only: layer.only, eslintrc }, [...outer, layer]) : [];
    });
    const narrowed = overrides.flatMap((override, index) => {
      const prefix = `${layer.prefix ?? ''}overrides[${index}].`;
      const { files, excludedFiles } = override;
      const only = [...(layer.only ?? []), { files, excludedFiles, eslintrc }];
      return visit({ ...layer, config: override, prefix, only }, outer);
    });
    return [...bases, { ...layer, ignorePatterns: [ignorePatterns].flat() }, ...narrowed];
  }

  return visit(root, []);
}
