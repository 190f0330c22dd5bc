import { detach } from '../detach.ts';
import { loadOxc } from '../oxc.ts';
import { readClosureType } from './closure-grammar.ts';
import { isNamepath, named, shape, STRING, type TypeNode } from './model.ts';
import { readTypeScriptType } from './typescript-grammar.ts';

/** Both grammars recurse, and oxc's would take the process down with it. */
const MAX_DEPTH = 100;
/** Operators nest without brackets, as in `!!!T`. A type past these sizes is taken on trust. */
const MAX_TOKENS = 1000;
const MAX_LENGTH = 8000;
const MAX_CACHED = 50_000;

const BRACKET_OR_TEXT = new RegExp(String.raw`${STRING}|//.*|=>|[<>()[\]{}]`, 'g');

/** The commonest type in checked JavaScript that is more than a name. */
const IMPORT_TYPE = /^import\((?:"[\w./@-]+"|'[\w./@-]+')\)(?:\.[A-Za-z_$][\w$]*)+$/;

/** Types repeat, so each text is read once. */
const cache = new Map<string, TypeNode | null>();

/**
 * Reads the text between a tag's braces, margins blanked.
 * @returns The type without its `...` and `=`, or null if no grammar reads it.
 */
export function readType(text: string): TypeNode | null {
  let type = cache.get(text);
  if (type === undefined) {
    const copy = detach(text);
    type = readBareType(copy.replace(/^(\s*)\.\.\./, '$1   ').replace(/=\s*$/, '')) ?? null;
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(copy, type);
  }
  return type;
}

function readBareType(text: string): TypeNode | undefined {
  const word = text.trim();
  if (word === '' || word.startsWith('...') || word.endsWith('=') || !nestsProperly(word)) return;
  if (isTooLarge(word)) return shape('opaque');
  if (isNamepath(word) && word !== 'true' && word !== 'false') {
    return named(word, text.indexOf(word));
  }
  if (IMPORT_TYPE.test(word)) return shape('opaque');
  // Without oxc, a type that may well be TypeScript gets the benefit of the doubt.
  return readClosureType(text) ?? (loadOxc() ? readTypeScriptType(text) : shape('opaque'));
}

export function isTooLarge(text: string): boolean {
  if (text.length <= MAX_TOKENS) return false;
  return text.length > MAX_LENGTH || text.match(/[\w$]+|\S/g)!.length > MAX_TOKENS;
}

function nestsProperly(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(BRACKET_OR_TEXT)) {
    if (token.length === 1) depth += '<([{'.includes(token) ? 1 : -1;
    if (depth < 0 || depth > MAX_DEPTH) return false;
  }
  return depth === 0;
}
