import type { DocComment } from './doc-comment.ts';
import { DocPart } from './doc-part.ts';
import type { DocTag } from './doc-tag.ts';
import { blocksInExample, blocksInProse, type Block } from './example-blocks.ts';
import { codeOf, withoutText } from './example-code.ts';
import { LINE_BREAK, type Span } from './location.ts';

/** Text without any of these has no example. */
export const MAY_HAVE_EXAMPLES = /```|~~~|<\/(?:code|pre)>|example|usage/i;
const SCRIPT_LABEL = /^(?:[cm]?[jt]sx?|javascript|typescript|es6|node)$/;
/** A call, an arrow, a declaration or a statement. */
const SIGN_OF_SCRIPT =
  /[\w$\]>]\(|=>|^\s*(?:class|const|export|function|import|interface|let|type|var) |^\s*(?:(?:for|if|while) \(|(?:await|throw) [\w$'"]|(?:do|try) \{)/m;
const OTHER_LANGUAGE =
  /^\s*(?:(?:node)?[$>%] |#!|(?:npm|npx|yarn|pnpm|node|git|curl) |(?:select|insert|update|delete|create|alter|drop|with|merge) \S+ |<(?:!|\?|template|script|style|html)|\{[{%]|[\w.#:\- ]+\{\s*[a-z-]+-[a-z]+\s*:)/i;

/** One block of example code: from `@example`, or set off in a description. Its span is the code's. */
export class DocExample extends DocPart {
  /** The tag that it is in; undefined in the comment's description. */
  readonly tag: DocTag | undefined;
  /** From `<caption>`, or TSDoc's title on the line of the tag. */
  readonly caption: string | undefined;
  readonly form: Block['form'];
  /** What its fence says, in small letters, or `''`. */
  readonly language: string;
  /**
   * Its text with spaces in place of all that is no code: margins, ellipses, results and lines of
   * prose. An index in it, plus `start`, is an offset in the file.
   */
  readonly code: string;
  /** Where it leaves something out on purpose. */
  readonly ellipses: readonly Span[];
  /** The results that stand on lines of their own, as `=> 3` does, without their arrows. */
  readonly resultLines: readonly Span[];

  /** @internal */
  constructor(around: DocPart, { start, end, form, label }: Block, tag?: DocTag, caption?: string) {
    super(around.comment, around.start + start, around.start + end);
    const { code, ellipses, results } = codeOf(around.text.slice(start, end), form);
    const placed = (span: Span): Span => ({
      start: this.start + span.start,
      end: this.start + span.end,
    });
    this.tag = tag;
    this.caption = caption;
    this.form = form;
    this.language = label;
    this.code = code;
    this.ellipses = ellipses.map(placed);
    this.resultLines = results.map(placed);
  }

  /** `code` with its strings and comments blanked too. */
  get bareCode(): string {
    return withoutText(this.code);
  }

  /** Whether it is JavaScript or TypeScript, by its fence or else by its looks. */
  get isScript(): boolean {
    if (this.language !== '') return SCRIPT_LABEL.test(this.language);
    const code = this.bareCode;
    return SIGN_OF_SCRIPT.test(code) && !OTHER_LANGUAGE.test(code);
  }
}

/** Every example of a comment, in order. */
export function examplesIn(doc: DocComment): DocExample[] {
  if (!MAY_HAVE_EXAMPLES.test(doc.source)) return [];
  const inProse = (part: DocPart, tag?: DocTag): DocExample[] =>
    blocksInProse(part.text).map((block) => new DocExample(part, block, tag));
  return [
    ...inProse(doc.descriptionPart),
    ...doc.tags.flatMap((tag) => {
      const part = tag.descriptionPart;
      if (tag.id !== 'example') return inProse(part, tag);
      const opensOnTagLine = !LINE_BREAK.test(tag.source.slice(0, part.start - tag.start));
      const { caption, blocks } = blocksInExample(part.text, opensOnTagLine);
      return blocks.map((block) => new DocExample(part, block, tag, caption));
    }),
  ];
}
