/**
 * A comment's tags as ESLint 8 read them, which `valid-jsdoc` must go on doing: a tag opens a line,
 * its title has any case, a type stands on the title's line, and many tags have a fixed form.
 * @module
 */
import {
  JSDOC_SYNONYMS,
  stripMargins,
  type DocComment,
  type DocTag,
  type DocType,
} from '../rule.ts';
import { strictTreeOf } from './strict-types.ts';

export interface StrictTag {
  readonly tag: DocTag;
  /** As written, up to the first character that is no letter or digit. */
  readonly title: string;
  /** The title in lower case, with `param` and `returns` standing for their synonyms. */
  readonly kind: string;
  readonly type: DocType | undefined;
  /** Of a `@param`. It is empty where something other than a name follows the type. */
  readonly name: string;
  readonly described: boolean;
}

type StrictReading = { description: string; tags: StrictTag[] } | { fault: string };

/** ESLint knew no other synonyms. */
const HAS_SYNONYMS = ['param', 'property', 'returns'];
const NEEDS_TYPE = /^(?:define|enum|implements|property|type|typedef)$/;
const MAY_HAVE_TYPE =
  /^(?:param|returns|this|augments|class|const|constant|constructor|extends|member|module|namespace|private|protected|public|throws|var)$/;

const WORD = String.raw`[\p{ID_Continue}$]*`;
const NAME = String.raw`(?:(?:module|external|event):)?${WORD}(?:\[\])?(?:[./#~-]${WORD})*`;
const LEADING_NAME = new RegExp(String.raw`^(?:\[(${NAME})\s*=?\s*\]|(?!\[|$)(${NAME}))`, 'u');

/** What may follow the title and the type, for the tags that take no free text. */
const FORMS = new Map(
  (
    [
      ['global inner instance readonly static', /^$/, 'no text'],
      ['alias mixes name requires', new RegExp(`^(?!$)${NAME}$`, 'u'), 'one name'],
      [
        'augments class constructor extends func function member method mixin module namespace this var',
        new RegExp(`^${NAME}$`, 'u'),
        'at most one name',
      ],
      ['access', /^(?:private|protected|public)$/, '`private`, `protected` or `public`'],
      [
        'kind',
        /^(?:class|constant|event|external|file|function|member|mixin|module|namespace|typedef)$/,
        'a symbol kind',
      ],
      ['variation', /^[+-]?\.?\d/, 'a number'],
    ] as const
  ).flatMap(([kinds, form, says]) =>
    kinds.split(' ').map((kind) => [kind, { form, says }] as const),
  ),
);

const TAG_START = /(?:^\/\*\*|[\n\r\u2028\u2029][ \t]*(?:\*|(?![ \t])))[ \t]*@([A-Za-z\d]*)/g;

export function readStrictly(doc: DocComment): StrictReading {
  const source = doc.source.slice(0, -'*/'.length);
  const textOf = (from: number, to: number): string =>
    stripMargins(source.slice(from - doc.start, to - doc.start));
  const byStart = new Map(doc.tags.map((tag) => [tag.start, tag]));
  const starts = [...source.matchAll(TAG_START)].map(({ index, 0: match, 1: title = '' }) => ({
    title,
    start: doc.start + index + match.lastIndexOf('@'),
  }));

  const tags: StrictTag[] = [];
  for (const [index, { title, start }] of starts.entries()) {
    if (title === '') return { fault: 'A line starts with `@`, but has no tag name' };
    const tag = byStart.get(start);
    // What our scanner took for the code of an example stays code.
    if (!tag) continue;
    const end = starts[index + 1]?.start ?? doc.end;
    const read = readTag(tag, title, (from, to = end) => textOf(from, to));
    if (typeof read === 'string') return { fault: `\`@${title}\` on line ${tag.loc.line} ${read}` };
    tags.push(read);
  }
  return {
    description: textOf(doc.start + '/**'.length, starts[0]?.start ?? doc.end).trim(),
    tags,
  };
}

/** Gives a string for a syntax error. */
function readTag(
  tag: DocTag,
  title: string,
  textOf: (from: number, to?: number) => string,
): StrictTag | string {
  const id = title.toLowerCase();
  const kind = HAS_SYNONYMS.find((it) => it === JSDOC_SYNONYMS.get(id)) ?? id;
  const needsType = NEEDS_TYPE.test(kind);
  let from = tag.start + 1 + title.length;
  let type: DocType | undefined;

  if (
    (needsType || MAY_HAVE_TYPE.test(kind)) &&
    /^[ \t]*\{/.test(tag.source.slice(1 + title.length))
  ) {
    const fault = findTypeFault(tag.type, kind);
    if (fault && (needsType || /^(?:param|returns|this)$/.test(kind))) return fault;
    type = fault ? undefined : tag.type;
    from = tag.type?.closed
      ? tag.start + tag.source.indexOf('}', tag.type.end - tag.start) + 1
      : tag.end;
  } else if (needsType) {
    return 'needs a type';
  }

  const { defaultPart } = tag;
  let rest = (
    defaultPart ? textOf(from, defaultPart.start) + textOf(defaultPart.end) : textOf(from)
  ).trim();
  const { form, says } = FORMS.get(kind) ?? {};
  if (form && !form.test(rest)) return `takes ${says}`;
  if (kind === 'this' && (type ? rest !== '' : rest === '')) return 'takes one name or type';

  let name = '';
  if (kind === 'param' || kind === 'property') {
    const match = LEADING_NAME.exec(rest);
    if (match) {
      name = match[1] ?? match[2]!;
      rest = rest.slice(match[0].length);
    } else if (kind === 'param' && type && strictTreeOf(type)?.name) {
      [name, type] = [type.value, undefined]; // `@param {size}` is taken for a name in braces.
    } else {
      return 'has no name';
    }
  }
  return { tag, title, kind, type, name, described: rest.trim() !== '' };
}

function findTypeFault(type: DocType | undefined, kind: string): string | undefined {
  if (type?.closed === false) return 'has a type with no closing brace';
  // ESLint let pass some types that no compiler reads, such as `function(a: T)`.
  if (!type || !(type.valid || strictTreeOf(type))) return 'has an invalid type';
  if (kind !== 'param' && kind !== 'property' && (type.variable || type.source.endsWith('='))) {
    return 'has a type that only a parameter can have';
  }
  const form = kind === 'this' ? strictTreeOf(type)?.type : undefined;
  const plain = form === undefined || form === 'NameExpression' || form === 'UnionType';
  return plain ? undefined : 'takes a plain name as its type';
}
