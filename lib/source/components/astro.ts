import { findInCode, matchAt } from './embedded-code.ts';
import { MarkupScanner, type ScriptElement } from './markup-scanner.ts';
import { OpenElements } from './open-elements.ts';

const BLANK = /\s+|<!--[^]*?-->/y;
const RAW_TEXT = /^(?:script|style|textarea|title)$/;
const EXPRESSION = '{}';
const TYPESCRIPT = { lang: 'ts' };

/** The frontmatter of a component, and its scripts, which Astro takes from any depth. */
export function scriptsOfAstro(text: string): ScriptElement[] {
  const scanner = new MarkupScanner(text);
  while (scanner.take(BLANK));
  const scripts = scanner.take(/---/y) ? [readFrontmatter(scanner)] : [];
  /** Each has whether braces in it are text, as they are in MathML. */
  const elements = new OpenElements<boolean>();

  for (;;) {
    const parent = elements.innermost;
    const next =
      parent?.name === EXPRESSION
        ? seekInCode(scanner)
        : scanner.seek(parent?.data ? /</g : /[<{}]/g);
    if (!next) return scripts;
    if (next !== '<') {
      if (next === '{') elements.open(EXPRESSION, false);
      else elements.close(EXPRESSION);
      scanner.offset++;
      continue;
    }
    const tag = scanner.readTag(() => 'unquoted');
    if (!tag || tag.closesItself || tag.isVoid) continue;
    if (tag.isEnd) {
      elements.close(tag.name);
    } else if (RAW_TEXT.test(tag.name) || 'is:raw' in tag.attributes) {
      const content = scanner.readRawText(tag);
      if (tag.name !== 'script') continue;
      // Astro compiles a script that has no attribute, and sends any other to the browser as it is.
      const isCompiled = Object.keys(tag.attributes).length === 0;
      scripts.push(isCompiled ? { ...content, attributes: TYPESCRIPT } : content);
    } else {
      elements.open(tag.name, parent?.data || tag.name === 'math');
    }
  }
}

function readFrontmatter(scanner: MarkupScanner): ScriptElement {
  const { text, offset: start } = scanner;
  const fence = findInCode(text, start, (at) => text.startsWith('---', at));
  // Code with a syntax error still ends somewhere, and the parser then reports the error.
  if (fence === -1) scanner.seek(/^---/gm);
  else scanner.offset = fence;
  return { start, end: scanner.offset, attributes: TYPESCRIPT };
}

/** Moves to the next brace or tag in an expression, and gives its first character. */
function seekInCode(scanner: MarkupScanner): string | undefined {
  const { text } = scanner;
  // A tag may follow a tag, as an expression may have several elements side by side.
  const found = findInCode(text, scanner.offset, (at, expectsOperand) =>
    Boolean(matchAt(expectsOperand ? /[{}]|<[\p{L}>!/]/uy : /[{}]/y, text, at)),
  );
  if (found === -1) return undefined;
  scanner.offset = found;
  return text[found];
}
