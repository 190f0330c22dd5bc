import { createDocCommentByCommentNode } from '../../lib/jsdoc.ts';

/** The DocComment of a comment's whole text, as if that stood at the start of a file. */
export const docOf = (text) =>
  createDocCommentByCommentNode({ type: 'Block', value: text.slice(2, -2) });

/** A comment in the usual layout, with each of these lines after a margin. */
export const block = (lines) => `/**\n * ${lines.replaceAll('\n', '\n * ')}\n */`;

export const typeOf = (text) => docOf(`/** @type {${text}} */`).tags[0].type;

/** The names that `iterate` gives for a type. */
export function namesOf(type) {
  const names = [];
  type.iterate((name) => names.push(name));
  return names;
}
