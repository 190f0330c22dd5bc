import { defineRule, type Edit } from '../../rule.ts';
import { countBlankLines, setBlankLines, tagBlocksOf, type TagBlock } from './comment-lines.ts';
import { USUAL_TAG_ORDER } from './tag-order.ts';

const OTHER = '*';

export default defineRule({
  summary: 'Enforces the order of tags.',
  fixable: true,
  scopes: ['comment'],
  options: {
    preferTagOrder: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          groups: { type: 'array', items: { type: 'array', items: { type: 'string' } } },
          alphabetizeOthers: { type: 'boolean' },
          linesBetweenGroups: { type: 'integer', minimum: 0 },
          disallowLinesInGroup: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure(value) {
    const { groups = [USUAL_TAG_ORDER.trim().split(/\s+/)], ...rest } = value === true ? {} : value;
    const places = new Map<string, { rank: number; group: number }>();
    for (const [group, ids] of [...groups, [OTHER]].entries()) {
      for (const id of ids) if (!places.has(id)) places.set(id, { rank: places.size, group });
    }
    return { places, ...rest };
  },

  check(
    doc,
    err,
    { value: { places, alphabetizeOthers, linesBetweenGroups, disallowLinesInGroup } },
  ) {
    if (doc.tags.length < 2) return;
    const blocks = tagBlocksOf(doc);
    const placeOf = ({ tag }: TagBlock) => places.get(tag.id) ?? places.get(OTHER)!;
    const sorted = blocks.toSorted(
      (a, b) =>
        placeOf(a).rank - placeOf(b).rank ||
        (alphabetizeOthers ? a.tag.id.localeCompare(b.tag.id, 'en') : 0),
    );
    const first = blocks.findIndex((block, index) => block !== sorted[index]);
    if (first !== -1) {
      const [{ tag: late }, { tag: early }] = [sorted[first]!, blocks[first]!];
      err(`\`@${late.id}\` must come before \`@${early.id}\``, late, reorder(blocks, sorted));
      return;
    }

    for (const [index, block] of blocks.slice(0, -1).entries()) {
      const { tag, blanks } = block;
      const endsGroup = placeOf(block).group !== placeOf(blocks[index + 1]!).group;
      const wanted = endsGroup ? linesBetweenGroups : disallowLinesInGroup ? 0 : undefined;
      if (wanted === undefined || wanted === blanks.length) continue;
      const message = endsGroup
        ? `The group that ends with \`@${tag.id}\` must be followed by ${countBlankLines(wanted)}`
        : `Unexpected blank line between \`@${tag.id}\` and the next tag in its group`;
      err(message, blanks[wanted] ?? tag, setBlankLines(block, wanted));
    }
  },
});

function reorder(blocks: readonly TagBlock[], sorted: readonly TagBlock[]): Edit[] {
  const { doc } = blocks[0]!.tag;
  // The order says which of several declarations a tag belongs to.
  if (doc.find('overload') || doc.findAll('typedef', 'callback').length > 1) return [];
  // `@arg` and `@param` may differ in rank, but their order is that of the parameters.
  const params = sorted.filter(({ tag }) => tag.kind === 'param').map(({ tag }) => tag.start);
  if (params.some((start, index) => start < (params[index - 1] ?? 0))) return [];
  const edits = blocks.flatMap(({ tag: { start }, end }, index) => {
    const moved = sorted[index]!;
    const text = doc.source.slice(moved.tag.start - doc.start, moved.end - doc.start);
    return moved.tag.start === start ? [] : [{ start, end, text }];
  });
  // After an example, a tag that is not well known may be read as a decorator in its code.
  const hidesTag = sorted.some(
    ({ tag }, index) => sorted[index - 1]?.tag.id === 'example' && /^[A-Z]|[(.]/.test(tag.id),
  );
  return hidesTag ? [] : edits;
}
