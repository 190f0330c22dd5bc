import { defineRule } from '../../engine/rule.ts';
import { proseOf } from '../../jsdoc/prose.ts';

/** Each pattern's one group is the character at fault. */
const FAULTS: [RegExp, string][] = [
  [/^(\p{Ll})/dgu, 'The description starts with a small letter'],
  [/(?:(?<!:[ \t]*)\n[ \t]*\n|\w\w\.\s)\s*(\p{Ll})/dgu, 'This sentence starts with a small letter'],
  // A paragraph may end with a colon, if another follows it.
  [
    /([^\s.:]|:(?=\s*$))(?<!\.[)\]*_]+)[ \t]*(?:$|\n[ \t]*\n)/dg,
    'This sentence does not end with a period',
  ],
  [/\s(\.)[ \t]*(?:$|\n[ \t]*\n)/dg, 'This period is parted from its sentence'],
  [
    /\w[^\w\n.:\p{Cc}]*\n[^\w\p{Cc}]*(?:\n[^\w\p{Cc}]*)*([A-Z])/dgu,
    'This line starts with a capital, but the one before it does not end with a period',
  ],
];

export default defineRule({
  summary: 'The description is made of sentences that start with a capital and end with a period.',
  scopes: ['function'],
  documented: true,
  options: { requireDescriptionCompleteSentence: { allowedValues: [true] } },

  check({ jsdoc: { descriptionPart } }, err) {
    const prose = proseOf(descriptionPart).replaceAll('\t', ' ');
    // The description is another comment's.
    if (/^\{@inheritdoc[^}]*\}$/i.test(descriptionPart.source)) return;
    for (const [pattern, message] of FAULTS) {
      for (const match of prose.matchAll(pattern)) {
        const [start, end] = match.indices![1]!;
        err(message, { start: descriptionPart.start + start, end: descriptionPart.start + end });
      }
    }
  },
});
