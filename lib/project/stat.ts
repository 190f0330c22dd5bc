import { statSync, type Stats } from 'node:fs';

/** Undefined for a path that is missing or out of reach, and for a link that is broken or loops. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
