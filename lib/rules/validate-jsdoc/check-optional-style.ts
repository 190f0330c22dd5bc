import {
  defineRule,
  spellingsOf,
  type DocName,
  type DocTag,
  type DocType,
  type Fix,
} from '../../rule.ts';

export default defineRule({
  summary: 'Optional is spelt in one way: `{T=} name` or `{T} [name]`.',
  fixable: true,
  tags: spellingsOf('param', 'property'),
  options: { checkOptionalStyle: { allowedValues: ['equals', 'brackets'] } },

  check(_node, tag, err, { value }) {
    const { type, name } = tag;
    if (!type?.valid || !name) return;
    if (value === 'brackets' && type.source.endsWith('=')) {
      err(
        `Write optional \`${name.value}\` in brackets, with no \`=\` in its type`,
        type,
        toBrackets(tag, type, name),
      );
    }
    // A default, and a variadic parameter that is optional, can be spelt only with brackets.
    if (value === 'equals' && name.bracketed && !tag.defaultPart && !type.variable) {
      err(
        `Write optional \`${name.value}\` with \`=\` after its type, and no brackets`,
        name,
        toEquals(tag, type, name),
      );
    }
  },
});

function toBrackets(
  { defaultPart }: DocTag,
  type: DocType,
  { start, end, value, bracketed }: DocName,
): Fix {
  const equals = { start: type.end - 1, end: type.end, text: '' };
  if (bracketed) return equals;
  // Where a default that stands in no brackets ends is a guess.
  if (defaultPart || !/^[\w$.[\]]+$/.test(value)) return [];
  return [equals, { start, end, text: `[${value}]` }];
}

function toEquals(tag: DocTag, type: DocType, { start, end, value }: DocName): Fix {
  if (!tag.source.startsWith(`[${value}]`, start - 1 - tag.start)) return [];
  const equals = { start: type.end, end: type.end, text: type.source.endsWith('=') ? '' : '=' };
  return [equals, { start: start - 1, end: end + 1, text: value }];
}
