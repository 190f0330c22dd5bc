import {
  defineRule,
  nearest,
  resolveName,
  type DocComment,
  type DocName,
  type Report,
} from '../../rule.ts';

/** One comment may define several types, each with properties of its own. */
const OPENS_DEFINITION = ['typedef', 'callback', 'event', 'name'];

export default defineRule({
  summary: 'No `@property` is documented twice, and a dotted one has its parent.',
  fixable: 'unsafe',
  advisory: true,
  scopes: ['comment'],
  options: { checkPropertyNames: { allowedValues: [true] } },

  check(doc, err) {
    if (!doc.find('property')) return;
    const seen = new Set<string>();
    const orphans = new Set<string>();
    for (const { kind, name, type } of doc.tags) {
      if (OPENS_DEFINITION.includes(kind)) seen.clear();
      if (!name || kind !== 'property') continue;
      // With no type, a capitalised word is more likely to open a description than to be a name.
      if (!type && /^(?:The|An?|Whether|If)$/.test(name.value)) continue;
      if (seen.has(name.value)) err(`\`${name.value}\` is documented twice`, name);
      else checkParent(name, doc, orphans, err);
      seen.add(name.value);
    }
  },
});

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
    text && written === parent
      ? { title: `Change it to \`${text}\``, safe: false, edits: { ...place, text } }
      : undefined,
  );
}
