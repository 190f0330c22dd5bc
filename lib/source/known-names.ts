import { PROPERTY_TAGS } from '../jsdoc/dictionaries.ts';
import { declarationsOf } from './declarations.ts';
import { isGlobal } from './globals.ts';
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import { keyName, type Node } from './nodes.ts';

/** The words of a file's code, apart from its declarations. */
const wordsIn = memo((file: JsFile) => {
  const variables = new Set<string>();
  const members = new Set<string>();
  for (const node of file.getNodes()) {
    const name = node.type === 'Literal' ? undefined : keyName(node);
    if (name !== undefined) (isMemberName(node) ? members : variables).add(name.replace('#', ''));
  }
  for (const { value, jsdoc } of file.getComments()) {
    if (/^\s*globals?\s/.test(value))
      value.match(/[\w$]+/g)?.forEach((name) => variables.add(name));
    for (const { name } of jsdoc?.getTags(DECLARING_TAGS) ?? []) {
      name?.value
        .split(SEPARATOR)
        .forEach((part) => [variables, members].forEach((it) => it.add(part)));
    }
    for (const { name } of jsdoc?.getTags(PROPERTY_TAGS) ?? []) if (name) members.add(name.value);
  }
  return { variables, members };
});

const DECLARING_TAGS = [
  'callback',
  'class',
  'constructor',
  'enum',
  'event',
  'function',
  'interface',
  'member',
  'method',
  'mixin',
  'name',
  'namespace',
  'typedef',
];
const SEPARATOR = /[.#~]/;

function isMemberName(node: Node): boolean {
  const { parent } = node;
  if (!parent || ('computed' in parent && parent.computed)) return false;
  return (
    ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node)
  );
}

/**
 * Whether the start of a name such as `geo.Point#x` is declared, imported or global. One that the
 * code uses without declaring it is a global of the project's own.
 */
export function isKnownName(path: string, file: JsFile): boolean {
  if (/^(?:module|external|event):/.test(path)) return true;
  const root = path.split(SEPARATOR, 1)[0]!;
  return isGlobal(root) || declarationsOf(file).has(root) || wordsIn(file).variables.has(root);
}

/** Whether any class, object or typedef of the file has a member of this name. */
export function isKnownMember(name: string, file: JsFile): boolean {
  return name === 'prototype' || wordsIn(file).members.has(name) || name in Object.prototype;
}
