import { dirname, relative, resolve } from 'node:path';
import type { Configuration } from './configuration.ts';
import { Listings } from './disk.ts';
import { configFileIn } from './find.ts';
import { isWithin } from './globs.ts';
import type { MergedConfig } from './merged-config.ts';
import { mayHoldNestedConfig } from './nested-configs.ts';
import { unreadConfigHints } from './unread-configs.ts';

const NAMES_SHOWN = 3;

/**
 * What the user should know about how the config fits the files of a run.
 * @param files Those that are checked. Standard input with no name adds none.
 * @param configuration What they are checked with.
 * @param runsExamples Whether the rules of `--run-examples` are on, whatever the config says.
 * @param listings The folders that have been read to find the files.
 */
export function setupNotices(
  files: readonly string[],
  configuration: Configuration,
  runsExamples = false,
  listings = new Listings(),
): string[] {
  const { main } = configuration;
  const used = new Set(files.length > 0 ? files.map((it) => configuration.configFor(it)) : [main]);
  const idle = [...used].filter(({ rules }) => !rules.hasRules && !runsExamples);
  const isIdle = (file: string): boolean =>
    configuration.settingsFor(file).ruleSet.rules.length === 0;
  const isOverridden =
    !runsExamples && idle.length === 0 && files.length > 0 && files.every(isIdle);
  return [
    ...configuration.nestedNotices,
    ...idle.flatMap(noRulesNotice),
    ...(isOverridden
      ? ['no rule is on for any of these files; see `overrides` in the config']
      : []),
    ...unreadConfigHints(main.path),
    ...(main.nestedConfigs === undefined ? nestedConfigNotice(files, main, listings) : []),
  ];
}

function noRulesNotice({ path, layers, notices }: MergedConfig): string[] {
  const name = path ? relative('.', path) : 'the config';
  if (!layers.some((it) => it.eslintrc)) {
    return [`${name} turns on no rules; add \`"preset": "recommended"\` to it`];
  }
  // ESLint would refuse the key `preset`.
  const isTold = notices.some((it) => it.includes('--preset recommended'));
  return isTold ? [] : [`${name} turns on no tagwright rules; pass \`--preset recommended\``];
}

function nestedConfigNotice(
  files: readonly string[],
  main: MergedConfig,
  listings: Listings,
): string[] {
  const cwd = process.cwd();
  const folders = new Set([...new Set(files.map((it) => dirname(it)))].map((it) => resolve(it)));
  const found: string[] = [];
  for (const folder of folders) {
    // A config at or above the working folder was passed over on purpose, by `--config`.
    if (!mayHoldNestedConfig(folder, main.folder) || isWithin(folder, cwd)) continue;
    folders.add(dirname(folder));
    const path = configFileIn(folder, listings.of(folder)?.map(({ name }) => name) ?? []);
    if (path) found.push(relative(cwd, path));
  }
  if (found.length === 0) return [];

  const more = found.length > NAMES_SHOWN ? ` and ${found.length - NAMES_SHOWN} more` : '';
  const names = found.sort().slice(0, NAMES_SHOWN).join(', ') + more;
  const where = main.path
    ? relative(cwd, main.path)
    : 'a config in this directory, which `--init` can create';
  return [
    `${names} ${found.length === 1 ? 'is' : 'are'} not read; to check each file with its nearest config, set \`"nestedConfigs": true\` in ${where} (\`false\` hides this notice)`,
  ];
}
