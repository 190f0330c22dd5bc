import {
  attachmentOf,
  defineRule,
  fileOf,
  kindOfTag,
  membersOfType,
  nearest,
  resolveName,
  type DocComment,
  type DocName,
  type Report,
} from '../../rule.ts';
import { renameTo } from './missing-names.ts';

/** One comment may define several types, each with properties of its own. */
const OPENS_DEFINITION = ['typedef', 'callback', 'event', 'name'];

export default defineRule({
  summary: 'Reports duplicate `@property` tags, missing parents and unknown members.',
  fixable: 'unsafe',
  advisory: true,
  checks: ['duplicates', 'parents', 'members'],
  scopes: ['comment'],
  options: {
    checkPropertyNames: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { grouped: { type: 'boolean' }, tag: { type: 'string' } },
        additionalProperties: false,
      },
    },
  },

  configure: (option) => (option === true ? {} : option),

  check(doc, err, { checks, value: { grouped, tag: spelling } }) {
    if (!doc.find(kindOfTag(spelling ?? 'property'))) return;
    if (checks.has('members')) checkMembers(doc, err);
    const seen = new Set<string>();
    const orphans = new Set<string>();
    let root: string | undefined;
    for (const tag of doc.tags) {
      const { id, kind, name, type } = tag.id === spelling ? tag.readAs('property') : tag;
      if (OPENS_DEFINITION.includes(kind)) seen.clear();
      if (!name || kind !== 'property' || id !== (spelling ?? id)) continue;
      // With no type, a capitalised word is more likely to open a description than to be a name.
      if (!type && /^(?:The|An?|Whether|If)$/.test(name.value)) continue;
      if (seen.has(name.value)) {
        if (checks.has('duplicates')) err(`\`${name.value}\` is documented twice`, name);
      } else if (checks.has('parents')) {
        if (grouped) checkGroup(name, root, err);
        else checkParent(name, doc, orphans, err);
      }
      if (!name.value.includes('.')) root = rootOf(name);
      seen.add(name.value);
    }
  },
});

/** Reports the properties that the interface or the object type below the comment lacks. */
function checkMembers(doc: DocComment, err: Report): void {
  const node = attachmentOf(doc).nodes.at(-1);
  if (node?.type !== 'TSInterfaceDeclaration' && node?.type !== 'TSTypeAliasDeclaration') return;
  // Another declaration of the interface may have more members.
  if (doc.find(...OPENS_DEFINITION) || resolveName(node.id.name, node).length > 1) return;
  const members = membersOfType(node);
  if (!members) return;
  const tags = doc.findAll('property');
  const free = [...members.keys()].filter((key) => !tags.some((it) => it.name?.value === key));
  for (const { name, type } of tags) {
    if (!name || members.has(name.value) || !(type ? /^[\w$]+$/ : /^[a-z][\w$]*$/).test(name.value))
      continue;
    // The tags may list the keys of a member, without its name.
    if (new RegExp(`\\b${name.value.replaceAll('$', '')}\\??:`).test(fileOf(node).getText(node)))
      continue;
    const text = nearest(name.value, free);
    err.advisory(
      `\`${name.value}\` is not a member of \`${node.id.name}\`${text ? `; did you mean \`${text}\`?` : ''}`,
      { at: name, related: (text && members.get(text)) || node.id },
      renameTo(text, name),
    );
  }
}

/** Reports a dotted name that does not belong to the last plain name before it. */
function checkGroup(name: DocName, lastRoot: string | undefined, err: Report): void {
  const root = name.value.includes('.') && rootOf(name);
  if (!root || root === lastRoot) return;
  err(`\`${name.value}\` must follow the \`@property\` of \`${root}\``, name);
}

function rootOf({ value }: DocName): string {
  return value.replace(/(?:\[\])*(?:\.[^]*)?$/, '');
}

/** Reports each missing parent once, and adds it to `reported`. */
function checkParent(name: DocName, doc: DocComment, reported: Set<string>, err: Report): void {
  const [, written, root = ''] = /^(([\w$]+)[\w$.[\]]*?)(?:\[\])*\.[\w$]+$/.exec(name.value) ?? [];
  if (!written) return;
  const plain = (path: string): string => path.replaceAll('[]', '');
  const parent = plain(written);
  const paths = doc.tags.flatMap((tag) => (tag.name ? plain(tag.name.value) : []));
  if (reported.has(parent) || paths.some((it) => it === parent || it.endsWith(`.${parent}`)))
    return;
  const properties = doc
    .findAll('property')
    .flatMap((tag) => (tag.name && tag.name !== name ? plain(tag.name.value) : []));
  const text = nearest(
    parent,
    properties.filter((it) => !it.startsWith(`${parent}.`)),
  );
  // The path may start at what the comment is about.
  const isOwner = root === 'this' || /^[A-Z]/.test(root) || resolveName(root, doc).length > 0;
  if (isOwner && !text && !properties.includes(root)) return;
  reported.add(parent);
  const place = { start: name.start, end: name.start + written.length };
  err.advisory(
    `\`${name.value}\` is part of \`${parent}\`, which has no \`@property\`${text ? `; did you mean \`${text}\`?` : ''}`,
    place,
    written === parent ? renameTo(text, place) : undefined,
  );
}
