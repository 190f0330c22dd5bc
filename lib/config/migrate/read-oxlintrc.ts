import { dirname, resolve } from 'node:path';
import { findFault, isRecord, type Schema } from '../../engine/schema.ts';
import { ConfigError } from '../config-error.ts';
import { readObject } from '../read.ts';
import { PLUGIN_PREFIX } from './mappings.ts';
import type { Block, SourceConfig } from './source-config.ts';
import { filterOf, fromIgnorePatterns, placeOf, rebase, rebaseFilter } from './source-globs.ts';

interface Oxlintrc {
  readonly extends?: readonly string[];
  readonly plugins?: readonly string[];
  /** Each is a package, or `{ name, specifier }`. */
  readonly jsPlugins?: readonly unknown[];
  readonly categories?: Readonly<Record<string, unknown>>;
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly settings?: { readonly jsdoc?: unknown };
  readonly globals?: unknown;
  readonly ignorePatterns?: readonly string[];
  readonly overrides?: readonly (Oxlintrc & { files: string[]; excludeFiles?: string[] })[];
}

const strings = { type: 'array', items: { type: 'string' } } as const;
const object = { type: 'object' } as const;
const KEYS = { plugins: { anyOf: [strings, { enum: [null] }] }, rules: object };
const FORM: Schema = {
  type: 'object',
  properties: {
    ...KEYS,
    extends: strings,
    categories: object,
    ignorePatterns: strings,
    overrides: {
      type: 'array',
      items: {
        type: 'object',
        properties: { ...KEYS, files: strings, excludeFiles: strings },
        required: ['files'],
      },
    },
  },
};

/** The rules of oxlint 1.99's `jsdoc` plugin, which a category turns on together. */
const CATEGORIES = Object.entries({
  correctness: `check-property-names check-tag-names implements-on-classes no-defaults
    require-property require-property-description require-property-name require-property-type
    require-yields`,
  pedantic: `require-param require-param-description require-param-name require-param-type
    require-returns require-returns-description require-returns-type require-throws-type
    require-yields-type`,
  restriction: 'check-access empty-tags',
  style: `no-bad-blocks no-blank-blocks require-asterisk-prefix
    require-hyphen-before-param-description require-template-description
    require-throws-description require-yields-description`,
}).flatMap(([category, names]) => names.split(/\s+/).map((name) => ({ name, category })));
const LEVELS: Readonly<Record<string, string>> = { allow: 'off', deny: 'error' };

/**
 * @param source The config's file.
 * @param target The folder of our config.
 */
export function readOxlintrc(source: string, target: string): SourceConfig {
  const configs = withBases(source, []);
  const place = placeOf(dirname(source), target);
  const levels = Object.assign(
    { correctness: 'warn' },
    ...configs.map((it) => it.categories),
  ) as Record<string, unknown>;
  const byCategory = CATEGORIES.flatMap(({ name, category }) =>
    category in levels ? [[name, levels[category]] as const] : [],
  );
  const prefixes = configs.flatMap(({ jsPlugins }) => jsPlugins ?? []).flatMap(prefixOfPlugin);
  const blockOf = (filters: Block['filters'], rules: object = {}): Block => ({
    filters,
    rules: Object.fromEntries(Object.entries(rules).map((rule) => asInEslint(rule, prefixes))),
  });
  const categories = (filters: Block['filters'], { plugins }: Oxlintrc): Block[] =>
    plugins?.includes('jsdoc') ? [blockOf(filters, Object.fromEntries(byCategory))] : [];

  const overrides = configs
    .flatMap((it) => it.overrides ?? [])
    .map((it) => ({
      ...it,
      filters: [rebaseFilter(filterOf(it.files, it.excludeFiles ?? [], true), place)],
    }));
  return {
    blocks: [
      ...configs.flatMap((it) => categories([], it)),
      ...overrides.flatMap((it) => categories(it.filters, it)),
      ...configs.map((it) => ({
        ...blockOf([], it.rules),
        settings: it.settings?.jsdoc,
        globals: it.globals,
      })),
      ...overrides.map((it) => blockOf(it.filters, it.rules)),
    ],
    excludeFiles: rebase(fromIgnorePatterns(configs.at(-1)!.ignorePatterns ?? []), place),
  };
}

function withBases(path: string, outer: readonly string[]): Oxlintrc[] {
  if (outer.includes(path)) throw new ConfigError(outer.at(-1)!, `\`${path}\` extends itself`);
  const config: Oxlintrc = readObject(path);
  const fault = findFault(config, FORM, 'config');
  if (fault) throw new ConfigError(path, fault);
  const bases = (config.extends ?? []).map((name) => resolve(dirname(path), name));
  return [...bases.flatMap((base) => withBases(base, [...outer, path])), config];
}

/** oxlint runs eslint-plugin-jsdoc itself only under another name. */
function prefixOfPlugin(plugin: unknown): string[] {
  return isRecord(plugin) && plugin.specifier === 'eslint-plugin-jsdoc'
    ? [`${String(plugin.name)}/`]
    : [];
}

function asInEslint(
  [name, entry]: [string, unknown],
  prefixes: readonly string[],
): [string, unknown] {
  const [level, ...options] = [entry].flat();
  const prefix = prefixes.find((it) => name.startsWith(it));
  // A name needs no prefix if only one of oxlint's plugins has it.
  const isBare = CATEGORIES.some((it) => it.name === name);
  return [
    prefix !== undefined || isBare ? PLUGIN_PREFIX + name.slice(prefix?.length) : name,
    [LEVELS[level as string] ?? level, ...options],
  ];
}
