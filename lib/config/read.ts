import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname } from 'node:path';
import type * as Jsonc from 'jsonc-parser';
import type * as Yaml from 'yaml';
import { isRecord } from '../engine/schema.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { decode } from '../source/encoding.ts';
import { causeOf, ConfigError } from './config-error.ts';
import { loadConfigModule } from './modules.ts';
import { flatConfigHint, refuseUnsupported } from './other-tools.ts';

const require = createRequire(import.meta.url);

/**
 * Reads a config file of any format.
 * @param path The file.
 * @param named Whether the user named it. Only then is a package.json's `eslintConfig` ours to read.
 * @returns Undefined for a package.json that holds no config.
 */
export function readConfigFile(path: string, named = false): Record<string, unknown> | undefined {
  if (basename(path) !== 'package.json') return readObject(path);
  const { jscsConfig, eslintConfig } = readObject(path);
  const config =
    jscsConfig ?? (named && isRecord(eslintConfig) ? { root: true, ...eslintConfig } : undefined);
  return config === undefined ? undefined : asObject(config, path);
}

/** All that a file of any format holds. */
export function readObject(path: string): Record<string, unknown> {
  let content: unknown;
  try {
    content = contentOf(path);
  } catch (error) {
    throw new ConfigError(path, causeOf(error));
  }
  return asObject(content, path);
}

/** Reads the file that `--config` names, which may turn out to be another tool's. */
export function readNamedConfig(path: string): Record<string, unknown> | undefined {
  if (basename(path) === 'package.json') return readConfigFile(path, true);
  let content: unknown;
  try {
    content = contentOf(path);
  } catch (error) {
    refuseUnsupported(path, undefined);
    throw new ConfigError(path, causeOf(error) + flatConfigHint(path));
  }
  refuseUnsupported(path, content);
  return asObject(content, path);
}

function contentOf(path: string): unknown {
  return /\.[cm]?[jt]s$/.test(path) ? loadConfigModule(path) : readData(path);
}

function asObject(content: unknown, path: string): Record<string, unknown> {
  if (!isRecord(content)) throw new ConfigError(path, 'a config must be an object');
  return content;
}

function readData(path: string): unknown {
  const { text } = decode(readFileSync(path));
  const suffix = extname(path);
  if (/^\.jsonc?$/.test(suffix)) return parseJson(text);
  // A file with no telling suffix may be either.
  if (/^\.ya?ml$/.test(suffix) || !/^\s*(?:[{/]|$)/.test(text)) return parseYaml(text);
  try {
    return parseJson(text);
  } catch (error) {
    if (basename(path) !== '.eslintrc') throw error;
    // ESLint reads this one as YAML with JSON's comments, so its keys need no quotes.
    return parseYaml((require('jsonc-parser') as typeof Jsonc).stripComments(text, ' '));
  }
}

function parseYaml(text: string): unknown {
  return (
    (require('yaml') as typeof Yaml).parse(text.replace(/\r\n?/g, '\n'), { merge: true }) ?? {}
  );
}

/** Takes comments and trailing commas. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const { parse, printParseErrorCode } = require('jsonc-parser') as typeof Jsonc;
    const errors: Jsonc.ParseError[] = [];
    const content: unknown = parse(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    if (!errors[0]) return content ?? {};
    const { line, column } = new LineIndex(text).locate(errors[0].offset);
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SyntaxError(`invalid JSON at line ${line}, column ${column + 1}: ${cause}`);
  }
}
