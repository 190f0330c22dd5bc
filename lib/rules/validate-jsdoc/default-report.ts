import {
  constantOf,
  fileOf,
  type DocComment,
  type DocTag,
  type Node,
  type Span,
  type TitledFix,
} from '../../rule.ts';
import type { DefaultClaim } from './default-claims.ts';
import { evaluate, isBlank } from './default-values.ts';
import { isQuantity } from './quantities.ts';

/** What would end the comment or the tag's brackets, or need a margin. */
const UNFIT_FOR_COMMENT = /\*\/|[\n\r\u2028\u2029]|^['"`].*[[\]]/;
const UNIT =
  /\b(?:(?:milli|micro|nano)?sec(?:ond)?s?|ms|minutes?|hours?|days?|(?:kilo|mega)?bytes?|[kmg]i?b|percent(?:age)?)\b|%/i;

/** The arguments of `err` for a default that is not the code's. `owner` is the tag or comment that gives it. */
export function wrongDefault(
  name: string,
  claim: DefaultClaim,
  value: Node,
  owner: DocTag | DocComment,
): [message: string, where: { at: Span; related: Node }, fix: TitledFix] {
  const { start, end, text: written, form } = claim;
  const doc = 'doc' in owner ? owner.doc : owner;
  const code = fileOf(value).getText(value);
  const actual = evaluate(value);
  // Readers of the comment may not see the constant that the code names.
  const text = value.type === 'Identifier' && actual ? actual : code;
  const type = 'doc' in owner ? owner.type : doc.find('type', 'member')?.type;
  const prose = 'doc' in owner ? owner.description : restOf(owner, claim);
  // A safe fix never rewrites a sentence.
  const safe =
    form !== 'prose' &&
    !isQuantity(written) &&
    // An empty value may be filled in another file.
    (form === 'brackets' || actual === 'false' || !isBlank(actual)) &&
    (type?.match(value, { loose: true }) ?? true) &&
    constantOf(value) !== undefined &&
    !(owner !== doc && /default/i.test(doc.description)) &&
    !isRestated([written, text], prose) &&
    !isRescaled(written, actual, `${prose} ${doc.description}`);
  const isUnfit = UNFIT_FOR_COMMENT.test(text) || (form !== 'brackets' && text.includes('`'));
  return [
    `The default of \`${name}\` is \`${text}\`, not \`${written}\``,
    { at: { start, end }, related: value },
    {
      title: `Change the default to \`${text}\``,
      safe,
      edits: isUnfit ? [] : { start, end, text },
    },
  ];
}

/** The comment without a `@default` and its value. A remark on the value would be false with it. */
function restOf({ source, start }: DocComment, claim: DefaultClaim): string {
  const before = source.slice(0, claim.start - start);
  const after = source.slice(claim.end - start);
  const hasRemark = /^[`}]?[ \t]*(?:[-(A-Z]|\/\/)/.test(after);
  return `${hasRemark ? before : before.replace(/@default\w*/, '')} ${after}`;
}

/** Whether prose may speak of the default or of either value, and so would be left false. */
function isRestated(values: string[], prose: string): boolean {
  if (/default|omit|unless|otherwise/i.test(prose)) return true;
  const words = prose.toLowerCase().split(/[^\w.-]+|\.(?!\d)/);
  return values.some((it) => words.includes(it.toLowerCase().replace(/^['"`]|['"`]$/g, '')));
}

/** When 5 seconds become 5000, it is likely the unit that has changed. */
function isRescaled(written: string, actual: string | undefined, prose: string): boolean {
  const powers = Math.abs(Math.log10(Number(actual) / Number(written)));
  return Number.isFinite(powers) && powers >= 1 && UNIT.test(prose);
}
