import {
  defineRule,
  describeFunction,
  spellingsOf,
  type DocTag,
  type Edit,
  type FunctionInfo,
} from '../../rule.ts';
import { labelOf } from './param-label.ts';

/** A hyphen on a word that is plainly prose. On any other it may be a sign, as in `-Infinity` or `-x`. */
const HYPHEN_ON_PROSE =
  /^-(?=(?:the|this|if|whether|optional|an?(?!\s+(?:for|if|is|means|or|to|when)\b))\s)/i;

export default defineRule({
  summary: 'The description of a `@param` starts with a hyphen.',
  fixable: 'both',
  scopes: ['function'],
  tags: spellingsOf('param'),
  options: { requireHyphenBeforeDescription: { allowedValues: [true] } },

  check(node, tag, err) {
    const { source, loc } = tag.descriptionPart;
    if (source === '' || /^-(?:\s|$)/.test(source)) return;
    // As in jscs, a description that is one line of its own is set off already.
    if (loc.line > (tag.name ?? tag).loc.line && !tag.description.includes('\n')) return;

    const message = `The description of ${labelOf(tag)} does not start with \`- \``;
    // A tag that names no parameter may have no name, and the hyphen would split its sentence.
    const fn = describeFunction(node);
    const { param } = fn.paramDocs.find((it) => it.tag === tag) ?? {};
    const isNamed =
      !tag.name || param?.name !== undefined || (!!param && !/^[A-Z]/.test(tag.name.value));
    const mayBeSigned = /^-\p{L}/u.test(source) && !HYPHEN_ON_PROSE.test(source);
    const safe = isNamed && !mayBeSigned && !namesSeveral(tag, fn);
    err(message, loc, { title: 'Add a hyphen', safe, edits: addHyphen(tag) });
  },
});

/** In `@param x, y The point`, the description does not start until after the second name. */
function namesSeveral({ name, source, start }: DocTag, { params }: FunctionInfo): boolean {
  const rest = name ? source.slice(name.end - start - 1) : '';
  const next = /^.?\]?\s*(?:[,;，、；/&]|\s(?:and|or)\s)\s*\[?([\w$]+)/.exec(rest)?.[1];
  return next !== undefined && params.some((it) => it.name === next);
}

/** The hyphen takes the place of other punctuation, as in `size: the size` and `size – the size`. */
function addHyphen(tag: DocTag): Edit[] {
  const { start, source } = tag.descriptionPart;
  // What follows the name may be its type.
  if (tag.type?.closed === false || /^\{(?!@)/.test(source)) return [];
  const head = tag.source.slice(0, start - tag.start);
  const {
    index,
    1: mark = '',
    2: gap = '',
  } = /(?<![\s*])([ \t]*(?:[:,;：，；]|(?<!\.)\.)|)([\s*]*)$/.exec(head)!;
  // `-1 for none` keeps its minus.
  const dash = HYPHEN_ON_PROSE.exec(source) ?? /^(?:[–—]|--) /.exec(source);
  const end = start + (dash?.[0].length ?? 0);
  if (mark.trim() === '') return /\s$/.test(head) ? [{ start, end, text: '- ' }] : [];
  const from = tag.start + index;
  return [
    { start: from, end: from + mark.length, text: gap === '' ? ' ' : '' },
    { start, end, text: '- ' },
  ];
}
