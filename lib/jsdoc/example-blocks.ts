/**
 * Finds the blocks of code in a description or in the text of a tag.
 * @module
 */
import type { Span } from './location.ts';

/** A stretch of the text that was searched. */
export interface Block extends Span {
  readonly form: 'plain' | 'fenced' | 'indented' | 'html';
  /** As a fence names it, in small letters. */
  readonly label: string;
}

const FENCED = /(?<![`~])(`{3,}|~{3,})[ \t]*([\w+#-]*)[^\n\r`]*(?=[\n\r])([^]*?)(?:\1|$)/dg;
/** Wrappers open a line. Anywhere else, they are the example's own HTML or JSX. */
const WRAPPED =
  /(?<=^[ \t]*|<div\b[^<>]*>)(?:<pre\b[^<>]*>\s*(?:<code\b[^<>]*>)?|<code\b[^<>]*>(?=[ \t]*$))([^]*?)<\/(?:code|pre)>/dgm;
const HEADING =
  /^([ \t]*)(?:[#*]+ *)?(?:(?:for |an? |basic |simple )?examples?|(?:example |sample )?usage)\b[^\n\r]{0,40}$/gim;
const CAPTION = /^\s*<caption>([^]*?)<\/caption>/;
/** Words with no punctuation of code among them. */
const TITLE =
  /^(?!(?:await|const|export|import|let|new|return|type|var|yield)\b)[\p{L}`][^\n\r;(){}=[\]<]*(?:\([^\n\r;(){}=]*\):?)?(?=[\n\r]|$)/u;

/** @param text With its margins blanked. */
export function blocksInProse(text: string): Block[] {
  const blocks = fencedBlocksIn(text);
  // A fence may be indented, and may hold HTML, so the plainer forms give way.
  for (const block of [...wrappedBlocksIn(text), ...indentedBlocksIn(text)]) {
    if (blocks.every((it) => it.end <= block.start || block.end <= it.start)) blocks.push(block);
  }
  return blocks.sort((a, b) => a.start - b.start);
}

/**
 * @param text What follows `@example`, with its margins blanked.
 * @param opensOnTagLine Whether it starts on the tag's own line, where TSDoc has a title.
 */
export function blocksInExample(
  text: string,
  opensOnTagLine: boolean,
): { caption?: string; blocks: Block[] } {
  const captioned = CAPTION.exec(text);
  const title = !captioned && opensOnTagLine ? TITLE.exec(text)?.[0] : undefined;
  const isTitle =
    (title !== undefined && /^\S+\s+\S/.test(title.replace(/\(.*/, ''))) ||
    (title !== undefined && /^[A-Z][a-z]+:?\s*$/.test(title) && title !== text);
  const head = captioned?.[0] ?? (isTitle ? title : '');
  const marked = [...fencedBlocksIn(text), ...(text.includes('```') ? [] : wrappedBlocksIn(text))];
  const plain: Block = { form: 'plain', label: '', start: head.length, end: endOfCode(text) };
  return {
    caption: (captioned?.[1] ?? head).trim() || undefined,
    blocks: marked.length > 0 ? marked : [plain],
  };
}

/** A line such as `@symb f(x) = x`, further out than the code, is a tag and no decorator. */
function endOfCode(text: string): number {
  const margin = /[\n\r]([ \t]*)\S/.exec(text)?.[1]!.length ?? 0;
  const tag = [...text.matchAll(/[\n\r]([ \t]*)@[a-z]+[ \t]/g)].find(
    (it) => it[1]!.length < margin,
  );
  return tag?.index ?? text.length;
}

function fencedBlocksIn(text: string): Block[] {
  if (!text.includes('```') && !text.includes('~~~')) return [];
  return [...text.matchAll(FENCED)].map(({ 2: label = '', indices }) => {
    const [start, end] = indices![3]!;
    return { form: 'fenced', label: label.toLowerCase(), start, end };
  });
}

function wrappedBlocksIn(text: string): Block[] {
  if (!text.includes('</code>') && !text.includes('</pre>')) return [];
  return [...text.matchAll(WRAPPED)].map(({ indices }) => {
    const [start, end] = indices![1]!;
    return { form: 'html', label: '', start, end };
  });
}

/** Lists and diagrams are indented too, so a block counts only under a heading such as "Examples:". */
function indentedBlocksIn(text: string): Block[] {
  if (!/example|usage/i.test(text)) return [];
  return [...text.matchAll(HEADING)].flatMap(({ 0: heading, 1: margin = '', index }) => {
    if (!/^\s*#|:\**\s*$/.test(heading)) return [];
    const start = index + heading.length;
    // The first line of a description has lost its margin.
    const depth = (index === 0 ? 3 : margin.length) + 2;
    const body = new RegExp(String.raw`(?:\s*[\n\r][ \t]{${depth},}\S.*)+`, 'y');
    body.lastIndex = start;
    return body.test(text)
      ? { form: 'indented' as const, label: '', start, end: body.lastIndex }
      : [];
  });
}
