/**
 * Reports the parts of a type that a config wants written in another way.
 * @module
 */
import { resolveName, type DocTag, type Edit, type Report, type Span } from '../../rule.ts';
import type { Preference, Spellings } from './type-spellings.ts';
import { codeOf, findMarks } from './written-types.ts';

/** One use of a type, such as `Map`, `Map.<K, V>` or `T[]`. Its span is that of its name or its `[]`. */
interface Use extends Span {
  readonly name: string;
  readonly form: '' | '<>' | '.<>' | '[]';
}

const FORM = /(?:\.?<>|\[\])$/;
/** What can stand before `[]` with no parentheses. */
const SIMPLE_TYPE = /^[\w$.]+(?:<.*>)?(?:\[\])*$/s;

export function checkSpelling(tag: DocTag, { natives, preferences }: Spellings, err: Report): void {
  const type = tag.type!;
  for (const use of usesIn(tag)) {
    const { name, form } = use;
    const written = form === '[]' ? form : name + form;
    const preference = preferences.get(written) ?? (form ? preferences.get(form) : undefined);
    const native = natives.get(name.toLowerCase()) ?? name;
    if (preference && (!preference.onlyAlone || type.value === name)) {
      report(tag, use, written, preference, err);
    } else if (native !== name) {
      report(tag, use, name, { replacement: native }, err);
    }
  }
}

function usesIn(tag: DocTag): Use[] {
  const type = tag.type!;
  const code = codeOf(type);
  const uses: Use[] = [];
  type.iterate(({ start, end, value }) => {
    const at = end - type.start;
    const form = code.startsWith('.<', at) ? '.<>' : code[at] === '<' ? '<>' : '';
    uses.push({ start, end, name: value, form });
  });
  for (const span of findMarks(type, /(?<![\w/])\*/g)) uses.push({ ...span, name: '*', form: '' });
  for (const span of findMarks(type, /(?<=[\w$)\]}>*])\[\]/g))
    uses.push({ ...span, name: 'Array', form: '[]' });
  return uses;
}

function report(tag: DocTag, use: Use, written: string, preference: Preference, err: Report): void {
  const { replacement } = preference;
  const advice = preference.message
    ?.replaceAll('{{tagName}}', () => tag.id)
    .replaceAll('{{tagValue}}', () => tag.name?.value ?? '');
  const suffix = advice ? `; ${advice}` : '';
  if (!replacement) return err(`The type \`${written}\` is not allowed${suffix}`, use);

  const title = `Write \`${written}\` as \`${replacement}\``;
  // The file may have a type of its own by that name, and a union may need parentheses.
  const safe = resolveName(use.name, tag.doc).length === 0 && !/[|&]|=>/.test(replacement);
  err(title + suffix, use, { title, safe, edits: editsFor(tag, use, replacement) });
}

/** A replacement with no name keeps the name, and one with no brackets keeps those. */
function editsFor({ type }: DocTag, use: Use, replacement: string): Edit[] {
  const { start, end } = use;
  const form = FORM.exec(replacement)?.[0] ?? use.form;
  const name = replacement.replace(FORM, '') || use.name;
  const opener = form === '.<>' ? '.<' : '<';
  if (use.form === '') {
    const text = replacement.endsWith('[]') ? replacement : name;
    return text === use.name ? [] : [{ start, end, text }];
  }
  const code = codeOf(type!);
  const offset = type!.start;
  if (use.form === '[]') {
    const from = offset + startOfElement(code, start - offset);
    if (from === start) return [];
    return [
      { start: from, end: from, text: name + opener },
      { start, end, text: '>' },
    ];
  }
  const inside = end + use.form.length - 1;
  // A replacement such as `Map<string, T>` has arguments of its own.
  if (name.includes('<')) return [];
  if (form !== '[]') return [{ start, end: inside, text: name + opener }];

  const closer = offset + partnerOf(code, inside - 1 - offset);
  const element = code.slice(inside - offset, closer - offset);
  if (withoutBrackets(element).includes(',')) return [];
  const isSimple = SIMPLE_TYPE.test(element) && !/[|&]/.test(withoutBrackets(element));
  return [
    { start, end: inside, text: isSimple ? '' : '(' },
    { start: closer, end: closer + 1, text: isSimple ? '[]' : ')[]' },
  ];
}

/** The index of the bracket that pairs with the one at `at`, in either direction. */
function partnerOf(code: string, at: number): number {
  const step = '<([{'.includes(code[at]!) ? 1 : -1;
  let depth = 0;
  for (let i = at; i >= 0 && i < code.length; i += step) {
    if ('<([{'.includes(code[i]!)) depth++;
    else if ('>)]}'.includes(code[i]!) && !code.startsWith('=>', i - 1)) depth--;
    if (depth === 0) return i;
  }
  return step === 1 ? code.length : 0;
}

function withoutBrackets(code: string): string {
  let outside = '';
  for (let i = 0; i < code.length; i++) {
    if ('<([{'.includes(code[i]!)) i = partnerOf(code, i);
    else outside += code[i];
  }
  return outside;
}

/** Where the type starts whose `[]` is at `at`. */
function startOfElement(code: string, at: number): number {
  let start = at;
  while (start > 0) {
    const before = code[start - 1]!;
    if (/[\p{ID_Continue}$.#~/*-]/u.test(before) && !code.endsWith('...', start)) start--;
    else if (before === ':' && /\b(?:module|external):$/.test(code.slice(0, start))) start--;
    else if ('>)]}'.includes(before) && !code.endsWith('=>', start))
      start = partnerOf(code, start - 1);
    else break;
  }
  // In `typeof a[]`, the keyword is a part of the element.
  return start - (/\btypeof +$/.exec(code.slice(0, start))?.[0].length ?? 0);
}
