import { defineRule, suggest, type TagContent, type Vocabulary } from '../../rule.ts';

export default defineRule({
  summary: 'Every tag is in the dictionary, and has the content that its entry asks for.',
  scopes: ['file'],
  options: {
    checkAnnotations: {
      allowedValues: [true],
      schema: {
        anyOf: [
          { type: 'string' },
          {
            type: 'object',
            properties: {
              preset: { type: 'string' },
              extra: {
                type: 'object',
                additionalProperties: { enum: [true, false, 'some', null] },
              },
            },
            additionalProperties: false,
          },
        ],
      },
    },
  },

  configure(option, vocabulary) {
    const { preset, extra = {} } = typeof option === 'object' ? option : { preset: option };
    const tags = preset === true ? everyTag(vocabulary) : tagsOf(preset, vocabulary);
    for (const id of vocabulary.ownTags) if (!tags.has(id)) tags.set(id, true);
    for (const [id, content] of Object.entries(extra)) {
      if (content === null) tags.delete(id);
      else tags.set(id, content);
    }
    return { tags, hints: new Map<string, string>() };
  },

  check(file, errors, { value: { tags, hints } }) {
    for (const doc of file.getDocComments()) {
      for (const tag of doc.tags) {
        const content = tags.get(tag.id);
        const filled = tag.end > tag.idPart.end;
        if (content === undefined) {
          if (!hints.has(tag.id)) hints.set(tag.id, suggest(tag.id, tags.keys()));
          errors.add(`\`@${tag.id}\` is not a known tag${hints.get(tag.id)}`, tag);
        } else if (content === 'some' && !filled) {
          errors.add(`\`@${tag.id}\` needs a value`, tag);
        } else if (filled && (content === false || (content === 'type' && !tag.type))) {
          errors.add(`\`@${tag.id}\` takes ${content ? 'a type or nothing' : 'no value'}`, tag);
        }
      }
    }
  },
});

function tagsOf(name: string | undefined, { dictionaries }: Vocabulary): Map<string, TagContent> {
  if (name === undefined) return new Map();
  if (Object.hasOwn(dictionaries, name)) return new Map(Object.entries(dictionaries[name]!));
  const names = Object.keys(dictionaries);
  throw new Error(
    `there is no tag dictionary \`${name}\`; accepted values: ${names.join(', ')}${suggest(name, names)}`,
  );
}

/** Where dictionaries disagree, the most lenient one decides. */
function everyTag({ dictionaries }: Vocabulary): Map<string, TagContent> {
  const tags = new Map<string, TagContent>();
  for (const [id, content] of Object.values(dictionaries).flatMap(Object.entries<TagContent>)) {
    const known = tags.get(id);
    if (known === undefined || known === content) tags.set(id, content);
    else tags.set(id, [known, content].every((it) => !it || it === 'type') ? 'type' : true);
  }
  return tags;
}
