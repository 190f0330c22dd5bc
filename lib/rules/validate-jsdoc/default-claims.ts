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

/** A unit, or what is counted. The words of grammar go on with a condition or a formula. */
const UNIT = String.raw` ?(?!(?:by|is|if|when|and|or|e)\b)[a-z]+\b| \([a-z]*(?:seconds|minutes|hours|days|ms|[kmg]b)\)`;
const VALUE = String.raw`\x60([^\x60\n]+)\x60|<code>([^<\n]+)</code>|\{@code\s+([^{}\n]+)\}|\*\*(\d+|true|false)\*\*|('[^'\n]*'|"[^"\n]*"|(?<![\w.,-])(?:-?(?:0x[\da-f]+|\d{1,3}(?:[,_]\d{3})+|\d*\.?\d+(?:${UNIT})?))|\b(?:true|false|null|Infinity)\b|\[\])`;
const LEAD = String.raw`(?:(?:the|its)\s+)?default(?:(?:s|ing|ed)?\s+to:?\s|(?:s|\s+value)?(?:\s+is\s|\s*[:=]|\s)|\*\*:|:\*\*)|by\s+default(?:[,:]?\s+(?:it\s+is|it's|this\s+is)|[,:])?(?:\s+set\s+to)?\s`;
const OMISSION = String.raw`\b(?:if|when)\s+(?:omitted|absent|unset|unspecified|undefined|not\s+(?:given|passed|provided|set|specified|supplied))`;
const PHRASE = new RegExp(
  String.raw`\b(?:${LEAD})\s*(?:${VALUE})|(?:${VALUE})\s+(?:(?:by|is\s+the)\s+default\b|\((?:the\s+)?default\))|${OMISSION},?\s+(?:${VALUE})\s+(?:is|will\s+be)\s+(?:used|assumed)`,
  'dgi',
);
const OMITTED = new RegExp(OMISSION, 'gi');
/** After anything else, the phrase may have another subject, as in "its `size` defaults to 3". */
const OPENING =
  /(?:^|[,;([*_–—-]|\n|^[^`]*, which|\b(?:it|this|this\s+(?:option|value)|optional|and))\s*(?:(?:is|will)\s+)?(?:set\s+to\s+)?$/i;
const CONDITION = /\b(?:if|when|unless|otherwise|else|except|for|in|on|with)\b[^(]*,[^(]*$|:\s*\n/i;
/** Anything else may be a unit, a condition or the rest of a formula. */
const CLOSING =
  /^\s*(?:$|[.;](?!\S)|[)\]]|,\s+(?:meaning|which|so\b|representing|indicating|no\b|i\.e\.)|\([^()]*\)\s*(?:\.|$))|^[ \t]*\r?\n\s*(?:\n|[A-Z])/;
/** A remark that gives the value a unit or a condition, as in `@default 5 (in seconds)`. */
const QUALIFIER =
  /^`?[ \t]+\(?(?:in|on|if|when|for|unless|with|only|(?:second|minute|hour|day|week)s?|[kmg]b)\b/i;
const EXCEPTION = /\b(?:otherwise|unless|except|but|else)\b/i;
/** In a fence, in backticks, in braces, or bare; then perhaps a remark. */
const TAG_VALUE =
  /^@\w+:?\s+(?:```(?:\w*[ \t]*\r?\n)?\s*([^]*?);?\s*```|`([^`\n]+)`|\{\s*([^\s:@{}][^\n:{}]*?)\s*\}|(\S.*?))(?:[.;]?[ \t]*(?:$|\r?\n\s*(?:\n|[A-Z]))|[ \t]+(?:-\s+[A-Za-z]{2}|\/\/)|(?<=^\S+\s+(?:[\d.]+|true|false|'[^']*'|\x60[^\x60]*\x60))[ \t]+(?:\(\w+ [^()]*\)\.?\s*$|[A-Z][a-z]+ [a-z]))/d;

/** The defaults that a `@param` or a `@property` gives. */
export function claimsOfTag({
  defaultPart,
  default: text,
  descriptionPart,
  name,
  doc,
}: DocTag): DefaultClaim[] {
  const subject = name && `\`${name.value}\``;
  const inProse = [
    ...claimsInProse(descriptionPart, subject),
    ...(subject ? claimsInProse(doc.descriptionPart, subject, true) : []),
  ];
  if (!defaultPart) return inProse;
  const { start, end } = defaultPart;
  return [{ start, end, text: text!.trim(), form: 'brackets' }, ...inProse];
}

/** The default in a `@default` that follows a `@param`, and so may be for that parameter. */
export function claimAfter(tag: DocTag): DefaultClaim[] {
  const next = tag.doc.tags[tag.doc.tags.indexOf(tag) + 1];
  return next?.kind === 'default' ? claimInTag(next, 'prose') : [];
}

function claimInTag(tag: DocTag, form: DefaultClaim['form']): DefaultClaim[] {
  const match = TAG_VALUE.exec(tag.text);
  if (!match) return [];
  const claim = claimAt(match, tag, form);
  return QUALIFIER.test(tag.text.slice(claim.end - tag.start)) ? [] : [claim];
}

/** The defaults that a comment gives for what it documents. */
export function claimsOfComment(doc: DocComment): DefaultClaim[] {
  const tags = doc.findAll('default');
  // Several tags are each for a platform or a mode.
  if (tags.length > 1) return [];
  const claim = tags[0] && claimInTag(tags[0], 'tag');
  const prose = [doc, ...doc.findAll('description', 'remarks', 'type', 'member')];
  return [...(claim ?? []), ...prose.flatMap((it) => claimsInProse(it.descriptionPart))];
}

/**
 * @param part The prose.
 * @param subject How a sentence may name what has the default.
 * @param mustName Whether the prose is about something else, unless it names that.
 */
function claimsInProse(part: DocPart, subject?: string, mustName = false): DefaultClaim[] {
  if (!/default|used|assumed/i.test(part.source)) return [];
  const text = part.text.replace(/```[^]*?```/g, (code) => ' '.repeat(code.length));
  const [match, another] = text.matchAll(PHRASE);
  if (!match || another) return [];
  const before = text
    .slice(0, match.index)
    .split(/[.!?]\s|\n\s*\n/)
    .at(-1)!
    .replace(OMITTED, '');
  const after = text.slice(match.index + match[0].length).replace(OMITTED, '');
  const isNamed = before.trim() === subject && /^defaults/.test(match[0]);
  if (mustName && !isNamed) return [];
  // One of a list of choices, as in "`asc` (default) or `desc`".
  if (/\((?:the\s+)?default\)$/i.test(match[0]))
    return /^,?\s+or\s/.test(after) || /\bor\s+$/.test(before)
      ? [claimAt(match, part, 'prose')]
      : [];
  const opens =
    isNamed ||
    /^(?:The )?Default/.test(match[0]) ||
    (OPENING.test(before) && !CONDITION.test(before));
  return opens && CLOSING.test(after) && !EXCEPTION.test(after)
    ? [claimAt(match, part, 'prose')]
    : [];
}

function claimAt(match: RegExpExecArray, part: DocPart, form: DefaultClaim['form']): DefaultClaim {
  const group = match.findLastIndex(Boolean);
  const [start, end] = match.indices![group]!;
  return { start: part.start + start, end: part.start + end, text: match[group]!, form };
}
