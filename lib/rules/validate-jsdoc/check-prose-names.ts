import { defineRule, editDistance } from '../../rule.ts';
import { renameTo } from './missing-names.ts';
import { reportMisspelledParams } from './prose-params.ts';
import { wordsOf } from './words.ts';

/** Fenced code and inline tags are matched first, and so passed over. */
const QUOTED = /```[^]*?```|\{@[^{}]*\}|`([^`\n]+)`/dg;
/** A call, a name of several words or a member: no word of English looks like these. */
const CODE_NAME =
  /^(?:[\w$]+(?:[.#][\w$]+)?\(\)|[A-Za-z][a-z\d]+(?:[A-Z][a-z\d]*)+|[A-Z]+(?:_[A-Z\d]+)+|[A-Z][\w$]+[.#][\w$]+|[\w$]+\.[A-Z][\w$]+)$/;
/** With arguments, a call of one word may be of any language, as `rgb(0, 0, 0)` is. */
const ARGUMENTS = /(?<=[a-z][A-Z.#][\w$]*)\([^()]+\)$/;

export default defineRule({
  summary: 'Reports misspelled names in backticks.',
  fixable: 'unsafe',
  advisory: true,
  scopes: ['comment'],
  options: { checkProseNames: { allowedValues: [true] } },

  check(doc, err, { index }) {
    if (!doc.source.includes('`')) return;
    const prose = [doc, ...doc.tags.filter(({ id }) => id !== 'example')]
      .map((it) => it.descriptionPart)
      .filter(({ source }) => source.includes('`'));
    const reported = new Set<number>();
    for (const { text, start } of prose) {
      for (const { 0: quoted, 1: code, indices } of text.matchAll(QUOTED)) {
        const written = code?.replace(ARGUMENTS, '()');
        if (!written || !CODE_NAME.test(written)) continue;
        const missing = index.findMissing(written.replace('#', '.'), doc, {
          link: true,
          onlyWrong: true,
        });
        if (!missing?.similar || isVariant(written, missing.name, missing.similar)) continue;
        // The `queue` of `queue.push()` is the reader's own variable.
        if (missing.what === 'name' && /^[a-z][\w$]*[.#]/.test(written)) continue;
        // An example may declare it, or a tag.
        if (doc.source.replaceAll(quoted, '').includes(missing.name)) continue;

        const from = start + indices![1]![0] + written.lastIndexOf(missing.name);
        const place = { start: from, end: from + missing.name.length };
        const fix = renameTo(missing.similar, place);
        err(`\`${missing.name}\` does not exist; did you mean \`${missing.similar}\`?`, place, fix);
        reported.add(from);
      }
    }
    reportMisspelledParams(doc, prose, reported, err);
  },
});

/** Prose puts a class in the plural, and calls an instance by the name of its class. */
function isVariant(written: string, name: string, real: string): boolean {
  if (isOtherName(name, real)) return true;
  if (written.endsWith('()')) return false;
  const [used, stem] = [name.slice(1), real.slice(1)];
  return used.startsWith(stem) && /^(?:e?[sd])?$/.test(used.slice(stem.length));
}

/** Whether two names are close by chance. */
function isOtherName(name: string, real: string): boolean {
  const [a, b] = [name.toLowerCase(), real.toLowerCase()];
  if (a === b) return false;
  // `PointN` and `point1` are different kinds of name.
  if (name[0] !== real[0]) return true;
  if (a.length !== b.length) return false;
  // Two letters in place of two others make another word, as in `FunctionBody` and `FunctionNode`.
  if (editDistance(a, b) > 1) return true;
  // In a short word one letter is enough, as in `tileScale` and `timeScale`.
  const realWords = wordsOf(real);
  const lettersOf = (word = ''): string => [...word].sort().join('');
  return wordsOf(name).some(
    (word, at) => word.length <= 4 && lettersOf(word) !== lettersOf(realWords[at]),
  );
}
