import {
  attachmentOf,
  describeFunction,
  isInScope,
  type DocTag,
  type Edit,
  type FunctionInfo,
  type FunctionNode,
  type TitledFix,
} from '../../rule.ts';

/** A hyphen on a word that is plainly prose. On any other it may be a sign, as in `-Infinity` or `-x`. */
const HYPHEN_ON_PROSE =
  /^-(?=(?:the|this|if|whether|optional|an?(?!\s+(?:for|if|is|means|or|to|when)\b))\s)/i;

/** The functions that a tag's comment documents. */
export function functionsOf({ doc }: DocTag): FunctionNode[] {
  return attachmentOf(doc).nodes.filter((node): node is FunctionNode =>
    isInScope(['function'], node),
  );
}

/** Puts a hyphen before a tag's description. */
export function hyphenFix(tag: DocTag): TitledFix {
  const { source } = tag.descriptionPart;
  const mayBeSigned = /^-\p{L}/u.test(source) && !HYPHEN_ON_PROSE.test(source);
  const safe = !mayBeSigned && startsAfterName(tag);
  return { title: 'Add a hyphen', safe, edits: addHyphen(tag) };
}

/** A tag that names no parameter may have no name, and the hyphen would split its sentence. */
function startsAfterName(tag: DocTag): boolean {
  // What follows any other tag may be a value or code.
  if (tag.kind !== 'param' && !tag.name) return ['returns', 'throws', 'yields'].includes(tag.kind);
  const node = tag.kind === 'param' ? functionsOf(tag).at(-1) : undefined;
  if (!node) return !!tag.type && tag.names.length < 2 && !/^[A-Z]/.test(tag.name?.value ?? '');
  const fn = describeFunction(node);
  const { param } = fn.paramDocs.find((it) => it.tag === tag) ?? {};
  const isNamed =
    !tag.name || param?.name !== undefined || (!!param && !/^[A-Z]/.test(tag.name.value));
  return isNamed && !namesSeveral(tag, fn);
}

/** In `@param x, y The point`, the description does not start until after the second name. */
function namesSeveral({ name, source, start }: DocTag, { params }: FunctionInfo): boolean {
  const rest = name ? source.slice(name.end - start - 1) : '';
  const next = /^.?\]?\s*(?:[,;，、；/&]|\s(?:and|or)\s)\s*\[?([\w$]+)/.exec(rest)?.[1];
  return next !== undefined && params.some((it) => it.name === next);
}

/** The hyphen takes the place of other punctuation, as in `size: the size` and `size – the size`. */
function addHyphen(tag: DocTag): Edit[] {
  const { start, source } = tag.descriptionPart;
  // What follows the name may be its type.
  if (tag.type?.closed === false || /^\{(?!@)/.test(source)) return [];
  const head = tag.source.slice(0, start - tag.start);
  const {
    index,
    1: mark = '',
    2: gap = '',
  } = /(?<![\s*])([ \t]*(?:[:,;：，；]|(?<!\.)\.)|)([\s*]*)$/.exec(head)!;
  // `-1 for none` keeps its minus.
  const dash = HYPHEN_ON_PROSE.exec(source) ?? /^(?:[–—]|--) /.exec(source);
  const end = start + (dash?.[0].length ?? 0);
  if (mark.trim() === '') return /\s$/.test(head) ? [{ start, end, text: '- ' }] : [];
  const from = tag.start + index;
  return [
    { start: from, end: from + mark.length, text: gap === '' ? ' ' : '' },
    { start, end, text: '- ' },
  ];
}
