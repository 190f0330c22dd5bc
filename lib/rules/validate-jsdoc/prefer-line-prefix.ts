import { defineRule, type Edit } from '../../rule.ts';
import { leadOf, linesOf, spaceUnder, tagBlocksOf, type CommentLine } from './comment-lines.ts';

const CHOICE = { enum: ['always', 'never', 'any'] } as const;

export default defineRule({
  summary: 'Requires or disallows an asterisk at the start of each line.',
  fixable: true,
  scopes: ['comment'],
  options: {
    preferLinePrefix: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          asterisk: CHOICE,
          description: CHOICE,
          tags: { type: 'object', additionalProperties: CHOICE },
        },
        additionalProperties: false,
      },
    },
  },
  configure(value) {
    const { asterisk = 'always', description = asterisk, tags = {} } = value === true ? {} : value;
    return { asterisk, description, tags: new Map(Object.entries(tags)) };
  },

  check(doc, err, { file, value: { asterisk, description, tags } }) {
    const lines = linesOf(doc);
    const ids = new Map(tagBlocksOf(doc).map(({ tag }) => [tag.start, tag.id]));
    const missing: CommentLine[] = [];
    const surplus: CommentLine[] = [];
    let choice = description;
    for (const line of lines) {
      const id = ids.get(line.textStart);
      if (id !== undefined) choice = tags.get(id) ?? asterisk;
      // The closer's line has an asterisk of its own.
      if (line === lines.at(-1) && id === undefined) break;
      if (choice === 'always' && line.prefix === '') missing.push(line);
      if (choice === 'never' && line.prefix === '*') surplus.push(line);
    }

    if (missing[0]) {
      const margin = `${spaceUnder(leadOf(file.getSource(), doc.start))} *`;
      err('This line must start with an asterisk', missing[0], addAsterisks(missing, margin));
    }
    if (surplus[0]) {
      // A second asterisk would take the place of the first.
      const fix = surplus.some(({ text }) => text.startsWith('*'))
        ? []
        : surplus.map(removeAsterisk);
      err('This line must not start with an asterisk', surplus[0], fix);
    }
  },
});

/** The lines keep their indentation relative to each other. */
function addAsterisks(lines: readonly CommentLine[], margin: string): Edit[] {
  const shared = lines.reduce(
    (least, { text, indent }) => (text === '' ? least : Math.min(least, indent.length)),
    Infinity,
  );
  return lines.map(({ start, end, text }) =>
    text === '' ? { start, end, text: margin } : { start, end: start + shared, text: `${margin} ` },
  );
}

function removeAsterisk({ start, end, indent, text }: CommentLine): Edit {
  const at = start + indent.length;
  return text === '' ? { start, end, text: '' } : { start: at, end: at + 1, text: ' ' };
}
