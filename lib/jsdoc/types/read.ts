import { loadOxc } from '../oxc.ts';
import { readClosureType } from './closure-grammar.ts';
import { isNamepath, named, shape, type TypeNode } from './model.ts';
import { readTypeScriptType } from './typescript-grammar.ts';

/** Both grammars recurse, and oxc's would take the process down with it. */
const MAX_DEPTH = 100;
const MAX_LENGTH = 8000;
const MAX_CACHED = 50_000;

/** Types repeat, so each text is read once. */
const cache = new Map<string, TypeNode | null>();

/**
 * Reads the text between a tag's braces, margins blanked.
 * @returns The type without its `...` and `=`, or null if no grammar reads it.
 */
export function readType(text: string): TypeNode | null {
  let type = cache.get(text);
  if (type === undefined) {
    // A slice would keep the whole of its file alive for as long as the cache.
    const copy = Buffer.from(text, 'utf16le').toString('utf16le');
    type = readBareType(copy.replace(/^(\s*)\.\.\./, '$1   ').replace(/=\s*$/, '')) ?? null;
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(copy, type);
  }
  return type;
}

function readBareType(text: string): TypeNode | undefined {
  const word = text.trim();
  if (word === '' || !nestsProperly(word)) return;
  if (word.length > MAX_LENGTH) return shape('opaque');
  if (isNamepath(word) && word !== 'true' && word !== 'false') {
    return named(word, text.indexOf(word));
  }
  // Without oxc, a type that may well be TypeScript gets the benefit of the doubt.
  return readClosureType(text) ?? (loadOxc() ? readTypeScriptType(text) : shape('opaque'));
}

function nestsProperly(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*|=>|[<>()[\]{}]/g)) {
    if (token.length === 1) depth += '<([{'.includes(token) ? 1 : -1;
    if (depth < 0 || depth > MAX_DEPTH) return false;
  }
  return depth === 0;
}
