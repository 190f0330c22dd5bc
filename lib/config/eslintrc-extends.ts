import { dirname, isAbsolute, resolve } from 'node:path';
import { causeOf, ConfigError } from './config-error.ts';
import type { Config } from './config.ts';
import { isFile } from './find.ts';
import { isInstalled } from './globs.ts';
import type { Layer } from './layer.ts';
import { eslintRulesOf, PLUGIN_PRESETS } from './migrate/plugin-presets.ts';
import { loadConfigModule, resolveModule } from './modules.ts';
import { eslintPackageName } from './other-tools.ts';
import { PRESETS } from './presets.ts';
import { readConfigFile } from './read.ts';

/** Hears of a config that cannot be read, and so is left out. */
export type Skip = (name: string, cause: string) => void;

/** The config that an entry of ESLint's `extends` names; undefined if it has nothing of ours. */
export function findBase(name: string, layer: Layer, skip: Skip): Layer | undefined {
  const { source, folder } = layer;
  if (name === 'eslint:all') return { config: { rules: { 'id-length': 2 } }, source: name, folder };
  if (name.startsWith('eslint:')) return undefined;
  if (name.startsWith('plugin:')) return findInPlugin(name, layer, skip);

  const isPath = name.startsWith('.') || isAbsolute(name);
  const specifier = isPath ? resolve(folder, name) : eslintPackageName(name, 'eslint-config');
  const path = isPath && isFile(specifier) ? specifier : resolveModule([specifier], folder);
  if (!path && specifier === 'eslint-config-google') {
    return { config: PRESETS['eslint-google']!, source: name, folder };
  }
  try {
    if (!path)
      throw new ConfigError(
        source,
        `\`extends\` names \`${name}\`, but \`${specifier}\` does not exist`,
      );
    return { config: readConfigFile(path, true) ?? {}, source: path, folder: dirname(path) };
  } catch (error) {
    // A shared config may be uninstalled by now, or may load only inside ESLint.
    if (isPath && !isInstalled(specifier)) throw error;
    skip(name, path ? causeOf(error) : `\`${isPath ? name : specifier}\` is not installed`);
    return undefined;
  }
}

/** Few plugins turn our rules on, and many do not load without ESLint, so a failure is no error. */
function findInPlugin(name: string, { folder }: Layer, skip: Skip): Layer | undefined {
  const cut = name.lastIndexOf('/');
  const specifier = eslintPackageName(name.slice('plugin:'.length, cut), 'eslint-plugin');
  const known = specifier === 'eslint-plugin-jsdoc' && PLUGIN_PRESETS.get(name.slice(cut + 1));
  try {
    const path = resolveModule([specifier], folder);
    if (!path && known) return { config: { rules: eslintRulesOf(known) }, source: name, folder };
    if (!path) throw new Error(`\`${specifier}\` is not installed`);
    const { configs } = loadConfigModule(path) as { configs?: Record<string, Config> };
    const config = configs?.[name.slice(cut + 1)];
    if (!config) throw new Error(`\`${specifier}\` has no such config`);
    return { config, source: name, folder: dirname(path) };
  } catch (error) {
    skip(name, causeOf(error));
    return undefined;
  }
}
