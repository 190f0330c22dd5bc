import type { Configuration } from './configuration.ts';

/** What the user should know about how the config fits the files of a run. */
export function setupNotices(files: readonly string[], configuration: Configuration): string[] {
  const isIdle = (file: string): boolean =>
    configuration.settingsFor(file).ruleSet.rules.length === 0;
  if (files.length === 0 || !files.every(isIdle)) return [];
  return [
    'the config turns on no rules, so no comment was checked; add `"preset": "recommended"` to it',
  ];
}
