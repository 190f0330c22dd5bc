import { defineRule, type ValueOf } from '../../rule.ts';
import { commentsIn, STRINGS } from './contexts.ts';
import { sentencesOf, unindented } from './tag-text.ts';

const TEXT = { type: 'string' } as const;
const DEMAND = {
  anyOf: [
    { type: 'boolean' },
    TEXT,
    { type: 'object', properties: { pattern: TEXT, message: TEXT }, additionalProperties: false },
  ],
} as const;

const SENTENCE = String.raw`^(?:[\p{Lu}\d_\x60][\s\S]*[.?!\x60\p{RGI_Emoji}])?$`;
const FILLED = String.raw`\S`;
const FAULTS = new Map([
  [SENTENCE, 'must start with an uppercase letter and end with a period'],
  [FILLED, 'is empty'],
]);
const PROSE_TAGS = { description: true, summary: true, file: true, classdesc: true };
const FILLED_TAGS = { copyright: FILLED, example: FILLED, see: FILLED, todo: FILLED };

export default defineRule({
  summary: 'Requires descriptions to match a regular expression.',
  scopes: ['file'],
  options: {
    requireDescriptionPattern: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          pattern: TEXT,
          message: TEXT,
          description: DEMAND,
          tags: { type: 'object', additionalProperties: DEMAND },
          contexts: STRINGS,
        },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const {
      pattern = SENTENCE,
      message,
      description = true,
      tags,
      contexts,
    } = option === true ? {} : option;
    const read = (demand: ValueOf<typeof DEMAND>): Demand | undefined => {
      if (typeof demand === 'boolean') return demand ? demandOf(pattern, message) : undefined;
      if (typeof demand === 'string') return demandOf(demand, message);
      return demandOf(demand.pattern ?? pattern, demand.message ?? message);
    };
    const byTag = Object.entries({ ...PROSE_TAGS, ...FILLED_TAGS, ...tags });
    return {
      pick: commentsIn(contexts),
      main: read(description),
      byTag: new Map(byTag.map(([id, demand]) => [id, read(demand)])),
    };
  },

  check(file, errors, { value: { pick, main, byTag } }) {
    for (const doc of pick(file).keys()) {
      // Whether there must be a description is require-description's question.
      if (main && doc.description !== '' && !main.regex.test(unindented(doc.description))) {
        errors.add(main.message ?? `The description ${main.fault}`, doc.descriptionPart);
      }
      for (const tag of doc.tags) {
        const demand = byTag.get(tag.id);
        if (!demand || demand.regex.test(sentencesOf(tag))) continue;
        errors.add(demand.message ?? `The text of \`@${tag.id}\` ${demand.fault}`, tag);
      }
    }
  },
});

interface Demand {
  readonly regex: RegExp;
  readonly fault: string;
  readonly message: string | undefined;
}

/** A pattern is bare, or has slashes and flags. Those that keep state between tests are dropped. */
function demandOf(pattern: string, message: string | undefined): Demand {
  const [, source = pattern, flags] = /^\/(.*)\/([a-z]*)$/s.exec(pattern) ?? [];
  const regex = new RegExp(source, flags ? flags.replace(/[gy]/g, '') : 'v');
  return { regex, message, fault: FAULTS.get(pattern) ?? `does not match \`${pattern}\`` };
}
