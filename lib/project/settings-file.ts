import { causeOf } from '../config/config-error.ts';
import { parseJson } from '../config/read.ts';
import { isRecord } from '../engine/schema.ts';
import { readText } from './read-source.ts';

/** Hears of what the user should know, though the check goes on. */
export type Notify = (notice: string) => void;

/**
 * Reads a package.json or a tsconfig.json.
 * @returns Undefined if there is no such file, and no fields if it does not parse.
 */
export function readSettingsFile(
  path: string,
  notify?: Notify,
): Record<string, unknown> | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  try {
    const content = parseJson(text);
    if (!isRecord(content)) throw new TypeError('it is not a JSON object');
    return content;
  } catch (error) {
    notify?.(`cannot read ${path}: ${causeOf(error)}; names are resolved without it`);
    return {};
  }
}
