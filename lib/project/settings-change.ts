import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parseJson } from '../config/read.ts';
import { isRecord } from '../engine/schema.ts';
import { isSettingsFile, type Changes } from './changes.ts';
import { readText } from './read-source.ts';

const PACKAGE_KEYS = ['name', 'exports', 'imports', 'main', 'module', 'source', 'types', 'typings'];
const TSCONFIG_KEYS = ['extends', 'references', 'paths', 'baseUrl'];

/** What changes to package.json and tsconfig.json files mean for looking up names. */
export interface SettingsChange {
  /** A package.json has come or gone, so files may be in another project than they were. */
  readonly movesProjects: boolean;
  /** A specifier that is not relative may mean another file than it did. */
  readonly movesImports: boolean;
  readonly lostDependencies: readonly string[];
}

/** Undefined if they mean nothing, as with a new version or script. */
export function settingsChangeIn(changes: Changes): SettingsChange | undefined {
  const change = { movesProjects: false, movesImports: false, lostDependencies: [] as string[] };
  for (const [path, oldText] of changes) {
    if (!isSettingsFile(path)) continue;
    const text = readText(path);
    const [before, after] = [fieldsIn(oldText), fieldsIn(text)];
    const isPackage = basename(path) === 'package.json';
    change.movesProjects ||= isPackage && (oldText === undefined || text === undefined);
    change.movesImports ||= (isPackage ? PACKAGE_KEYS : TSCONFIG_KEYS).some(
      (key) => !isDeepStrictEqual(before[key], after[key]),
    );
    const kept = dependenciesIn(after);
    change.lostDependencies.push(...dependenciesIn(before).filter((it) => !kept.includes(it)));
  }
  const matters = change.movesProjects || change.movesImports || change.lostDependencies.length > 0;
  return matters ? change : undefined;
}

/** With `compilerOptions` spread among them. There are none in text that does not parse. */
export function fieldsIn(text = ''): Record<string, unknown> {
  try {
    const content = parseJson(text);
    if (!isRecord(content)) return {};
    return { ...content, ...(isRecord(content.compilerOptions) && content.compilerOptions) };
  } catch {
    return {};
  }
}

function dependenciesIn(fields: Record<string, unknown>): string[] {
  return Object.entries(fields).flatMap(([key, value]) =>
    /dependencies$/i.test(key) && isRecord(value) ? Object.keys(value) : [],
  );
}
