/**
 * What the words of a comment tell about the name that a tag should have.
 * @module
 */
import { editDistance, isRespelling, type DocTag } from '../../rule.ts';
import { wordsOf } from './words.ts';

/** Short forms with several usual meanings: `dir` is a directory or a direction. */
const AMBIGUOUS =
  /^(?:auth|col|comp|con|cont|dec|def|del|dir|e|exp|h|lat|loc|mod|rec|res|sec|sig|temp|w)$/;
const PLACEHOLDER = /^[\s\p{P}]*(?:todo|tbd|fixme|desc(?:ription)?|param(?:eter)?)?[\s\p{P}]*$/iu;

/** Whether the old name, which looks like a respelling of the new, may be another word. */
export function meansAnother({ type, description }: DocTag, old: string, name: string): boolean {
  const said = wordsOf(`${type?.value ?? ''} ${description}`.replace(/folder/i, 'directory'));
  const [from, to] = [wordsOf(old), wordsOf(name)];
  if (from.length !== to.length) return isOtherWord(from.join(''), to.join(''), said);
  return from.some((word, index) => isOtherWord(word, to[index]!, said));
}

function isOtherWord(old: string, word: string, said: readonly string[]): boolean {
  if (old === word || said.length === 0) return false;
  // A typo is not made twice, so `model The model.` is not for `modal`.
  const isTypo = old.length === word.length || editDistance(old, word) === 1;
  if (isTypo && said.includes(old)) return true;
  const others = said.filter((it) => it !== old && it !== `${old}s`);
  const agrees = (it: string): boolean =>
    it === word || it === `${word}s` || isRespelling(it, word);
  if (others.some(agrees)) return false;
  // `lat Latitude in degrees.` writes the old name out, and not as `latency`.
  return AMBIGUOUS.test(old) || others.some((it) => it.startsWith(old));
}

/** Whether the comment would go on citing the old name, which no rule would then report. */
export function isCited(tag: DocTag, old: string, name: string): boolean {
  const { source, start } = tag.doc;
  // Unlike `options` for `opts`, a name such as `opts` or `maxLen` is no word of prose.
  const isCode = old.length < name.length || /.[A-Z]|[_$]/.test(old);
  const uses = source.matchAll(
    new RegExp(`(?<![\\w$@'’])${old.replaceAll('$', '\\$')}(?![\\w$])`, 'g'),
  );
  return [...uses].some(({ index }) => {
    const at = start + index;
    const isName = tag.doc.tags.some(
      ({ kind, name }) => kind === 'param' && name && name.start <= at && at < name.end,
    );
    if (isName) return false;
    const before = source.slice(Math.max(index - 40, 0), index);
    const after = source.slice(index + old.length);
    if (/(?:`|(?:@link\w*|asserts|typeof)\s+)$/.test(before)) return true;
    if (/^(?:\.(?!g\.)[\w$]|\[|\((?!s\)))/.test(after)) return true;
    if (/\{\s*$/.test(before)) return /^\s+is\s/.test(after);
    const isOwn = tag.start <= at && at < tag.end;
    return isCode && !isOwn && !/\b(?:an?|the)\s+$/i.test(before) && !after.startsWith('.g.');
  });
}

/** Whether the description is missing, or only stands for one to come. */
export function saysNothing({ description }: DocTag): boolean {
  return PLACEHOLDER.test(description);
}

/** Whether the description has a word of one name that the other name lacks. */
export function echoes({ description }: DocTag, name: string, other: string): boolean {
  // The article is not the name `a`.
  const said = wordsOf(description.replace(/\ba\s+(?=\p{L})/giu, ''));
  const own = wordsOf(name).filter((word) => !wordsOf(other).includes(word));
  return own.some((word) => said.some((it) => isRespelling(it, word)));
}
