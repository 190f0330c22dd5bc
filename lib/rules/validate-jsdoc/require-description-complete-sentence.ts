import {
  defineRule,
  isInScope,
  proseOf,
  type DocComment,
  type DocPart,
  type JsFile,
} from '../../rule.ts';
import { commentsIn, STRINGS } from './contexts.ts';
import { faultsInPlainText, faultsInProse, MESSAGES } from './sentences.ts';
import { sentenceStartOf } from './tag-text.ts';

const FLAG = { type: 'boolean' } as const;
const PROSE_TAGS =
  'classdesc deprecated description file param property returns summary template throws todo yields';

export default defineRule({
  summary: 'Requires descriptions to be complete sentences.',
  scopes: ['file'],
  options: {
    requireDescriptionCompleteSentence: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          contexts: STRINGS,
          tags: { anyOf: [FLAG, STRINGS] },
          abbreviations: STRINGS,
          allowCapitalLines: FLAG,
          plainText: FLAG,
        },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const { contexts, tags = false, abbreviations = [], ...flags } = option === true ? {} : option;
    return {
      ...flags,
      pick: contexts && commentsIn(contexts),
      tags: new Set(tags ? [...PROSE_TAGS.split(' '), ...(tags === true ? [] : tags)] : []),
      abbreviations: abbreviations.map((it) => it.replace(/\.?$/, '.')),
    };
  },

  check(file, errors, { value }) {
    function checkText(part: DocPart, start: number): void {
      const whole = value.plainText ? part.source : proseOf(part);
      const text = value.abbreviations.reduce(withoutPeriod, whole.slice(start - part.start));
      const faults = value.plainText ? faultsInPlainText(text, 'id' in part) : faultsInProse(text);
      for (const [kind, from, to] of faults) {
        if (kind === 'capitalLine' && value.allowCapitalLines) continue;
        errors.add(MESSAGES[kind], { start: start + from, end: start + to });
      }
    }

    for (const doc of value.pick?.(file).keys() ?? commentsOfFunctions(file)) {
      const { descriptionPart } = doc;
      // The description is another comment's.
      if (!/^\{@inheritdoc[^}]*\}$/i.test(descriptionPart.source))
        checkText(descriptionPart, descriptionPart.start);
      for (const tag of doc.tags) {
        if (value.tags.has(tag.kind) || value.tags.has(tag.id))
          checkText(tag, sentenceStartOf(tag));
      }
    }
  },
});

function commentsOfFunctions(file: JsFile): DocComment[] {
  return file
    .getAttachments()
    .filter(({ nodes }) => nodes.some((node) => isInScope(['function'], node)))
    .map(({ doc }) => doc);
}

/** Turns the period of an abbreviation into a comma, unless it ends the paragraph too. */
function withoutPeriod(text: string, word: string): string {
  return text.replaceAll(word, (_, index: number) =>
    /^[ \t\r]*(?:$|\n[\s*]*\n)/.test(text.slice(index + word.length))
      ? word
      : `${word.slice(0, -1)},`,
  );
}
