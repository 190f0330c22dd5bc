import {
  defineRule,
  findScopeFault,
  isInScope,
  suggest,
  type DocTag,
  type Errors,
  type ValueOf,
} from '../../rule.ts';

const boolean = { type: 'boolean' } as const;
const strings = { type: 'array', items: { type: 'string' } } as const;
const declaration = {
  type: 'object',
  properties: {
    type: boolean,
    name: boolean,
    text: boolean,
    pattern: { type: 'string' },
    values: strings,
    repeat: boolean,
    requiredOn: strings,
  },
  additionalProperties: false,
} as const;

type Declared = Omit<ValueOf<typeof declaration>, 'pattern'> & { id: string; pattern?: RegExp };

export default defineRule({
  summary: 'Checks your own tags against their declarations in the config.',
  scopes: ['file'],
  options: { checkCustomTags: { schema: { type: 'object', additionalProperties: declaration } } },
  declares: (tags) => Object.keys(tags),

  configure: (tags) =>
    Object.entries(tags).map(([id, { pattern, ...rest }]): Declared => {
      if (id.startsWith('@')) throw new Error(`write \`${id}\` without its \`@\``);
      const fault = rest.requiredOn?.map(findScopeFault).find(Boolean);
      if (fault) throw new Error(fault);
      return { ...rest, id, pattern: pattern === undefined ? undefined : new RegExp(pattern, 'u') };
    }),

  check(file, errors, { value }) {
    for (const declared of value) {
      const { id, repeat = true, requiredOn: scopes = [] } = declared;
      for (const { doc, nodes } of file.getAttachments()) {
        const tags = doc.getTags(id);
        for (const tag of tags) checkContent(tag, declared, errors);
        if (!repeat)
          for (const tag of tags.slice(1))
            errors.add(`\`@${id}\` is allowed only once in a comment`, tag);
        if (
          tags.length === 0 &&
          (scopes.includes('comment') || nodes.some((node) => isInScope(scopes, node)))
        ) {
          errors.add(`This comment needs \`@${id}\``, doc);
        }
      }
      if (scopes.includes('file') && !file.getDocComments().some((doc) => doc.has(id))) {
        errors.add(`This file needs a doc comment with \`@${id}\``, 1, 0);
      }
    }
  },
});

function checkContent(tag: DocTag, declared: Declared, errors: Errors): void {
  const { id, pattern, values } = declared;
  const rest = [tag.name?.value, tag.description].join(' ').trim();
  // Only the config can say that the first word is a name.
  const name = declared.name ? rest.split(/\s/, 1)[0]! : '';
  const text = rest.slice(name.length).trim();

  const parts = [
    ['type', tag.type],
    ['name', name],
    ['text', text],
  ] as const;
  const wrong = parts.find(([key, part]) => declared[key] === !part);
  if (wrong) {
    const [key, part] = wrong;
    const fault = part ? `takes no ${key}` : `needs ${key === 'text' ? key : `a ${key}`}`;
    return errors.add(`\`@${id}\` ${fault}`, tag);
  }

  const value = declared.name ? name : text;
  const place = value === '' ? tag : (tag.name ?? tag.descriptionPart);
  if (values && !values.includes(value)) {
    errors.add(`\`@${id}\` must be one of: ${values.join(', ')}${suggest(value, values)}`, place);
  } else if (pattern && !pattern.test(value)) {
    errors.add(`The value of \`@${id}\` does not match \`${pattern.source}\``, place);
  }
}
