import { defineRule, describeFunction, spellingsOf, type DocTag, type Edit } from '../../rule.ts';
import { labelOf } from './param-label.ts';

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
    const { param } = describeFunction(node).paramDocs.find((it) => it.tag === tag) ?? {};
    const safe =
      !tag.name || param?.name !== undefined || (!!param && !/^[A-Z]/.test(tag.name.value));
    err(message, loc, { title: 'Add a hyphen', safe, edits: addHyphen(tag) });
  },
});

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
  const end = start + (/^(?:-(?=\p{L})|(?:[–—]|--) )/u.exec(source)?.[0].length ?? 0);
  if (mark.trim() === '') return /\s$/.test(head) ? [{ start, end, text: '- ' }] : [];
  const from = tag.start + index;
  return [
    { start: from, end: from + mark.length, text: gap === '' ? ' ' : '' },
    { start, end, text: '- ' },
  ];
}
