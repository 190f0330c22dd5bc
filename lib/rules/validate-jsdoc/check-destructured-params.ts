import { editDistance, nearest } from '../../engine/nearest.ts';
import { defineRule } from '../../engine/rule.ts';
import { describeFunction } from '../../source/function-info.ts';
import { bindingOf } from '../../source/param-bindings.ts';
import { paramDocsOf } from '../../source/param-docs.ts';
import { describesOverloads } from '../../source/signatures.ts';

export default defineRule({
  summary: 'A documented `options.key` is a key of the pattern that destructures `options`.',
  fixable: true,
  scopes: ['function'],
  documented: true,
  options: { checkDestructuredParams: { allowedValues: [true] } },

  check(node, err, { file }) {
    const fn = describeFunction(node);
    const docs = paramDocsOf(node);
    const reported = new Set<string>();

    for (const doc of docs) {
      const binding = doc.path === '' ? undefined : bindingOf(doc);
      if (!binding || binding.found) continue;
      // The whole object can still be reached, or the tags are for other signatures.
      if (fn.readsArguments || describesOverloads(node.jsdoc, file)) return;

      const { key, keys, index } = binding;
      const owner = doc.root + doc.path.slice(0, index - 1);
      // The tags of a stale key's own keys add nothing to the first.
      if (reported.has(`${owner}.${key}`)) continue;
      reported.add(`${owner}.${key}`);

      const under = (name: string): typeof docs =>
        docs.filter((it) => `${it.root}${it.path}.`.startsWith(`${owner}.${name}.`));
      const meant = nearest(
        key,
        keys.filter((name) => under(name).length === 0),
      );
      const spanIn = ({ tag }: typeof doc): { start: number; end: number } => {
        const start = tag.name!.start + tag.name!.value.indexOf(owner) + owner.length + 1;
        return { start, end: start + key.length };
      };
      const fix =
        meant && isSlip(key, meant) ? under(key).map((it) => ({ ...spanIn(it), text: meant })) : [];
      const hint = meant ? `; did you mean \`${meant}\`?` : '';
      err(
        `\`${key}\` is not among the keys that ${fn.label} takes from \`${owner}\`${hint}`,
        spanIn(doc),
        fix,
      );
    }
  },
});

/** Short keys are all near each other, and so are siblings such as `minX` and `minY`. */
function isSlip(key: string, meant: string): boolean {
  const distance = editDistance(key.toLowerCase(), meant.toLowerCase());
  const stem = (name: string): string => name.replace(/[A-Z\d](?![a-z])/g, '');
  return distance === 0 || (distance === 1 && key.length > 3 && stem(key) !== stem(meant));
}
