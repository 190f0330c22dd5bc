import {
  defineRule,
  describeFunction,
  isFunction,
  spellingsOf,
  type DocTag,
  type Edit,
  type Span,
} from '../../rule.ts';
import { isPicked } from './contexts.ts';
import { FLAG, FUNCTION_FILTER, isExempt, optionsIn } from './function-options.ts';

const SCHEMA = {
  type: 'object',
  properties: { ...FUNCTION_FILTER, everywhere: FLAG, brackets: FLAG },
  additionalProperties: false,
} as const;

export default defineRule({
  summary: 'Disallows default values in the doc comments of functions.',
  fixable: 'unsafe',
  tags: [...spellingsOf('param'), 'default', 'defaultvalue'],
  options: { disallowDefaults: { allowedValues: [true], schema: SCHEMA } },

  check(node, tag, err, { value }) {
    const options = optionsIn(value);
    const { name, defaultPart } = tag;
    const isBracketed = options.brackets && name?.bracketed;
    if (tag.kind === 'param' ? !defaultPart && !isBracketed : tag.value === '') return;
    // Where there is no signature, the comment may be the only place for a default.
    const { everywhere, contexts } = options;
    const isWanted = isFunction(node)
      ? !isExempt(describeFunction(node), options)
      : contexts
        ? isPicked(tag.doc, contexts)
        : everywhere;
    if (!isWanted) return;
    // In prose, it may only be mentioned.
    if (!tag.opensLine) return;

    if (tag.kind !== 'param') {
      const edits = { start: tag.idPart.end, end: tag.end, text: '' };
      err(`\`@${tag.id}\` has a value; give defaults only in the code`, tag, {
        title: 'Remove the value',
        safe: false,
        edits,
      });
    } else if (name && isBracketed) {
      const edits = unbracketing(tag, name);
      err(`\`${name.value}\` is marked as optional; mark it only in the code`, name, {
        title: 'Remove the brackets',
        safe: false,
        edits,
      });
    } else if (name && defaultPart) {
      const edits = { start: name.end, end: defaultPart.end, text: '' };
      err(
        `\`${name.value}\` has a default in the comment; give defaults only in the code`,
        defaultPart,
        {
          title: 'Remove the default',
          safe: false,
          edits,
        },
      );
    }
  },
});

/** The edits that make `size` of `[size=1]`. */
function unbracketing({ source, start, defaultPart }: DocTag, name: Span): Edit[] {
  const opening = source.lastIndexOf('[', name.start - start);
  const closing = source.indexOf(']', (defaultPart ?? name).end - start);
  if (closing === -1) return [];
  return [
    { start: start + opening, end: name.start, text: '' },
    { start: name.end, end: start + closing + 1, text: '' },
  ];
}
