/**
 * Finds the links in a comment.
 * @module
 */
import type { DocComment, Span } from '../../rule.ts';

export interface Link extends Span {
  /** `{@link A}` and its kin, `[text](path)` or `[label]: path`, or `@see A#b` with no braces. */
  readonly form: 'inline' | 'markdown' | 'see';
  /** If it is empty, the span is that of the whole link. */
  readonly target: string;
}

const CODE = /```[^]*?```|`[^`\n]*`/;
const INLINE_TAG =
  /\{@(?<tag>link(?:code|plain)?|inherit[dD]oc)(?![^\s}|])[\s*]*(?<inline>[^\s|{}]*)[^{}]*\}?/;
const MARKDOWN_LINK =
  /(?<![\w\]])\[(?:[^[\]\n]|\[\])+\]\((?:<(?<angled>[^<>\n]+)>|(?<path>[^\s()]+))(?: +"[^"\n]*")?\)/;
/** `[label]: path "title"`, on a line of its own. */
const DEFINITION =
  /^[ \t]*(?:\/?\*+[ \t]*)?\[(?<label>[^[\]^\n]+)\]: +<?(?<defined>[^\s<>]+?)>?(?: +["'(].*["')])?(?=[ \t]*(?:\*\/)?$)/;
/** Code is matched first, so that a link which is only shown is passed over. */
const LINK = new RegExp(
  [CODE, INLINE_TAG, MARKDOWN_LINK, DEFINITION].map((it) => it.source).join('|'),
  'dgm',
);
/** Any other `@see` may be prose, or the label of an address. */
const NAMEPATH = /^[A-Z][\w$]*(?:[.#~][\w$]+)+(?=(?:\(\))?[.,]?(?:\s|$)(?!\s*https?:))/;

export function linksIn(doc: DocComment): Link[] {
  const links: Link[] = [];
  const add = (form: Link['form'], target: string, start: number, { length } = target): void => {
    links.push({ form, target, start, end: start + length });
  };
  for (const { descriptionPart } of doc.getTags('see')) {
    const target = NAMEPATH.exec(descriptionPart.text)?.[0];
    if (target) add('see', target, descriptionPart.start);
  }
  if (!/\{@(?:link|inherit)|\][(:]/.test(doc.source)) return links;

  for (const { groups, indices, 0: text, index } of doc.source.matchAll(LINK)) {
    const { tag, inline, angled, label, defined, path = angled ?? defined } = groups!;
    const spans = indices!.groups!;
    const start =
      doc.start + ((spans.inline ?? spans.angled ?? spans.defined ?? spans.path)?.[0] ?? 0);
    // `[key]: value.json` may be prose, unless it starts as a path does or a link uses its label.
    if (label && !/^\.\.?\//.test(defined!) && !isUsed(label, doc)) continue;
    if (inline) {
      // In `ring(tone, volume)`, the target ends at the space.
      add('inline', inline.replace(/(?<=\w)(?<!^import)\([^)]*$/, ''), start);
    } else if (tag) {
      // A bare `{@inheritDoc}` means the overridden member.
      if (tag.startsWith('link') && text.endsWith('}')) add('inline', '', doc.start + index, text);
    } else if (path && !doc.getTags('example').some((it) => it.start < start && start < it.end)) {
      add('markdown', path, start);
    }
  }
  return links;
}

function isUsed(label: string, { source }: DocComment): boolean {
  return source
    .toLowerCase()
    .split(`[${label.toLowerCase()}]`)
    .slice(1)
    .some((rest) => !rest.startsWith(':'));
}
