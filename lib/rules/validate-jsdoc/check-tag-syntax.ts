import {
  ACCESS_TAGS,
  defineRule,
  isFunction,
  nearest,
  attachmentOf,
  type DocTag,
  type Node,
  type Report,
} from '../../rule.ts';
import { renameTo } from './missing-names.ts';
import { declaredBy } from './documented-name.ts';
import { checkName } from './name-syntax.ts';
import { DIALECT_OPTION, dialectIn, takesType } from './written-types.ts';

const LEVELS: readonly string[] = ACCESS_TAGS.filter((id) => id !== 'access');

export default defineRule({
  summary: 'Reports malformed tags, such as an optional name with no closing bracket.',
  fixable: 'both',
  scopes: ['comment'],
  checks: ['form', 'names'],
  options: { checkTagSyntax: DIALECT_OPTION },
  configure: dialectIn,

  check(doc, err, { value: dialect, checks }) {
    for (const tag of doc.tags) {
      if (checks.has('form') && (takesType(tag) || tag.id === 'access'))
        checkForm(tag, attachmentOf(doc).nodes.at(-1), err);
      if (dialect && checks.has('names')) checkName(tag, dialect, err);
    }
  },
});

function checkForm(tag: DocTag, node: Node | undefined, err: Report): void {
  // check-types reports a broken type, after which the rest of the tag cannot be read.
  if (tag.type?.closed === false) return;
  // check-param-names takes the brace for the name, and reports that.
  if (!(tag.kind === 'param' && isFunction(node))) checkBrace(tag, err);
  if (tag.name?.bracketed) checkBracket(tag, err);
  if (tag.id === 'access') checkLevel(tag, err);
  if (tag.id === 'typedef' && tag.type && !tag.name && node) checkTypedef(tag, node, err);
  // JSDoc and TypeScript both read a type that has no braces.
  if (tag.id === 'type' && tag.opensLine && /^(?:\{\s*\}|$|(?:The|An?) [a-z]+ )/.test(tag.value))
    err('`@type` has no type', tag);
}

function textAfter(tag: DocTag, offset: number): string {
  return tag.text.slice(offset - tag.start);
}

function checkBrace(tag: DocTag, err: Report): void {
  const { type } = tag;
  if (!type || !tag.source.includes('}', tag.source.indexOf('}') + 1)) return;
  const [, closer, surplus] = /^(\s*\})((?: *\})+)/.exec(textAfter(tag, type.end)) ?? [];
  if (!closer || !surplus || !type.valid) return;
  const start = type.end + closer.length;
  const place = { start, end: start + surplus.length };
  err('There is an extra `}` after the type', place, {
    title: 'Remove the brace',
    safe: true,
    edits: { ...place, text: '' },
  });
}

function checkBracket(tag: DocTag, err: Report): void {
  const name = tag.name!;
  const { end } = tag.defaultPart ?? name;
  if (/^[\s=]*\]/.test(textAfter(tag, end))) return;
  err(`The \`[\` before \`${name.value}\` is never closed`, name, {
    title: 'Add the `]`',
    // A default may go on after a space, and another character may have been typed for the bracket.
    safe: /^[\w$.]+$/.test(name.value) && !textAfter(tag, name.end).includes('='),
    edits: { start: end, end, text: ']' },
  });
}

function checkLevel(tag: DocTag, err: Report): void {
  const { name, doc } = tag;
  if (!name) return err('`@access` has no level', tag);
  const level = name.value.toLowerCase().replace(/\W+$/, '');
  if (LEVELS.includes(level)) return;
  const text = nearest(level, LEVELS);
  // On a web route, the tag says who may call it.
  if (
    !text &&
    (tag.description !== '' ||
      level !== name.value ||
      doc.has('route', 'api', 'url', 'path', 'endpoint'))
  )
    return;
  err(
    `\`${name.value}\` is not an access level; ${text ? `did you mean \`${text}\`?` : 'use `public`, `protected`, `package` or `private`'}`,
    name,
    renameTo(text, name),
  );
}

/** Closure names a typedef by the declaration after it, which is capitalised or has no value. */
function checkTypedef(tag: DocTag, node: Node, err: Report): void {
  const declared = declaredBy(node);
  if (!declared || tag.doc.find('type', 'name', 'property', 'alias')) return;
  const hasValue = node.type !== 'VariableDeclarator' || node.init !== null;
  const holdsValue =
    /^(?:VariableDeclarator|AssignmentExpression|Property(?:Definition)?)$/.test(node.type) &&
    hasValue;
  if (!holdsValue || !/^[_#]*[a-z]/.test(declared.name)) return;
  const { idPart } = tag;
  err(
    `\`@typedef\` has no name, and \`${declared.name}\` is a value; did you mean \`@type\`?`,
    idPart,
    {
      title: 'Change it to `@type`',
      safe: false,
      edits: { start: idPart.start, end: idPart.end, text: '@type' },
    },
  );
}
