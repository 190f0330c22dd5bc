import { defineRule } from '../../engine/rule.ts';
import { PARAM_TAGS } from '../../jsdoc/dictionaries.ts';
import { subjectOf } from '../../source/param-docs.ts';

export default defineRule({
  summary: 'The description of a `@param` starts with a hyphen.',
  fixable: true,
  scopes: ['function'],
  tags: PARAM_TAGS,
  options: { requireHyphenBeforeDescription: { allowedValues: [true] } },

  check(_node, tag, err) {
    const { start, source, loc } = tag.descriptionPart;
    if (source === '' || /^-(?:\s|$)/.test(source)) return;
    // As in jscs, a description that is one line of its own is set off already.
    if (loc.line > (tag.name ?? tag).loc.line && !tag.description.includes('\n')) return;

    // `-1 for none` keeps its minus; `-the size` and `– the size` have a hyphen that is just amiss.
    const amiss = /^(?:-(?=\p{L})|[–—] )/u.exec(source)?.[0] ?? '';
    const apart = /\s/.test(tag.source[start - tag.start - 1]!);
    const fix = { start, end: start + amiss.length, text: '- ' };
    const message = `The description of ${subjectOf(tag)} does not start with \`- \``;
    err(message, loc, apart && tag.type?.closed !== false ? fix : []);
  },
});
