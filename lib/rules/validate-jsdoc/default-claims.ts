/**
 * Reads what a comment gives as a default: in brackets, in a `@default` tag or in prose.
 * @module
 */
import type { DocComment, DocPart, DocTag, Span } from '../../rule.ts';

/** A documented default, at the place of its value. */
export interface DefaultClaim extends Span {
  /** The value as written. */
  readonly text: string;
  readonly form: 'brackets' | 'tag' | 'prose';
}

const VALUE = String.raw`\x60([^\x60\n]+)\x60|<code>([^<\n]+)</code>|('[^'\n]*'|"[^"\n]*"|(?<![\w.,-])-?(?:0x[\da-f]+|\d*\.?\d+)|\b(?:true|false|null|Infinity)\b|\[\])`;
const LEAD = String.raw`(?:(?:the|its)\s+)?default(?:(?:s|ing|ed)?\s+to\s|(?:s|\s+value)?(?:\s+is\s|\s*[:=]|\s)|\*\*:|:\*\*)|by\s+default(?:[,:]?\s+(?:it\s+is|it's|this\s+is)|[,:])?(?:\s+set\s+to)?\s`;
const PHRASE = new RegExp(
  String.raw`\b(?:${LEAD})\s*(?:${VALUE})|(?:${VALUE})\s+(?:by|is\s+the)\s+default\b`,
  'dgi',
);
const OMITTED =
  /\b(?:if|when)\s+(?:omitted|absent|unset|unspecified|undefined|not\s+(?:given|passed|provided|set|specified|supplied))/gi;
/** After anything else, the phrase may have another subject, as in "its `size` defaults to 3". */
const OPENING =
  /(?:^|[,;([*_–—-]|\n|^[^`]*, which|\b(?:it|this|this\s+(?:option|value)|optional|and))\s*(?:(?:is|will)\s+)?(?:set\s+to\s+)?$/i;
const CONDITION = /\b(?:if|when|unless|otherwise|else|except|for|in|on|with)\b[^(]*,[^(]*$|:\s*\n/i;
/** Anything else may be a unit, a condition or the rest of a formula. */
const CLOSING =
  /^\s*(?:$|[.;](?!\S)|[)\]]|,\s+(?:meaning|which|representing|indicating|no\b|i\.e\.)|\([^()]*\)\s*(?:\.|$))|^[ \t]*\r?\n\s*(?:\n|[A-Z])/;
const EXCEPTION = /\b(?:otherwise|unless|except|but|else)\b/i;
/** In a fence, in backticks, in braces, or bare; then perhaps a remark. */
const TAG_VALUE =
  /^@\w+:?\s+(?:```(?:\w*[ \t]*\r?\n)?\s*([^]*?);?\s*```|`([^`\n]+)`|\{\s*([^\s:@{}][^\n:{}]*?)\s*\}|(\S.*?))(?:[.;]?[ \t]*(?:$|\r?\n\s*(?:\n|[A-Z]))|[ \t]+(?:-\s+[A-Za-z]{2}|\/\/))/d;

/** The defaults that a `@param` or a `@property` gives. */
export function claimsOfTag({
  defaultPart,
  default: text,
  descriptionPart,
}: DocTag): DefaultClaim[] {
  const inProse = claimsInProse(descriptionPart);
  if (!defaultPart) return inProse;
  const { start, end } = defaultPart;
  return [{ start, end, text: text!.trim(), form: 'brackets' }, ...inProse];
}

/** The defaults that a comment gives for what it documents. */
export function claimsOfComment(doc: DocComment): DefaultClaim[] {
  const tags = doc.findAll('default');
  // Several tags are each for a platform or a mode.
  if (tags.length > 1) return [];
  const match = tags[0] && TAG_VALUE.exec(tags[0].text);
  const prose = [doc, ...doc.findAll('description', 'remarks', 'type', 'member')];
  return [
    ...(match ? [claimAt(match, tags[0]!, 'tag')] : []),
    ...prose.flatMap((it) => claimsInProse(it.descriptionPart)),
  ];
}

function claimsInProse(part: DocPart): DefaultClaim[] {
  if (!/default/i.test(part.source)) return [];
  const text = part.text.replace(/```[^]*?```/g, (code) => ' '.repeat(code.length));
  const [match, another] = text.matchAll(PHRASE);
  if (!match || another) return [];
  const before = text
    .slice(0, match.index)
    .split(/[.!?]\s|\n\s*\n/)
    .at(-1)!
    .replace(OMITTED, '');
  const after = text.slice(match.index + match[0].length).replace(OMITTED, '');
  const opens =
    /^(?:The )?Default/.test(match[0]) || (OPENING.test(before) && !CONDITION.test(before));
  return opens && CLOSING.test(after) && !EXCEPTION.test(after)
    ? [claimAt(match, part, 'prose')]
    : [];
}

function claimAt(match: RegExpExecArray, part: DocPart, form: DefaultClaim['form']): DefaultClaim {
  const group = match.findLastIndex(Boolean);
  const [start, end] = match.indices![group]!;
  return { start: part.start + start, end: part.start + end, text: match[group]!, form };
}
