/**
 * What each dialect lets a tag have, and what it needs.
 * @module
 */
import type { Dialect, DocTag } from '../../rule.ts';

interface TagForm {
  /** With `text`, braces after the tag are a part of its text. */
  readonly type?: 'required' | 'forbidden' | 'text';
  /** What the word after the type must be. By default, it is free text. */
  readonly name?: 'path' | 'identifier' | 'forbidden';
  /** With `nameOrType`, either will do. */
  readonly needs?: 'name' | 'nameOrType';
}

type Rows = readonly (readonly [ids: string, form: TagForm])[];

const COMMON: Rows = [
  ['default description example file import license see summary', { type: 'text' }],
  [
    'arg argument class const constant constructor enum func member method namespace param prop property var',
    { name: 'path' },
  ],
  ['callback event name', { name: 'path', needs: 'name' }],
  ['alias augments extends lends memberof memberof! mixes', { name: 'path', needs: 'nameOrType' }],
  ['constructs function interface mixin', { type: 'forbidden', name: 'path' }],
  [
    'emits external fires host listens requires tutorial',
    { type: 'forbidden', name: 'path', needs: 'name' },
  ],
  ['implements satisfies type', { type: 'required' }],
  ['exports', { name: 'path' }],
  ['internal', { name: 'forbidden' }],
  ['template typedef', { name: 'path', needs: 'name' }],
  ['this', { name: 'forbidden' }],
];
const UNTYPED_ACCESS = [
  'export package private protected public static',
  { type: 'forbidden' },
] as const;

const OWN: Readonly<Record<Dialect, Rows>> = {
  any: [],
  typescript: [
    UNTYPED_ACCESS,
    ['enum typedef', { name: 'identifier' }],
    ['exports', { type: 'forbidden', name: 'path' }],
    ['this', { type: 'required', name: 'forbidden' }],
  ],
  closure: [
    ['define', { type: 'required' }],
    ['interface', { type: 'text', name: 'forbidden' }],
    ['suppress', { type: 'text', name: 'forbidden', needs: 'nameOrType' }],
    ['this', { type: 'required', name: 'forbidden' }],
    ['typedef', { name: 'path', needs: 'nameOrType' }],
  ],
  jsdoc: [
    UNTYPED_ACCESS,
    ['exports extends', { type: 'forbidden', name: 'path', needs: 'name' }],
    ['module', { name: 'path' }],
    ['template', { type: 'forbidden' }],
    ['this', { name: 'path', needs: 'nameOrType' }],
  ],
};

const FREE: TagForm = {};
const tables: Partial<Record<Dialect, Map<string, TagForm>>> = {};

/** A tag that the dialect does not know may have a type, and any text after it. */
export function formOf({ id }: DocTag, dialect: Dialect): TagForm {
  tables[dialect] ??= new Map(
    [...COMMON, ...OWN[dialect]].flatMap(([ids, form]) => ids.split(' ').map((it) => [it, form])),
  );
  return tables[dialect].get(id) ?? FREE;
}

/** Whether every tool takes it for a tag: it opens its line, and white space ends its id. */
export function standsAlone(tag: DocTag): boolean {
  return tag.opensLine && !/\S/.test(tag.source.charAt(tag.id.length + 1));
}
