/**
 * Finds files that the user may take for the config, though they are not read.
 * @module
 */
import { basename, dirname, join, relative } from 'node:path';
import { namesIn, textOf } from './disk.ts';
import { CONFIG_NAMES, OWN_NAMES } from './find.ts';
import { isWithin } from './globs.ts';

const MAY_BE_CONFIG = /tagwright|jscs|eslintrc|^package\.json$/i;
const NEAR_MISS =
  /^(?:\.?tagwright[._-]?(?:rc|conf|config)|\.tagwright|\.?jscs(?:rc)?(?=\.(?:json|ya?ml)$)|\.jscsrc)(?:\.(?:[cm]?[jt]s|json[c5]?|ya?ml|toml))?$/i;
/** Beside a config that is read, this is more likely a saved report. */
const BARE_NAME = /^tagwright\.(?:jsonc?|ya?ml|toml)$/i;
const MANIFEST_KEY = /"(tagwright(?:Config)?)"\s*:\s*\{/;
const ESLINTRC = /^\.eslintrc(?:\.(?:c?js|json|ya?ml))?$/;
/** A rule of ours or of eslint-plugin-jsdoc that is not off, or a shared config that has some. */
const DOC_RULE =
  /\b(?:valid-jsdoc|require-jsdoc|id-length|jsdoc\/[\w-]+)['"]?\s*:(?![\s['"-]*(?:off|0)\b)|\bplugin:jsdoc\/|\bextends\b['"]?\s*:[^:]*\bgoogle\b/;

/**
 * @param configPath The config in use, if there is one.
 * @returns A hint for each such file, from the working folder up to that config or the project's root.
 */
export function unreadConfigHints(configPath: string | undefined): string[] {
  const cwd = process.cwd();
  const isNamed =
    configPath !== undefined &&
    !(CONFIG_NAMES.includes(basename(configPath)) && isWithin(dirname(configPath), cwd));
  if (isNamed) return [];

  const hints: string[] = [];
  for (let folder = cwd; ; folder = dirname(folder)) {
    const names = namesIn(folder);
    for (const name of names.filter((it) => MAY_BE_CONFIG.test(it))) {
      const hint = hintFor(join(folder, name), configPath);
      if (hint) hints.push(hint);
    }
    const isLast = configPath
      ? folder === dirname(configPath)
      : names.includes('.git') || names.includes('package.json');
    if (isLast || dirname(folder) === folder) return hints;
  }
}

function hintFor(path: string, configPath: string | undefined): string | undefined {
  const name = basename(path);
  const shown = relative('.', path);
  if (name === 'package.json') {
    const text = textOf(path);
    const key = MANIFEST_KEY.exec(text)?.[1];
    if (key) return `\`${key}\` in ${shown} is not read; move it to tagwright.config.json`;
    const eslintConfig = text.split('"eslintConfig"')[1] ?? '';
    return !configPath && DOC_RULE.test(eslintConfig) ? eslintrcHint(shown) : undefined;
  }
  if (configPath && isHiddenBy(configPath, path)) {
    return `${shown} is not read, because ${basename(configPath)} takes precedence; keep only one of them`;
  }
  if (CONFIG_NAMES.includes(name)) return undefined;
  if (NEAR_MISS.test(name) || (!configPath && BARE_NAME.test(name))) {
    const extension = name.split('.').at(-1)!.toLowerCase();
    const right = OWN_NAMES.find((it) => it.endsWith(`.${extension}`));
    const advice = right ? `rename it to ${right}` : 'move its settings to tagwright.config.json';
    return `${shown} is not read, because that is not a config file name; ${advice}`;
  }
  const hasRules = !configPath && ESLINTRC.test(name) && DOC_RULE.test(textOf(path));
  return hasRules ? eslintrcHint(shown) : undefined;
}

/** A config of jscs does not count, as `--init` leaves it for jscs to read. */
function isHiddenBy(configPath: string, path: string): boolean {
  const rankOf = (it: string): number => CONFIG_NAMES.indexOf(basename(it));
  return OWN_NAMES.includes(basename(path)) && rankOf(path) > rankOf(configPath);
}

function eslintrcHint(path: string): string {
  return `${path} has rules that tagwright can run, but it is not read; pass \`--config ${path}\`, or convert it with \`tagwright --init\``;
}
