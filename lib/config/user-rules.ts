import { existsSync, readdirSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { isRecord } from '../engine/schema.ts';
import { isClassRule } from './class-rule.ts';
import { ConfigError } from './config-error.ts';
import { textOf } from './disk.ts';
import { isFile } from './find.ts';
import { compileGlob, pathFrom } from './globs.ts';
import type { Layer } from './layer.ts';
import { loadNamedModule, resolveModule } from './modules.ts';
import type { Registry } from './registry.ts';
import { RESERVED_NAMES } from './reserved-names.ts';

const MAGIC = /[*?[{(]/;
const MODULE = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]s$/;
/** How configs for jscs name the rules that are built in here. */
const BUILT_IN = /(?:^|\/)(?:jscs-jsdoc|tagwright)\/(?:lib|dist)\/rules\b/;
/** In jscs-jsdoc, this module loads the rules in the folder of the same name. */
const GROUP_MODULE = /\brules\/validate-jsdoc(?:\.[jt]s)?$/;

export function loadAdditionalRules(layer: Layer, registry: Registry, notices: string[]): void {
  for (const [index, entry] of (layer.config.additionalRules ?? []).entries()) {
    if (typeof entry !== 'string') {
      registry.add(entry, `${layer.source} (additionalRules[${index}])`);
    } else if (BUILT_IN.test(entry)) {
      continue;
    } else if (GROUP_MODULE.test(entry)) {
      loadGroup(resolve(layer.folder, entry).replace(/\.[jt]s$/, ''), registry);
    } else {
      const paths = expand(entry, layer);
      if (paths.length === 0) notices.push(`there are no rule files in \`${entry}\``);
      for (const path of paths) {
        for (const rule of rulesIn(loadNamedModule(path))) registry.add(rule, path);
      }
    }
  }
}

/** Adds an author's own rules from a folder that may also have helpers, and copies of ours. */
function loadGroup(folder: string, registry: Registry): void {
  const manifest = textOf(resolve(folder, '../../../package.json'));
  if (!existsSync(folder) || /"name":\s*"tagwright"/.test(manifest)) return;
  for (const path of modulesIn(folder, () => false)) {
    const name = basename(path, extname(path));
    if (name === 'index' || RESERVED_NAMES.has(name)) continue;
    for (const rule of rulesIn(loadNamedModule(path))) {
      if (looksLikeRule(rule)) registry.add(rule, path);
    }
  }
}

function looksLikeRule(value: unknown): boolean {
  return isClassRule(value) || (typeof value === 'function' && 'options' in value);
}

/** A module exports one rule, a list of them, or several by name among other things. */
function rulesIn(exported: unknown): unknown[] {
  if (!isRecord(exported) || isClassRule(exported)) return [exported].flat();
  const named = Object.values(exported).filter(looksLikeRule);
  return named.length > 0 ? named : [exported];
}

/** The modules that a file's path, a folder's, a package's name or a glob stands for. */
function expand(entry: string, { folder, source }: Layer): string[] {
  const path = resolve(folder, entry);
  if (isFile(path)) return [path];
  if (existsSync(path)) return modulesIn(path, () => false);
  if (!MAGIC.test(entry)) {
    const found = resolveModule([path, entry], folder);
    if (found) return [found];
    throw new ConfigError(source, `there are no rules at \`${entry}\`: no such file or directory`);
  }
  const cut = entry.lastIndexOf('/', entry.search(MAGIC)) + 1;
  const base = resolve(folder, entry.slice(0, cut));
  const glob = compileGlob(entry.slice(cut));
  if (!existsSync(base)) return [];
  return modulesIn(base, (inner) => glob.match(pathFrom(base, inner), true)).filter((it) =>
    glob.match(pathFrom(base, it)),
  );
}

function modulesIn(folder: string, enters: (folder: string) => boolean): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return enters(path) ? modulesIn(path, enters) : [];
      return MODULE.test(entry.name) ? [path] : [];
    })
    .sort();
}
