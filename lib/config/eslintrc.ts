/**
 * Reads ESLint's old config format, for the rules in it that are ours.
 * @module
 */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findFault, type Schema } from '../engine/schema.ts';
import { decode } from '../source/encoding.ts';
import { ConfigError } from './config-error.ts';
import { CONFIG_KEYS, oneOrMore, type Config } from './config.ts';
import { findBase, type Skip } from './eslintrc-extends.ts';
import { isFile } from './find.ts';
import { checkCycle, type Layer } from './layer.ts';
import type { Registry } from './registry.ts';

interface Eslintrc extends Pick<Config, 'rules'> {
  extends?: string | string[];
  ignorePatterns?: string | string[];
  overrides?: (Eslintrc & NonNullable<Layer['only']>[number])[];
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
const TELLING_KEYS = ['env', 'extends', 'globals', 'ignorePatterns', 'parserOptions', 'root'];

export function isEslintrc({ config, source }: Layer): boolean {
  if ('jsDoc' in config) return false;
  return /eslintrc/.test(basename(source)) || TELLING_KEYS.some((key) => key in config);
}

/** Its other keys can only be ours, as the command's flags are added to any config. */
export function withoutEslintKeys(layer: Layer): Layer {
  const shared = ['rules', 'overrides', 'plugins', 'parser'];
  const entries = Object.entries(layer.config).filter(
    ([key]) => Object.hasOwn(CONFIG_KEYS, key) && !shared.includes(key),
  );
  return { ...layer, config: Object.fromEntries(entries) };
}

/** Its layers, with only the rules that are ours. */
export function unfoldEslintrc(root: Layer, registry: Registry, notices: string[]): Layer[] {
  const skip: Skip = (name, cause) => notices.push(`skipped \`${name}\`: ${cause}`);
  const layers = eslintrcLayers(root, skip).map((layer) => {
    const ours = Object.entries(layer.config.rules ?? {}).filter(([name]) => registry.find(name));
    return { ...layer, config: ours.length > 0 ? { rules: Object.fromEntries(ours) } : {} };
  });
  if (layers.every(({ config }) => !config.rules)) {
    notices.push(`${root.source} names none of the rules that \`tagwright rules\` lists`);
  }
  return layers;
}

/** What it extends, itself and its overrides, each as it was written, in the order in which they apply. */
export function eslintrcLayers(root: Layer, skip: Skip): Layer[] {
  function visit(layer: Layer, outer: readonly Layer[]): Layer[] {
    const fault = findFault(layer.config, FORM, 'config');
    if (fault)
      throw new ConfigError(layer.source, fault.replace('`config.', `\`${layer.prefix ?? ''}`));
    const { extends: names = [], overrides = [], ignorePatterns = [] } = layer.config as Eslintrc;

    const bases = [names].flat().flatMap((name) => {
      const base = findBase(name, layer, skip);
      if (base) checkCycle(base, [...outer, layer]);
      return base ? visit({ ...base, only: layer.only }, [...outer, layer]) : [];
    });
    const narrowed = overrides.flatMap((override, index) => {
      const prefix = `${layer.prefix ?? ''}overrides[${index}].`;
      const only = [...(layer.only ?? []), override];
      return visit({ ...layer, config: override, prefix, only }, outer);
    });
    return [...bases, { ...layer, ignorePatterns: [ignorePatterns].flat() }, ...narrowed];
  }

  return [
    // ESLint skips dot files unless a pattern takes them back.
    { ...root, config: {}, ignorePatterns: ['.*', '!.eslintrc.*'] },
    ...visit(root, []),
    { ...root, config: {}, ignorePatterns: eslintignoreBeside(root) },
  ];
}

function eslintignoreBeside({ folder }: Layer): string[] {
  const path = join(folder, '.eslintignore');
  return isFile(path) ? decode(readFileSync(path)).text.split(/\r\n?|\n/) : [];
}
