import {
  defineRule,
  type DocName,
  type DocTag,
  type DocType,
  type Fix,
  type Report,
} from '../../rule.ts';
import { standsAlone } from './tag-forms.ts';

export default defineRule({
  summary: 'Enforces one style for optional names: `{T=} name` or `{T} [name]`.',
  fixable: true,
  scopes: ['comment'],
  options: { checkOptionalStyle: { allowedValues: ['equals', 'brackets', 'noEquals'] } },

  check(doc, err, { value }) {
    for (const tag of doc.tags) {
      const { kind, type, name } = tag;
      if (!type || (value !== 'equals' && !type.source.endsWith('='))) continue;
      if (value === 'noEquals' && (!standsAlone(tag) || tag.typeFollowsName)) continue;
      if ((kind === 'param' || kind === 'property') && name && type.valid) {
        checkNamed(tag, type, name, value === 'equals', err);
      } else if (value === 'noEquals' && type.closed) {
        err(`The type of \`@${tag.id}\` ends with \`=\`; write \`|undefined\` instead`, type);
      }
    }
  },
});

function checkNamed(
  tag: DocTag,
  type: DocType,
  name: DocName,
  wantsEquals: boolean,
  err: Report,
): void {
  if (!wantsEquals) {
    err(
      `Write optional \`${name.value}\` in brackets, with no \`=\` in its type`,
      type,
      toBrackets(tag, type, name),
    );
    // A default, and a variadic parameter that is optional, can be spelt only with brackets.
  } else if (name.bracketed && !tag.defaultPart && !type.variable) {
    err(
      `Write optional \`${name.value}\` with \`=\` after its type, and no brackets`,
      name,
      toEquals(tag, type, name),
    );
  }
}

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
