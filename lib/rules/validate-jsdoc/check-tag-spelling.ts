import {
  defineRule,
  editDistance,
  isFunction,
  nameOf,
  spellingsOf,
  type DocTag,
  type Node,
} from '../../rule.ts';

/** Tags that are long or common enough for a word next to them to be no word of its own. */
const TARGETS =
  `abstract argument async augments author callback constant constructor copyright default
  deprecated description example exports extends fileoverview function generator ignore implements
  inheritdoc instance interface member memberof method module namespace override param private
  property protected public readonly returns return satisfies since static summary template throws
  typedef version yields class type`.split(/\s+/);
/** Words of their own all the same. */
const WORDS = /^(?:clash|clasp|classy|ignored|overrides|rerun|stasis|thrown|typed|types)$/;
/** Tags that say which symbol a comment is for. */
const NAMING = new Set(spellingsOf('function', 'name', 'class', 'member'));
/** How far back the end of the line before a tag may be. */
const MAX_MARGIN = 200;

export default defineRule({
  summary: 'Reports misspelled tags, such as `@retruns`.',
  fixable: 'both',
  advisory: true,
  scopes: ['file'],
  options: { checkTagSpelling: { allowedValues: [true] } },

  configure(_value, { dictionaries, ownTags }) {
    const ids = [...Object.values(dictionaries).flatMap((tags) => Object.keys(tags)), ...ownTags];
    // Sorted, a spelling in small letters comes last, and so wins.
    const byLowerCase = new Map(ids.sort().map((id) => [id.toLowerCase(), id]));
    return { known: new Set(ids), byLowerCase, nearMisses: new Map<string, string[]>() };
  },

  check(file, errors, { value: { known, byLowerCase, nearMisses } }) {
    for (const { doc, nodes } of file.getAttachments()) {
      for (const tag of doc.tags) {
        const id = tag.id.toLowerCase();
        // `@TODO` is in capitals to be found by a search.
        if (known.has(tag.id) || id === 'todo') continue;
        const recased = byLowerCase.get(id);
        if (!recased && !nearMisses.has(id)) nearMisses.set(id, nearMissesOf(id));
        const [text, ...others] = recased ? [recased] : nearMisses.get(id)!;
        if (!text || (!recased && !isUsedLike(text, tag))) continue;

        const report = recased ? errors.add.advisory : errors.add;
        // `@returns` and `@return` are one tag, but `@member` and `@memberof` are two.
        const isSure = others.every((other) => `${other}s` === text);
        report(`\`@${tag.id}\` is not a tag; did you mean \`@${text}\`?`, tag, {
          title: `Change it to \`@${text}\``,
          safe: isSure && !wouldDisown(text, tag, nodes) && !mayBeProse(text, tag),
          edits: { start: tag.start + 1, end: tag.idPart.end, text },
        });
      }
    }
  },
});

/** A comment that names another symbol is not checked, so the fix would hide its faults. */
function wouldDisown(target: string, { value }: DocTag, nodes: readonly Node[]): boolean {
  const fn = nodes.find(isFunction);
  if (!fn || !NAMING.has(target)) return false;
  const declared = /([\p{ID_Continue}$]+)(?:[\s(<]|$)/u.exec(value.replace(/^\{.*\}/, ''))?.[1];
  return declared !== undefined && declared !== nameOf(fn)?.value;
}

/** Whether a sentence runs on through a line that holds only the tag, as it may about a decorator. */
function mayBeProse(target: string, { doc, id, source, start, value }: DocTag): boolean {
  if (target === 'example' || !/^[ \t]*[\n\r]/.test(source.slice(1 + id.length))) return false;
  const at = start - doc.start;
  const before = doc.source.slice(Math.max(at - MAX_MARGIN, 0), at);
  return /[\p{L},][ \t]*\r?\n[ \t*]*$/u.test(before) && !value.startsWith('{');
}

function nearMissesOf(id: string): string[] {
  if (!/^[a-z]+$/.test(id) || WORDS.test(id)) return [];
  return TARGETS.filter(
    (target) =>
      target[0] === id[0] &&
      Math.abs(target.length - id.length) < 2 &&
      editDistance(id, target) === 1,
  );
}

/** `@authors`, `@typedefn` and a word near `type` are the team's own, unless a type follows. */
function isUsedLike(target: string, { id, type }: DocTag): boolean {
  const isLonger = id.toLowerCase().startsWith(target) && id.at(-1) !== target.at(-1);
  return type !== undefined || (target !== 'type' && !isLonger);
}
