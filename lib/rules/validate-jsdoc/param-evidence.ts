/**
 * What a `@param` tag says, besides its name, that speaks against its being about a parameter.
 * @module
 */
import {
  constantOf,
  fileOf,
  keyName,
  parseExpression,
  type DocTag,
  type FunctionInfo,
  type Node,
  type Parameter,
  type Value,
} from '../../rule.ts';

/** A tag with no name has the first word of its description in the name's place. */
const OPENS_PROSE = /^(?:[A-Z][a-z]*|an?|the|if|of|to|whether|optional|true)$/;
const CONTINUES_PROSE =
  /^(?:after|as|at|before|by|for|from|in|of|on|that|to|used|when|where|which|with)\s/;
const NOT_ASCII = /\P{ASCII}/u;
/** Where the phrase that says what a thing is gives way to what it has to do with others. */
const RELATION = /\b(?:as|at|by|for|from|if|in|into|of|on|than|that|to|when|which|with|within)\b/i;

/** Whether the tag's type, default or marks do not fit the parameter. */
export function contradicts(tag: DocTag, param: Parameter, fn: FunctionInfo): boolean {
  const { type } = tag;
  if (tag.variadic && !param.rest) return true;
  // JavaScript has no way to say that a parameter is required.
  if (tag.optional && param.annotation && !param.optional && !param.rest) return true;
  if (param.default && contradictsDefault(tag, param.default)) return true;
  if (!type?.tree) return describesOtherType(tag, param);
  if (param.annotation && !tag.variadic) {
    const plain = (text: string): string => text.replace(/[\s=!?]/g, '').toLowerCase();
    const isVague = /^(?:\*|any|unknown)$/.test(type.value);
    if (isVague || plain(type.value) === plain(fileOf(fn.node).getText(param.annotation)))
      return false;
    return !isSameSort(plain(type.value), param.annotation);
  }
  const options = { loose: true, isPlainClass: () => true };
  if (param.rest) return !tag.variadic && !type.admits({ kind: 'array' }, options);
  return isUsedOtherwise(tag, param, fn);
}

/** Whether the tag gives another literal as the default, or a type that excludes this one. */
export function contradictsDefault({ type, default: written }: DocTag, preset: Node): boolean {
  const documented = written === undefined ? undefined : constantOf(parseExpression(written));
  if (documented !== undefined && documented !== constantOf(preset)) return true;
  // `null` for "not given" is seldom in the type.
  return constantOf(preset) !== 'null' && type?.match(preset, { loose: true }) === false;
}

/** Whether the description opens with a type that the annotation rules out, as in "A string to parse". */
function describesOtherType({ description }: DocTag, { node, annotation }: Parameter): boolean {
  const subject = description.split(RELATION, 1)[0]!.split(/[.,;(]/, 1)[0]!;
  const said = /\b(string|number|boolean|array|function|object)\s*$/i.exec(subject)?.[1];
  if (!said || !annotation) return false;
  const annotated = fileOf(node).getText(annotation);
  // Functions, arrays and objects go by many names.
  if (/^[afo]/i.test(said)) return /^(?:string|number|boolean)$/.test(annotated);
  if (/^string$/i.test(said) && /['"`]/.test(annotated)) return false;
  return !new RegExp(`${said}|\\b(?:any|unknown)\\b`, 'i').test(annotated);
}

/** `{Object}`, `{Function}` and `{Array}` fit any annotation of their sort. */
function isSameSort(written: string, { type }: Node): boolean {
  if (written === 'object') return type === 'TSTypeLiteral' || type === 'TSTypeReference';
  if (written === 'function') return type === 'TSFunctionType';
  return written === 'array' && (type === 'TSArrayType' || type === 'TSTupleType');
}

/** Whether the body calls it, loops over it or reads a member of it, as its type would not let it. */
function isUsedOtherwise({ type }: DocTag, { name }: Parameter, fn: FunctionInfo): boolean {
  const may = (value: Value): boolean => type!.admits(value, { loose: true });
  const samples = [false, 0, ''].filter((it) => may({ kind: typeof it as 'string' }));
  return fn.contains((node, parent) => {
    if (node.type !== 'Identifier' || node.name !== name) return false;
    if (parent.type === 'CallExpression' && parent.callee === node) {
      return !may({ kind: 'function' });
    }
    if (may({ kind: 'object' }) || may({ kind: 'array' }) || samples.length === 0) return false;
    if (parent.type === 'ForOfStatement') return parent.right === node && !samples.includes('');
    if (parent.type === 'VariableDeclarator') return parent.id.type === 'ObjectPattern';
    const isRead = parent.type === 'MemberExpression' && parent.object === node;
    const key = isRead && !parent.computed && keyName(parent.property);
    return Boolean(key) && !samples.some((it) => (key as string) in Object(it));
  });
}

/** Whether the description uses the name for another thing, as in "The position in `list`". */
export function mentionsAsOther({ description }: DocTag, name: string): boolean {
  const at = description.search(
    new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'i'),
  );
  if (at === -1) return false;
  const [before, after] = [description.slice(0, at), description.slice(at + name.length)];
  const isCode = /(?:`|@link\w*\s+)$/.test(before) && !/^\W*(?:the\W+)?$/i.test(before);
  return isCode || RELATION.test(before) || /^`?['’]s\b/.test(after);
}

/** Whether what stands in the name's place may be the first word of the description. */
export function mayOpenProse({ name: written, description }: DocTag, name: string): boolean {
  const word = written!.value;
  if (written!.bracketed) return false;
  if (NOT_ASCII.test(word) && !NOT_ASCII.test(name)) return true;
  if (/^[A-Za-z][a-z]+$/.test(word) && CONTINUES_PROSE.test(description)) return true;
  if (word.toLowerCase() === name.toLowerCase() && /^(?:$|(?:an?|the)\s)/.test(description))
    return false;
  const mayOpen = (/^[a-z][a-z]/.test(name) || word.length > 1) && OPENS_PROSE.test(word);
  return mayOpen && /^(?:[a-z]|$)/.test(description);
}
