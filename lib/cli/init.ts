import { writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { causeOf } from '../config/config-error.ts';
import type { Config } from '../config/config.ts';
import { isFile, OWN_NAMES } from '../config/find.ts';
import { formatJson } from '../config/migrate/format-json.ts';
import { findSources, migrate, type Migration } from '../config/migrate/migrate.ts';
import { printable } from '../engine/code-frame.ts';
import { count } from '../reporters/reporter.ts';
import { EXIT, Failure } from './exit.ts';
import { print } from './terminal.ts';

const FILE = 'tagwright.config.json';
const SCHEMA = './node_modules/tagwright/schema/config.schema.json';
const WIDTH = 100;
const NAMES_SHOWN = 5;

/**
 * Writes a config in the working folder, and says what is in it.
 * @param from Another tool's config. Without it, one is looked for.
 * @returns The exit code.
 */
export async function init(from: string | undefined): Promise<number> {
  const existing = OWN_NAMES.find(isFile);
  if (existing) {
    throw new Failure(`${existing} already exists, so nothing was written`, EXIT.configInvalid);
  }
  const sources = from === undefined ? findSources(process.cwd()) : [resolve(from)];
  const [migration, others] = await firstWithRules(sources);
  const isCarried = migration && (from !== undefined || isAboutComments(migration));
  const { excludeFiles } = migration?.config ?? {};
  const config: Config = isCarried ? migration.config : { preset: 'recommended', excludeFiles };
  try {
    writeFileSync(FILE, formatJson({ $schema: SCHEMA, ...config }), { flag: 'wx' });
  } catch (error) {
    throw new Failure(`cannot write ${FILE}: ${causeOf(error)}`, EXIT.internalError);
  }

  const lines = isCarried ? describe(migration, others) : describeDefault(migration);
  print(lines.map((line) => `${printable(line)}\n`).join(''));
  return migration?.losses.size ? EXIT.problems : EXIT.clean;
}

/** The first that has rules for doc comments, or else the very first; and those that were not read. */
async function firstWithRules(
  sources: readonly string[],
): Promise<[Migration | undefined, string[]]> {
  let first: Migration | undefined;
  for (const [index, source] of sources.entries()) {
    const migration = await migrate(source, process.cwd());
    if (isAboutComments(migration)) return [migration, sources.slice(index + 1)];
    first ??= migration;
  }
  return [first, []];
}

function isAboutComments({ carried, losses }: Migration): boolean {
  return (
    [...carried].some((name) => name !== 'id-length') ||
    [...losses.keys()].some((name) => name.startsWith('jsdoc/'))
  );
}

function describeDefault(migration: Migration | undefined): string[] {
  return [
    `Wrote ${FILE} with the preset \`recommended\`.`,
    ...(migration
      ? [`${nameOf(migration.source)} has no rules for doc comments.`, ...describeLosses(migration)]
      : []),
    '',
    'Next, run: npx tagwright .',
  ];
}

function describe(migration: Migration, others: readonly string[]): string[] {
  const { source, config, carried, unrelated } = migration;
  const { overrides = [], excludeFiles = [], preset } = config;
  const parts = [
    count(carried.size, 'rule'),
    ...(overrides.length > 0 ? [count(overrides.length, 'override')] : []),
    ...(excludeFiles.length > 0 ? [count(excludeFiles.length, 'ignore pattern')] : []),
  ];
  const more = unrelated.size > NAMES_SHOWN ? ` and ${unrelated.size - NAMES_SHOWN} more` : '';
  const presets = JSON.stringify(preset ? ['recommended', preset].flat() : 'recommended');
  return [
    `Wrote ${FILE} from ${nameOf(source)}.`,
    ...others.map((path) => `${nameOf(path)} was not read. To use it, pass it to \`--from\`.`),
    '',
    `Migrated ${parts.join(', ')}${carried.size > 0 ? ':' : '.'}`,
    ...wrap([...carried].sort()),
    ...describeLosses(migration),
    ...(unrelated.size > 0
      ? [
          '',
          `Skipped, because they are not about doc comments: ${[...unrelated].slice(0, NAMES_SHOWN).join(', ')}${more}.`,
        ]
      : []),
    '',
    'Next:',
    '  1. Run: npx tagwright .',
    `  2. Remove the migrated rules from ${nameOf(source)}.`,
    '  3. To also find wrong comments, broken links and outdated examples:',
    `     set "preset": ${presets.replaceAll(',', ', ')} in ${FILE}.`,
  ];
}

function describeLosses({ losses }: Migration): string[] {
  if (losses.size === 0) return [];
  return ['', 'Not migrated:', ...[...losses].map(([name, reason]) => `  ${name}: ${reason}`)];
}

function wrap(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const fits = lines.length > 0 && lines.at(-1)!.length + name.length < WIDTH - 2;
    lines.push(fits ? `${lines.pop()!}, ${name}` : `  ${name}`);
  }
  return lines.map((line, index) => (index < lines.length - 1 ? `${line},` : line));
}

function nameOf(path: string): string {
  return relative('.', path);
}
