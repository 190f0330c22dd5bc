import { defineRule, hasPlainOpener } from '../../rule.ts';

const FLAG = { type: 'boolean' } as const;
const DEMANDS = {
  type: 'object',
  properties: { required: FLAG, once: FLAG, atTop: FLAG },
  additionalProperties: false,
} as const;
const USUAL = { file: { required: true, once: true, atTop: true } };
const START_OF_FILE = { start: 0, end: 0 };

export default defineRule({
  summary: 'Requires one `@file`, or other tags that you list, at the top of each file.',
  scopes: ['file'],
  options: {
    requireFileOverview: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { tags: { type: 'object', additionalProperties: DEMANDS } },
        required: ['tags'],
        additionalProperties: false,
      },
    },
  },

  check(file, errors, { value }) {
    const docs = file.getDocComments().filter(hasPlainOpener);
    // `'use strict'` and the like may come first.
    const firstDeclaration = file.getTree().body.find(({ type }) => type.endsWith('Declaration'));
    for (const [id, demands] of Object.entries(value === true ? USUAL : value.tags)) {
      // One comment may repeat a tag, as for two authors.
      const tags = docs.flatMap((doc) => doc.getTags(id)[0] ?? []);
      if (demands.required && tags.length === 0) {
        errors.add(`This file has no \`@${id}\``, START_OF_FILE);
      }
      const [first, ...others] = tags;
      if (!first) continue;
      if (demands.atTop && firstDeclaration && firstDeclaration.start < first.start) {
        errors.add(`\`@${id}\` belongs at the top of the file`, first);
      }
      for (const tag of demands.once ? others : []) {
        errors.add(`This file already has \`@${id}\`, on line ${first.loc.line}`, tag);
      }
    }
  },
});
