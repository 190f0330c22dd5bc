import { resolve } from 'node:path';
import { findFault, isRecord, type Schema } from '../../engine/schema.ts';
import { ConfigError } from '../config-error.ts';
import { PLUGIN_PREFIX } from './mappings.ts';
import type { Block, FileFilter, Losses, SourceConfig } from './source-config.ts';
import { filterOf, fromIgnores, placeOf, rebase, rebaseFilter } from './source-globs.ts';

interface FlatConfig {
  readonly basePath?: string;
  readonly files?: readonly unknown[];
  readonly ignores?: readonly unknown[];
  readonly extends?: readonly unknown[];
  readonly plugins?: Readonly<
    Record<string, { rules?: object; configs?: Record<string, unknown> }>
  >;
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly settings?: { readonly jsdoc?: unknown };
  readonly languageOptions?: { readonly globals?: unknown };
  readonly linterOptions?: { readonly noInlineConfig?: boolean };
  readonly processor?: unknown;
}

const [list, object] = [{ type: 'array' }, { type: 'object' }] as const;
const FORM: Schema = {
  type: 'object',
  properties: { files: list, ignores: list, extends: list, rules: object, settings: object },
};

/**
 * Reads what a flat config of ESLint exports.
 * @param exported One config object, or a list of them. As in ESLint, no export is an empty config.
 * @param paths The config's file, the folder that its globs start from, and the folder of ours.
 * @param losses Gets what cannot be carried over.
 */
export function readFlat(
  exported: unknown,
  paths: { source: string; root: string; target: string },
  losses: Losses,
): SourceConfig {
  const blocks: Block[] = [];
  const excludeFiles: string[] = [];
  /** The names under which the plugin is registered. */
  const prefixes = new Set<string>();

  function visit(item: unknown, key: string, outer: readonly FileFilter[]): void {
    if (Array.isArray(item)) return item.forEach((it, at) => visit(it, `${key}[${at}]`, outer));
    const defined = isRecord(item) && Object.entries(item).filter(([, it]) => it !== undefined);
    const fault = findFault(defined ? Object.fromEntries(defined) : item, FORM, key);
    if (fault) throw new ConfigError(paths.source, fault);

    const config = item as FlatConfig;
    const { files, ignores, plugins = {} } = config;
    const place = placeOf(resolve(paths.root, config.basePath ?? ''), paths.target);
    if ([files, ignores].flat(2).some((it) => typeof it === 'function')) {
      losses.set(key, 'it selects its files with a function');
      return;
    }
    if (ignores && Object.keys(config).every((it) => /^(?:ignores|name|basePath)$/.test(it))) {
      excludeFiles.push(...rebase(fromIgnores(ignores as string[]), place));
      return;
    }
    for (const [name, plugin] of Object.entries(plugins)) {
      if (plugin.rules && 'require-returns-check' in plugin.rules) prefixes.add(`${name}/`);
    }
    if (config.linterOptions?.noInlineConfig) {
      losses.set('linterOptions.noInlineConfig', 'directives always apply');
    }
    if (config.processor === 'examples/examples') {
      losses.set("the plugin's processor", 'tagwright does not run ESLint on examples');
    }

    for (const own of filtersOf(config)) {
      const filters = [...outer, ...own.map((filter) => rebaseFilter(filter, place))];
      config.extends?.forEach((base, at) => {
        visit(
          typeof base === 'string' ? findNamed(base, config) : base,
          `${key}.extends[${at}]`,
          filters,
        );
      });
      blocks.push({
        filters,
        rules: config.rules,
        settings: config.settings?.jsdoc,
        globals: config.languageOptions?.globals,
      });
    }
  }

  if (exported !== undefined) visit(exported, 'config', []);
  return { blocks: blocks.map((block) => renamed(block, prefixes, losses)), excludeFiles };
}

/** A file must pass all the filters of one of these lists. A list inside `files` needs all its globs. */
function filtersOf({ files, ignores = [], basePath }: FlatConfig): FileFilter[][] {
  const excluded = ignores as string[];
  if (!files) return [ignores.length > 0 || basePath ? [filterOf('**', excluded, false)] : []];
  const single = files.filter((it) => typeof it === 'string');
  const joint = files.filter((it): it is string[] => Array.isArray(it));
  return [
    ...(single.length > 0 ? [[filterOf(single, excluded, false)]] : []),
    ...joint.map((all) => all.map((glob, at) => filterOf(glob, at === 0 ? excluded : [], false))),
  ];
}

/** The config that an entry of `extends` such as `jsdoc/recommended` names. */
function findNamed(name: string, { plugins = {} }: FlatConfig): unknown {
  const prefix = Object.keys(plugins).find((it) => name.startsWith(`${it}/`));
  const { configs = {} } = plugins[prefix ?? ''] ?? {};
  const rest = name.slice(`${prefix}/`.length);
  return configs[`flat/${rest}`] ?? configs[rest] ?? name;
}

/** Gives the plugin's rules their usual prefix. */
function renamed(block: Block, prefixes: ReadonlySet<string>, losses: Losses): Block {
  const rules = Object.entries(block.rules ?? {}).map(([name, entry]): [string, unknown] => {
    const prefix = [...prefixes].find((it) => it !== PLUGIN_PREFIX && name.startsWith(it));
    if (!prefix) return [name, entry];
    losses.set(
      `directives that name \`${prefix}…\``,
      `change their prefix to \`${PLUGIN_PREFIX}\``,
    );
    return [PLUGIN_PREFIX + name.slice(prefix.length), entry];
  });
  return { ...block, rules: Object.fromEntries(rules) };
}
