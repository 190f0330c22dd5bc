import { readText } from './read-source.ts';

/** With the line after it, as a comment may be about the name that it stands on. */
const DOC_COMMENT = /\/\*\*[^]*?\*\/\s*.{0,200}/g;
const NAME_LIST = /\b(?:im|ex)port\b[\w\s,$]*\{[^{}]*\}/g;
const ALIAS = /([\w$]+)\s+as\s+([\w$]+)/g;
/** A longer pattern takes more time than it saves. */
const MAX_NAMES = 2000;

/**
 * Picks the files whose doc comments have one of some names, or an alias that an import or an
 * export gives it. It goes by the text, and may offer a file in vain.
 */
export function filesMentioning(files: readonly string[], names: Iterable<string>): string[] {
  const wanted = new Set(names);
  if (wanted.size === 0) return [];
  if (wanted.size > MAX_NAMES) return [...files];

  const aliases: [name: string, alias: string][] = [];
  const texts = files.map((file) => readText(file) ?? '');
  for (const list of texts.flatMap((text) => text.match(NAME_LIST) ?? []))
    for (const [, name, alias] of list.matchAll(ALIAS)) aliases.push([name!, alias!]);
  for (const known of wanted)
    for (const [name, alias] of aliases) if (name === known) wanted.add(alias);

  const escaped = [...wanted].map((name) => name.replace(/[^\w\x80-\uffff]/g, '\\$&'));
  // A digit may stand before it, as in the link `old%20notes.md`.
  const pattern = new RegExp(`(?<![A-Za-z])(?:${escaped.join('|')})(?![A-Za-z\\d])`);
  return files.filter((_, at) => texts[at]!.match(DOC_COMMENT)?.some((it) => pattern.test(it)));
}
