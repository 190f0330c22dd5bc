import { basename, dirname, join } from 'node:path';
import { isRecord } from '../../engine/schema.ts';
import { causeOf, ConfigError } from '../config-error.ts';
import type { Config } from '../config.ts';
import { Configuration } from '../configuration.ts';
import { isFile } from '../find.ts';
import { readConfigFile, readObject } from '../read.ts';
import { Registry } from '../registry.ts';
import { loadScript } from './load-script.ts';
import { eslintrcIn, readEslintrc } from './read-eslintrc.ts';
import { readFlat } from './read-flat.ts';
import { readJscsrc } from './read-jscsrc.ts';
import { readOxlintrc } from './read-oxlintrc.ts';
import type { Findings } from './resolve-blocks.ts';
import type { SourceConfig } from './source-config.ts';
import { toConfig } from './to-config.ts';

export interface Migration extends Pick<Findings, 'source' | 'losses' | 'carried' | 'unrelated'> {
  readonly config: Config;
}

const FLAT_NAME = /^eslint\.config\.[cm]?[jt]s$/;
const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((it) => `eslint.config.${it}`);
const FLAT_KEYS = ['files', 'ignores', 'languageOptions', 'linterOptions', 'name'];

/** The configs of other tools in a folder, the likeliest to be in use first. */
export function findSources(folder: string): string[] {
  const first = (...names: string[]): string | undefined =>
    names.map((name) => join(folder, name)).find(isFile);
  const manifest = first('package.json');
  const found = [
    first(...FLAT_NAMES),
    eslintrcIn(folder)?.source,
    first('.oxlintrc.json', '.oxlintrc.jsonc'),
    manifest && readConfigFile(manifest) && manifest,
    first('.jscsrc', '.jscs.json', '.jscs.yaml'),
  ];
  return [...new Set(found.filter((path) => path !== undefined))];
}

/**
 * Makes a config of ours that turns on the checks of another tool's config, and no others.
 * @param source That config's file, as an absolute path.
 * @param target The folder that ours is for.
 * @throws {ConfigError} If the source cannot be read, or is invalid.
 */
export async function migrate(source: string, target: string): Promise<Migration> {
  if (!isFile(source)) throw new ConfigError(source, 'there is no such config file', true);
  const findings: Findings = {
    source,
    registry: new Registry(),
    losses: new Map(),
    carried: new Set(),
    unrelated: new Set(),
  };
  const content = await read(source);
  if (isJscsrc(content, source)) {
    const { config, dropped } = readJscsrc(content, source, target);
    const { rules } = new Configuration({ ...content, configPath: source }).describe('input');
    return {
      ...findings,
      config,
      carried: new Set(Object.keys(rules)),
      unrelated: new Set(dropped),
    };
  }

  const sourceConfig = readSource(content, target, findings);
  try {
    const config = toConfig(sourceConfig, findings);
    // What cannot be run is not written.
    new Configuration({ ...config, configPath: source });
    return { ...findings, config };
  } catch (error) {
    throw error instanceof ConfigError ? error : new ConfigError(source, causeOf(error));
  }
}

async function read(source: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(source)) return loadScript(source);
  if (basename(source) !== 'package.json') return readObject(source);
  const { jscsConfig, eslintConfig } = readObject(source);
  if (!jscsConfig && !eslintConfig)
    throw new ConfigError(source, 'it has no `eslintConfig` and no `jscsConfig`');
  return jscsConfig ?? eslintConfig;
}

function isJscsrc(content: unknown, source: string): content is Config {
  if (!isRecord(content) || /lint/.test(basename(source))) return false;
  return /jscs/.test(basename(source)) || 'jsDoc' in content || 'preset' in content;
}

function readSource(content: unknown, target: string, { source, losses }: Findings): SourceConfig {
  const name = basename(source);
  // As with ESLint's `--config`, the globs of a config that has a name of its own start at the working folder.
  const root =
    FLAT_NAME.test(name) || /^\.eslintrc|^package\.json$/.test(name) ? dirname(source) : target;
  if (!isRecord(content) || FLAT_NAME.test(name))
    return readFlat(content, { source, root, target }, losses);
  if (/oxlint/.test(name) || 'categories' in content || /oxlint/.test(String(content.$schema))) {
    return readOxlintrc(source, target);
  }
  const isFlat = FLAT_KEYS.some((key) => key in content) || isRecord(content.plugins);
  return isFlat && !/eslintrc/.test(name)
    ? readFlat(content, { source, root, target }, losses)
    : readEslintrc({ source, root, config: content }, target, losses);
}
