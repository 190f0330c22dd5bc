import { matchAt } from './embedded-code.ts';
import { isForeignTemplate, MarkupScanner, type ScriptElement } from './markup-scanner.ts';
import { OpenElements } from './open-elements.ts';

const RAW_TEXT = /^(?:script|style)$/;
const BLOCK_START = /\{\s*#/y;
const BLOCK_END = /\{\s*\/\w+\s*\}/y;
const BLOCK = '{#}';

/** The top-level scripts of a component. The rest are part of what it renders. */
export function scriptsOfSvelte(text: string): ScriptElement[] {
  const scanner = new MarkupScanner(text);
  const scripts: ScriptElement[] = [];
  /** Each has the number of scripts before it. */
  const elements = new OpenElements<number>();
  // Its scripts are dropped only now, so that an element which is never closed hides none.
  const close = (name: string): void => {
    scripts.length = elements.close(name) ?? scripts.length;
  };

  for (let next; (next = scanner.seek(/[<{]/g));) {
    if (next === '{') {
      if (scanner.take(BLOCK_END)) {
        close(BLOCK);
      } else {
        if (matchAt(BLOCK_START, text, scanner.offset)) elements.open(BLOCK, scripts.length);
        scanner.skipExpression();
      }
      continue;
    }
    const tag = scanner.readTag((name) =>
      RAW_TEXT.test(name) && !elements.innermost ? 'nowhere' : 'anywhere',
    );
    if (!tag || tag.closesItself || tag.isVoid) continue;
    if (tag.isEnd) {
      close(tag.name);
    } else if (RAW_TEXT.test(tag.name) || isForeignTemplate(tag)) {
      const content = scanner.readRawText(tag);
      if (tag.name === 'script') scripts.push(content);
    } else if (tag.name === 'textarea') {
      while (scanner.seek(/\{|<\/textarea[\s>]/gi) === '{') scanner.skipExpression();
    } else {
      elements.open(tag.name, scripts.length);
    }
  }

  // The language is the component's: one `lang="ts"` holds for both scripts.
  if (!scripts.some(({ attributes }) => attributes.lang === 'ts')) return scripts;
  return scripts.map((it) => ({ ...it, attributes: { lang: 'ts', ...it.attributes } }));
}
