import { createRequire } from 'node:module';
import type * as Htmlparser from 'htmlparser2';

const require = createRequire(import.meta.url);

/** The code of one `<script>` element. */
interface ScriptBlock {
  readonly text: string;
  /** Its offset in the file. */
  readonly start: number;
  /** The suffix that a file with this code would have. */
  readonly suffix: string;
}

const MARKUP = /\.(?:x?html?|vue|svelte)$/i;
const CODE = /\.[cm]?[jt]sx?$/i;

/** By `lang`, or by the last part of `type`. */
const SUFFIXES = new Map([
  ...['', 'module', 'js', 'jsx', 'javascript', 'ecmascript', 'babel'].map((it) => [it, '.js']),
  ...['ts', 'typescript'].map((it) => [it, '.ts']),
  ['tsx', '.tsx'],
] as [string, string][]);

/**
 * Whether a file is markup with code in it, and not code. A suffix that we know settles it.
 * @param filename The file.
 * @param extracted Whether the config asks for its script blocks.
 */
export function isMarkup(filename: string, extracted = false): boolean {
  return MARKUP.test(filename) || (extracted && !CODE.test(filename));
}

/** Leaves out those that load a file, or hold data or another language. */
export function findScriptBlocks(markup: string, filename: string): ScriptBlock[] {
  const { Parser } = require('htmlparser2') as typeof Htmlparser;
  const isSvelte = /\.svelte$/i.test(filename);
  const isComponent = isSvelte || /\.vue$/i.test(filename);
  const blocks: ScriptBlock[] = [];
  let open: { text: string; start: number; suffix: string } | undefined;
  let depth = 0;

  /** A component's own scripts are at its top level. The rest are part of what it renders. */
  function isOwn(tagStart: number): boolean {
    const before = markup[tagStart - 1] ?? '\n';
    // Svelte's expressions may hold a stray `<` or a quoted tag, so the layout has a say.
    if (isSvelte && /[\r\n]/.test(before)) return true;
    return !isComponent || (depth === 0 && /[\s>]/.test(before));
  }

  const parser: Htmlparser.Parser = new Parser(
    {
      onopentag(name, attributes) {
        const suffix = name === 'script' && isOwn(parser.startIndex) && suffixOf(attributes);
        if (suffix) open = { text: '', start: parser.endIndex + 1, suffix };
        depth++;
      },
      ontext(text) {
        if (open) open.text += text;
      },
      onclosetag() {
        if (open && /\S/.test(open.text)) blocks.push({ ...open, text: withoutCdata(open.text) });
        open = undefined;
        depth--;
      },
    },
    { decodeEntities: false, recognizeSelfClosing: !/\.html?$/i.test(filename) },
  );
  parser.end(isComponent ? withoutFalseTags(markup, isSvelte) : markup);
  return blocks;
}

/** Blanks each `<` in a component's expressions and in a template that is not HTML, as in `{{ a<b }}`. */
function withoutFalseTags(markup: string, isSvelte: boolean): string {
  const kept = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)/;
  const foreign = /(<template\s[^<>]*\blang=(?!["']?html)[^<>]*>)([^]*?)(?=<\/template|$)/;
  const expression = isSvelte ? /(\{[^{}]*\})/ : /(\{\{[^{}]*\}\})/;
  const any = new RegExp([kept, foreign, expression].map(({ source }) => source).join('|'), 'gi');
  return markup.replace(
    any,
    (all, _name, opener: string | undefined, body?: string, code?: string) => {
      const text = body ?? code;
      return text === undefined ? all : (opener ?? '') + text.replaceAll('<', ' ');
    },
  );
}

function suffixOf({ src, type = '', lang }: Record<string, string>): string | undefined {
  const essence = type.split(';', 1)[0]!.trim().toLowerCase();
  const byType = SUFFIXES.get(essence.replace(/^(?:text|application)\/(?:x-)?(?=.)/, ''));
  if (src || !byType) return undefined;
  return lang ? SUFFIXES.get(lang.toLowerCase()) : byType;
}

/** Blanks the marks that XHTML puts around code, so that every offset holds. */
function withoutCdata(text: string): string {
  const [start, end] = ['<![CDATA[', ']]>'];
  if (!text.trimStart().startsWith(start) || !text.trimEnd().endsWith(end)) return text;
  return text.slice(0, text.lastIndexOf(end)).replace(start, ' '.repeat(start.length));
}
