import {
  attachmentOf,
  defineRule,
  documentedFunction,
  type DocTag,
  type DocType,
  type Edit,
  type Node,
} from '../../rule.ts';
import { isAboveCode, isPicked, ONLY_CONTEXTS } from './contexts.ts';
import { optionsIn } from './function-options.ts';
import { standsAlone } from './tag-forms.ts';

export default defineRule({
  summary: 'Disallows types in `@param` and `@returns`.',
  fixable: 'both',
  scopes: ['comment'],
  options: { disallowTypes: { allowedValues: [true, 'signatures'], schema: ONLY_CONTEXTS } },

  check(doc, err, { value }) {
    for (const tag of doc.tags) {
      const { id, kind, type } = tag;
      if (!type?.closed || (kind !== 'param' && kind !== 'returns' && kind !== 'property'))
        continue;
      // Braces after the name may be meant as prose, which a fix must keep.
      if (tag.typeFollowsName) continue;
      const { nodes } = attachmentOf(doc);
      const isOnClass =
        value !== 'signatures' && nodes.some((node) => node.type === 'ClassDeclaration');
      if ((kind === 'property' && !isOnClass) || !standsAlone(tag)) continue;
      // In a `@callback`, the tag is the only place for the type, so it takes a value of its own.
      const isVirtual = value === 'signatures' && doc.find('callback', 'function');
      const { contexts } = optionsIn(value);
      const isWanted = contexts
        ? isPicked(doc, contexts)
        : isVirtual || (isAboveCode(doc) && (isOnClass || nodes.some(isSignature)));
      if (!isWanted) continue;
      err(`\`@${id}\` has a type; give types only in the code`, type, {
        title: 'Remove the type',
        safe: isAnnotated(tag),
        edits: removal(tag, type),
      });
    }
  },
});

function isSignature({ type }: Node): boolean {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|TSDeclareFunction|TSMethodSignature)$/.test(
    type,
  );
}

/** Whether the code gives the type too, so that the tag is not its only record. */
function isAnnotated(tag: DocTag): boolean {
  const fn = documentedFunction(tag.doc);
  if (!fn?.ownsComment) return false;
  if (tag.kind === 'returns') return Boolean(fn.returnAnnotation);
  const binding = fn.paramDocs.find((it) => it.tag === tag)?.binding;
  return Boolean(binding?.found && binding.annotation);
}

/** Takes the braces with the space on one side of them. */
function removal(tag: DocTag, type: DocType): Edit {
  const { source, start } = tag;
  const open = source.indexOf('{');
  const close = source.indexOf('}', type.end - start) + 1;
  const before = /[ \t]*$/.exec(source.slice(0, open))!.index;
  const after = /^[ \t]*/.exec(source.slice(close))![0].length;
  const isGlued = after === 0 && /\S/.test(source.charAt(close));
  if (before > tag.id.length + 1 || isGlued)
    return { start: start + open, end: start + close + after, text: '' };
  return { start: start + before, end: start + close, text: '' };
}
