import { defineRule, proseOf } from '../../rule.ts';

/** Each pattern's one group is the character at fault. `\p{Co}` is masked text, such as code. */
const FAULTS: [RegExp, string][] = [
  [/^(\p{Ll})/dgu, 'The description starts with a small letter'],
  [
    /(\p{Ll})(?<=(?:[\p{L}\d_]{2}\.\s|[^\s:] *\n *\n)\s*.)/dgu,
    'This sentence starts with a small letter',
  ],
  // A paragraph may end with a colon, if another follows it.
  [/([^\s.:]|:$)(?= *(?:$|\n *\n))(?<!\.[)\]*_]+)/dgu, 'This sentence does not end with a period'],
  [/\s(\.) *(?:$|\n *\n)/dg, 'This period is parted from its sentence'],
  [
    /[\p{L}\p{Co}\d][^\p{L}\p{Co}\d\n.:]*\n[^\p{L}\p{Co}\d_]*(\p{Lu})/dgu,
    'This line starts with a capital, but the one before it does not end with a period',
  ],
];

export default defineRule({
  summary: 'The description is made of sentences that start with a capital and end with a period.',
  scopes: ['function'],
  documented: true,
  options: { requireDescriptionCompleteSentence: { allowedValues: [true] } },

  check({ jsdoc: { descriptionPart } }, err) {
    // The description is another comment's.
    if (/^\{@inheritdoc[^}]*\}$/i.test(descriptionPart.source)) return;
    const prose = proseOf(descriptionPart);
    for (const [pattern, message] of FAULTS) {
      for (const match of prose.matchAll(pattern)) {
        const [start, end] = match.indices![1]!;
        err(message, { start: descriptionPart.start + start, end: descriptionPart.start + end });
      }
    }
  },
});
