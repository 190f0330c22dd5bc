import { isForeignTemplate, MarkupScanner, type ScriptElement } from './markup-scanner.ts';
import { OpenElements } from './open-elements.ts';

const RAW_TEXT = /^(?:script|style|textarea|title)$/;

/** The top-level scripts of a single-file component. Only its `<template>` is markup. */
export function scriptsOfVue(text: string): ScriptElement[] {
  const scanner = new MarkupScanner(text);
  const scripts: ScriptElement[] = [];
  const elements = new OpenElements<{ scriptsBefore: number; isVerbatim: boolean }>();
  const lastInterpolationEnd = text.lastIndexOf('}}');

  for (let next; (next = scanner.seek(/<|\{\{/g));) {
    const parent = elements.innermost?.data;
    if (next === '{{') {
      const isText = parent?.isVerbatim || scanner.offset > lastInterpolationEnd;
      scanner.take(isText ? /\{\{/y : /[^]*?\}\}/y);
      continue;
    }
    const tag = scanner.readTag(() => 'nowhere');
    // At the top level, `<link>` is a custom block like any other.
    if (!tag?.name || tag.closesItself || (parent && tag.isVoid)) continue;
    if (tag.isEnd) {
      // Dropped only now, so that an element which is never closed hides no script.
      scripts.length = elements.close(tag.name)?.scriptsBefore ?? scripts.length;
    } else if (
      parent ? RAW_TEXT.test(tag.name) : tag.name !== 'template' || isForeignTemplate(tag)
    ) {
      const content = scanner.readRawText(tag);
      if (tag.name === 'script') scripts.push(content);
    } else {
      const isVerbatim = parent?.isVerbatim || 'v-pre' in tag.attributes;
      elements.open(tag.name, { scriptsBefore: scripts.length, isVerbatim });
    }
  }
  return scripts;
}
