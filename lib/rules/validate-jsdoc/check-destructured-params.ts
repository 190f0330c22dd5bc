import {
  defineRule,
  documentedFunction,
  kindOfTag,
  isRespelling,
  nearest,
  type DocTag,
  type FunctionInfo,
  type Node,
  type Report,
} from '../../rule.ts';
import { compareKeys, exactParams, listsKeys } from './exact-params.ts';
import {
  paramDocsOf,
  FLAG,
  isExempt,
  optionsIn,
  schemaWith,
  type FunctionOptions,
} from './function-options.ts';
import { contradictsDefault, mentionsAsOther } from './param-evidence.ts';
import { isCited, meansAnother } from './param-wording.ts';

export default defineRule({
  summary: 'Reports `@param options.key` when the parameter has no such key.',
  fixable: 'both',
  advisory: true,
  comparesCode: true,
  scopes: ['comment'],
  options: {
    checkDestructuredParams: { allowedValues: [true], schema: schemaWith({ exact: FLAG }) },
  },

  check(comment, err, { value }) {
    const options = optionsIn(value);
    const fn = comment.find(kindOfTag(options.tag ?? 'param')) && documentedFunction(comment);
    if (!fn) return;
    if (options.exact) return compareExactly(fn, options, err);
    const docs = paramDocsOf(fn, options);
    const reported = new Set<string>();

    for (const doc of docs) {
      const binding = doc.path === '' ? undefined : doc.binding;
      if (!binding || binding.found) continue;
      if (isExempt(fn, options, ['otherSymbols'])) return;
      // The whole object can still be reached, or the tags are for other signatures.
      if (fn.readsArguments || fn.overloads.some(({ body }) => !body)) return;

      const { key, keys, index } = binding;
      // `forwardRef` takes this prop itself.
      if (fn.wrapper && key === 'ref') continue;
      const owner = doc.root + doc.path.slice(0, index - 1);
      // The tags of a stale key's own keys add nothing to the first.
      if (reported.has(`${owner}.${key}`)) continue;
      reported.add(`${owner}.${key}`);

      const under = (name: string): typeof docs =>
        docs.filter((it) => `${it.root}${it.path}.`.startsWith(`${owner}.${name}.`));
      const free = [...keys.keys()].filter((name) => under(name).length === 0);
      const alike = free.filter((name) => isRespelling(key, name));
      const meant = alike[0] ?? nearest(key, free);
      const spanIn = ({ tag }: typeof doc): { start: number; end: number } => {
        const start = tag.name!.start + tag.name!.value.indexOf(owner) + owner.length + 1;
        return { start, end: start + key.length };
      };
      const fix =
        meant === undefined
          ? undefined
          : {
              title: `Rename \`${key}\` to \`${meant}\``,
              safe: alike.length === 1 && fitsKey(doc.tag, key, meant, keys.get(meant)),
              edits: under(key).map((it) => ({ ...spanIn(it), text: meant })),
            };
      const hint = meant ? `; did you mean \`${meant}\`?` : '';
      const isByPattern = binding.listedBy === 'pattern';
      const report = isByPattern && !fn.wrapper ? err : err.advisory;
      report(
        isByPattern
          ? `\`${key}\` is not a key that ${fn.label} destructures from \`${owner}\`${hint}`
          : `\`${key}\` is not a key of the type of \`${owner}\`${hint}`,
        { at: spanIn(doc), related: isByPattern ? doc.param?.binding : doc.param?.annotation },
        fix,
      );
    }
  },
});

/** Holds the tags to just the keys that the signature lists, so that none is missing either. */
function compareExactly(fn: FunctionInfo, options: FunctionOptions, err: Report): void {
  if (fn.wrapper || !fn.params.some(listsKeys) || isExempt(fn, options, ['otherSymbols'])) return;
  const docs = exactParams(fn, options);
  for (const [index, root] of docs.filter(({ isRoot }) => isRoot).entries()) {
    const param = fn.params[index];
    if (!param) return;
    const { missing, surplus } = compareKeys(param, root, docs);
    for (const { name, owner } of missing)
      err(`\`${name}\` of ${fn.label} has no \`@param\``, owner.tag.name ?? owner.tag);
    for (const { name, tag } of surplus)
      err(`\`${name}\` is not a key in the signature of ${fn.label}`, tag.name);
  }
}

/** Whether the rest of the comment would be true of a key with this name and default. */
function fitsKey(tag: DocTag, old: string, name: string, preset: Node | undefined): boolean {
  if (meansAnother(tag, old, name) || isCited(tag, old, name)) return false;
  return !mentionsAsOther(tag, name) && !(preset && contradictsDefault(tag, preset));
}
