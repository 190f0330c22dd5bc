import { createRequire } from 'node:module';
import type * as Htmlparser from 'htmlparser2';
import { scriptsOfAstro } from './components/astro.ts';
import type { Attributes, ScriptElement } from './components/markup-scanner.ts';
import { scriptsOfSvelte } from './components/svelte.ts';
import { scriptsOfVue } from './components/vue.ts';

const require = createRequire(import.meta.url);

/** The code of one `<script>` element, or Astro's frontmatter. */
interface ScriptBlock {
  readonly text: string;
  /** Its offset in the file. */
  readonly start: number;
  /** The suffix that a file with this code would have. */
  readonly suffix: string;
}

const PAGE = /\.x?html?$/i;
const COMPONENT = /\.(?:vue|svelte|astro)$/i;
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
  return PAGE.test(filename) || isComponent(filename) || (extracted && !CODE.test(filename));
}

export function isComponent(filename: string): boolean {
  return COMPONENT.test(filename);
}

/** Leaves out those that load a file, or hold data or another language. */
export function findScriptBlocks(markup: string, filename: string): ScriptBlock[] {
  return scriptsOf(markup, filename).flatMap(({ start, end, attributes }) => {
    const text = markup.slice(start, end);
    const suffix = suffixOf(attributes);
    return suffix && /\S/.test(text) ? [{ text: withoutCdata(text), start, suffix }] : [];
  });
}

function scriptsOf(markup: string, filename: string): ScriptElement[] {
  if (/\.vue$/i.test(filename)) return scriptsOfVue(markup);
  if (/\.svelte$/i.test(filename)) return scriptsOfSvelte(markup);
  if (/\.astro$/i.test(filename)) return scriptsOfAstro(markup);
  return scriptsOfPage(markup, !/\.html?$/i.test(filename));
}

function scriptsOfPage(markup: string, recognizeSelfClosing: boolean): ScriptElement[] {
  const { Parser } = require('htmlparser2') as typeof Htmlparser;
  const scripts: ScriptElement[] = [];
  let open: { start: number; end: number; attributes: Attributes } | undefined;
  const parser: Htmlparser.Parser = new Parser(
    {
      onopentag(name, attributes) {
        const start = parser.endIndex + 1;
        if (name === 'script') scripts.push((open = { start, end: start, attributes }));
      },
      ontext(text) {
        if (open) open.end += text.length;
      },
      onclosetag() {
        open = undefined;
      },
    },
    { decodeEntities: false, recognizeSelfClosing },
  );
  parser.end(markup);
  return scripts;
}

function suffixOf({ src, type = '', lang }: Attributes): string | undefined {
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
