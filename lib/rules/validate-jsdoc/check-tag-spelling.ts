import { editDistance } from '../../engine/nearest.ts';
import { defineRule } from '../../engine/rule.ts';
import type { DocTag } from '../../jsdoc.ts';

/** Tags that are long or common enough for a word next to them to be no word of its own. */
const TARGETS =
  `abstract argument async augments author callback constant constructor copyright default
  deprecated description example exports extends fileoverview function generator ignore implements
  inheritdoc instance interface member memberof method module namespace override param private
  property protected public readonly returns return satisfies since static summary template throws
  typedef version yields class type`.split(/\s+/);
/** Words of their own all the same. */
const WORDS = /^(?:clash|clasp|classy|ignored|overrides|rerun|stasis|thrown|typed|types)$/;

export default defineRule({
  summary: 'No tag is a slip of the pen for a well-known one.',
  fixable: true,
  scopes: ['file'],
  options: { checkTagSpelling: { allowedValues: [true] } },

  /** Gives the tag meant, or null, by id. It starts with the known ones and learns the rest. */
  configure(_value, { dictionaries, ownTags }) {
    const known = [...Object.values(dictionaries).flatMap((tags) => Object.keys(tags)), ...ownTags];
    // JSDoc reads tags in any case.
    return new Map<string, string | null>(known.map((id) => [id.toLowerCase(), null]));
  },

  check(file, errors, { value: verdicts }) {
    for (const { doc } of file.getAttachments()) {
      for (const tag of doc.tags) {
        const id = tag.id.toLowerCase();
        if (!verdicts.has(id)) verdicts.set(id, nearMissOf(id));
        const text = verdicts.get(id);
        if (!text || !isUsedLike(text, tag)) continue;
        const fix = { start: tag.start + 1, end: tag.idPart.end, text };
        errors.add(`\`@${tag.id}\` is not a tag; did you mean \`@${text}\`?`, tag, fix);
      }
    }
  },
});

function nearMissOf(id: string): string | null {
  if (!/^[a-z]+$/.test(id) || WORDS.test(id)) return null;
  const isNear = (target: string): boolean =>
    target[0] === id[0] &&
    Math.abs(target.length - id.length) < 2 &&
    editDistance(id, target) === 1;
  return TARGETS.find(isNear) ?? null;
}

/** `@authors`, `@typedefn` and a word near `type` are the team's own, unless a type follows. */
function isUsedLike(target: string, { id, type }: DocTag): boolean {
  const isLonger = id.toLowerCase().startsWith(target) && id.at(-1) !== target.at(-1);
  return type !== undefined || (target !== 'type' && !isLonger);
}
