import { defineRule, type ValueOf } from '../../rule.ts';
import { countBlankLines, setBlankLines, tagBlocksOf, type TagBlock } from './comment-lines.ts';

const COUNT = { type: 'integer', minimum: 0 } as const;
const SPACING = {
  anyOf: [
    COUNT,
    { enum: ['any', 'onlyMultiline'] },
    { type: 'array', items: COUNT },
    { type: 'object', properties: { min: COUNT }, required: ['min'], additionalProperties: false },
  ],
} as const;
type Spacing = ValueOf<typeof SPACING>;

/** A blank line before a tag or the closer. */
const BLANK_LINE = /(?:\n|\r(?!\n))[ \t]*(?:\*[ \t]*)?[\n\r][\s*]*(?:@|\/$)/;

export default defineRule({
  summary: 'Enforces the number of blank lines after each tag.',
  fixable: true,
  scopes: ['comment'],
  options: {
    preferTagSpacing: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          between: SPACING,
          end: SPACING,
          tags: { type: 'object', additionalProperties: SPACING },
          requireAtEnd: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure(value) {
    const { between = 0, end = 0, tags = {}, requireAtEnd = true } = value === true ? {} : value;
    const needsLines = [between, end, ...Object.values(tags)].some((it) => nearestCount(it, 0) > 0);
    return { between, end, tags: new Map(Object.entries(tags)), requireAtEnd, needsLines };
  },

  check(doc, err, { value: { between, end, tags, requireAtEnd, needsLines } }) {
    if (doc.tags.length === 0 || !(needsLines || BLANK_LINE.test(doc.source))) return;
    const blocks = tagBlocksOf(doc);
    for (const block of blocks) {
      const { tag, blanks } = block;
      const isLast = block === blocks.at(-1);
      const wanted = wantedAfter(block, tags.get(tag.id) ?? (isLast ? end : between));
      if (wanted === blanks.length || (isLast && !requireAtEnd && wanted > blanks.length)) continue;
      const limit = wanted === 0 ? 'no blank line' : countBlankLines(wanted);
      const message = `\`@${tag.id}\` must be followed by ${limit}`;
      err(message, blanks[wanted] ?? tag, setBlankLines(block, wanted));
    }
  },
});

function wantedAfter({ lines, blanks }: TagBlock, spacing: Spacing): number {
  return nearestCount(
    spacing === 'onlyMultiline' && lines.length > 1 ? 'any' : spacing,
    blanks.length,
  );
}

/** Of the counts that a spacing allows, the one that is closest to the count found. */
function nearestCount(spacing: Spacing, found: number): number {
  if (typeof spacing === 'number') return spacing;
  if (typeof spacing === 'string') return spacing === 'any' ? found : 0;
  if ('min' in spacing) return Math.max(found, spacing.min);
  return spacing.toSorted((a, b) => Math.abs(a - found) - Math.abs(b - found))[0] ?? found;
}
