import { defineRule, memo, type JsFile, type Span } from '../../rule.ts';

/** The offsets at which the types of a file's comments use each word. */
const usesIn = memo((file: JsFile) => {
  const uses = new Map<string, number[]>();
  for (const tag of file.getDocComments().flatMap((doc) => doc.tags)) {
    // A template's default may use another: `@template [V=K[]]`.
    const text = `${tag.type?.source ?? ''} ${tag.id === 'template' ? (/=.*/.exec(tag.source)?.[0] ?? '') : ''}`;
    const bare = /^(?:extends|implements)$/.test(tag.kind) ? tag.value : '';
    for (const word of new Set(`${text} ${bare}`.match(/[\p{ID_Continue}$]+/gu))) {
      if (uses.has(word)) uses.get(word)!.push(tag.start);
      else uses.set(word, [tag.start]);
    }
  }
  return uses;
});

export default defineRule({
  summary: 'Each `@template` name is used.',
  scopes: ['file'],
  options: { checkTemplateNames: { allowedValues: [true] } },

  check(file, errors) {
    for (const { doc, nodes } of file.getAttachments()) {
      const names = doc.getTags('template').flatMap((tag) => tag.names);
      if (names.length === 0) continue;
      // The methods of a constructor function stand outside it, anywhere after.
      const end = doc.find('class', 'interface') ? Infinity : (nodes[0] ?? doc).end;
      const reach: Span = { start: doc.start, end };
      // In TypeScript the tag describes a type parameter that the code declares.
      const declared = nodes.flatMap((node) =>
        'typeParameters' in node
          ? (node.typeParameters?.params.map(({ name }) => name.name) ?? [])
          : [],
      );
      for (const name of names) {
        const used = usesIn(file)
          .get(name.value)
          ?.some((at) => reach.start < at && at < reach.end);
        if (!used && !declared.includes(name.value))
          errors.add(`No type uses the template \`${name.value}\``, name);
      }
    }
  },
});
