import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** `lib/` in the source, and `dist/` in the bundle. */
export const OWN_CODE = fileURLToPath(import.meta.url.replace(/(?:engine\/)?[^/]+$/, ''));
/** A frame of a stack, or the line that Node puts above a syntax error. */
const PLACE = /^(?: +at (?:async )?(?:.*? \()?)?((?:file:|\/|[A-Z]:\\).*?):(\d+)(?::\d+\)?)?$/gm;

/**
 * Where in a user's code an error arose, as `path:line` from the working folder.
 * @param error What was thrown.
 * @param file The module that was loaded or called. A line of it is preferred.
 */
export function originOf(error: unknown, file: string | undefined): string | undefined {
  const stack = (error instanceof Error && error.stack) || '';
  const places = Array.from(stack.matchAll(PLACE), ([, name, line]) => ({
    path: name!.startsWith('file:///') ? fileURLToPath(name!) : name!,
    line,
  })).filter(({ path }) => isAbsolute(path));
  // What comes after our own frames is the program that called us.
  const [first] = places;
  const place =
    places.find(({ path }) => path === file) ??
    (first?.path.startsWith(OWN_CODE) ? undefined : first);
  return place && `${relative('.', place.path)}:${place.line}`;
}
