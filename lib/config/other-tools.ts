/**
 * Tells the configs of other tools from ours.
 * @module
 */
import { basename, relative } from 'node:path';
import { isRecord } from '../engine/schema.ts';
import { ConfigError } from './config-error.ts';
import { textOf } from './disk.ts';
import { OUR_KEY_FOR } from './foreign-keys.ts';
import type { Layer } from './layer.ts';
import { resolveModule } from './modules.ts';

const OUR_NAME = /^(?:tagwright\.config\.|\.jscs)/;
const FLAT_NAME = /^eslint\.config\./;
const SCRIPT = /\.[cm]?[jt]s$/;
const FLAT_KEYS = ['files', 'ignores', 'languageOptions', 'linterOptions'];
const ESLINTRC_KEYS = ['env', 'extends', 'globals', 'ignorePatterns', 'parserOptions', 'root'];
const RARER_KEYS = ['settings', 'noInlineConfig', 'reportUnusedDisableDirectives', 'processor'];
const ESLINT_PARSER = /eslint|espree|parser/;

export function isEslintrc(layer: Layer): boolean {
  const { config, source } = layer;
  if ('jsDoc' in config) return false;
  const name = basename(source);
  if (/eslintrc/.test(name) || ESLINTRC_KEYS.some((key) => key in config)) return true;
  if (OUR_NAME.test(name)) return false;
  return (
    RARER_KEYS.some((key) => key in config) ||
    ESLINT_PARSER.test(String(config.parser)) ||
    (Array.isArray(config.plugins) && config.plugins.some((it) => isEslintPlugin(it, layer)))
  );
}

/** One key makes a config of ours an eslintrc, which is read far less strictly. */
export function mistakenEslintrcNotice({ config, source }: Layer): string | undefined {
  const key = ESLINTRC_KEYS.find((it) => it in config);
  if (!key || !OUR_NAME.test(basename(source))) return undefined;
  const advice = OUR_KEY_FOR.has(key) ? `use \`${OUR_KEY_FOR.get(key)}\` instead` : 'remove it';
  return `${relative('.', source)} has the ESLint key \`${key}\`, so it is read as an .eslintrc and unknown rules are skipped; ${advice}`;
}

function isEslintPlugin(name: unknown, { config, folder }: Layer): boolean {
  if (typeof name !== 'string' || /^(?:\.|tagwright-|jscs-)/.test(name)) return false;
  if (resolveModule([`tagwright-plugin-${name}`, `jscs-${name}`], folder)) return false;
  if (Object.keys(config.rules ?? {}).some((rule) => rule.startsWith(`${name}/`))) return true;
  const specifier = eslintPackageName(name, 'eslint-plugin');
  // `jsdoc` is also jscs's name for the rules that are built in here.
  return name !== 'jsdoc' && resolveModule([specifier], folder) !== undefined;
}

/** Expands ESLint's short names: `google`, `@acme`, `@acme/web`. */
export function eslintPackageName(name: string, prefix: string): string {
  const [, scope = '', rest = ''] = /^(@[^/]+)?\/?(.*)/.exec(name)!;
  const full = rest.startsWith(prefix) ? rest : rest === '' ? prefix : `${prefix}-${rest}`;
  return scope === '' ? full : `${scope}/${full}`;
}

/**
 * Refuses a config that only `--init` can read.
 * @param path Its file.
 * @param content What that holds; undefined if it cannot be loaded.
 * @throws {ConfigError} If it is ESLint's flat config, or oxlint's config.
 */
export function refuseUnsupported(path: string, content: unknown): void {
  if (OUR_NAME.test(basename(path))) return;
  const kind = isOxlintrc(path, content)
    ? 'an oxlint config'
    : isFlatConfig(path, content) && 'an ESLint flat config';
  if (!kind) return;
  throw new ConfigError(
    path,
    `this is ${kind}, which \`--config\` cannot read; ${conversionOf(path)}`,
  );
}

/** For a script that cannot be loaded, and so shows what it is only by its text. */
export function flatConfigHint(path: string): string {
  const mayBeFlat =
    SCRIPT.test(path) && !OUR_NAME.test(basename(path)) && !/eslintrc/.test(basename(path));
  return mayBeFlat && /eslint/i.test(basename(path) + textOf(path))
    ? `; if this is an ESLint flat config, ${conversionOf(path)}`
    : '';
}

function conversionOf(path: string): string {
  return `convert it with \`tagwright --init --from ${relative('.', path)}\``;
}

function isOxlintrc(path: string, content: unknown): boolean {
  if (/oxlint/.test(basename(path))) return true;
  return isRecord(content) && ('categories' in content || /oxlint/.test(String(content.$schema)));
}

function isFlatConfig(path: string, content: unknown): boolean {
  const name = basename(path);
  if (!SCRIPT.test(name) || /eslintrc/.test(name)) return false;
  if (!isRecord(content)) return Array.isArray(content) || FLAT_NAME.test(name);
  if (['jsDoc', 'preset', ...ESLINTRC_KEYS].some((key) => key in content)) return false;
  return (
    FLAT_NAME.test(name) || FLAT_KEYS.some((key) => key in content) || isRecord(content.plugins)
  );
}
