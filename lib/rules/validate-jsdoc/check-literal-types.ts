import {
  annotationOf,
  attachmentOf,
  defineRule,
  documentedFunction,
  isPrimitive,
  keyName,
  mayOverlap,
  parseExpression,
  sortsOf,
  sortsOfValue,
  valueIn,
  type DocTag,
  type DocType,
  type Node,
  type Sort,
} from '../../rule.ts';
import { checkAsClosure } from './closure-literals.ts';

const TYPING_TAGS = [
  'type',
  'constant',
  'define',
  'member',
  'private',
  'protected',
  'public',
  'package',
];

export default defineRule({
  summary: 'Defaults and initial values fit their documented types.',
  advisory: true,
  scopes: ['comment'],
  options: { checkLiteralTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, index, file }) {
    /** Null and undefined stand for "not yet" or "not given", and few types spell them out. */
    function excludes(type: DocType, node: Node | undefined): boolean {
      const sorts = node && type.valid ? sortsOfValue(node, doc) : [];
      if (sorts.every(({ kind }) => /^(?:unknown|null|undefined|function)$/.test(kind)))
        return false;
      if (node?.type === 'ObjectExpression' && node.properties.some(isDescriptorKey)) return false;
      // Only a primitive or an array is worth a look into another file.
      const isPlain = sorts.every((it) => isPrimitive(it) || it.kind === 'array');
      const own = type.variable ? [] : sortsOf(type, doc, isPlain ? index : undefined);
      // In place of a callback, `false` is another way to say so.
      if (sorts[0]!.constant === false && own.some(({ kind }) => kind === 'function')) return false;
      const elements = sorts[0]!.of?.map((it): Sort[] => [{ kind: 'array', of: [it] }]) ?? [];
      return [sorts, ...elements].some((it) => !mayOverlap(own, it));
    }
    function compare(
      type: DocType | undefined,
      subject: string,
      node: Node | undefined,
      text?: string,
    ): void {
      if (!type || !excludes(type, node)) return;
      const shown = text ?? file.getText(node!).replace(/\s+/g, ' ');
      const brief = shown.length > 40 ? `${shown.slice(0, 40)}…` : shown;
      err.advisory(`${subject} is \`${brief}\`, but the type says \`${type.value}\``, type);
    }
    function compareWritten({ type, name, default: written }: DocTag): void {
      // A string's quotes are often left out.
      if (
        written === undefined ||
        !name ||
        (type?.admits({ kind: 'string' }, { loose: true }) && /^[\w.-]+$/.test(written))
      )
        return;
      compare(type, `The default of \`${name.value}\``, parseExpression(written), written);
    }

    const fn = doc.find('param', 'returns') && documentedFunction(doc);
    if (fn?.ownsComment && value === true && !fn.wrapper) {
      checkAsClosure(fn, doc, err);
    } else if (fn?.ownsComment) {
      for (const { tag, binding } of fn.paramDocs) {
        const preset = binding?.found ? binding.default : undefined;
        // Where the code has a type too, the tag is held to that.
        if (!tag.name || (binding?.found && binding.annotation)) continue;
        if (preset) compare(tag.type, `The default of \`${tag.name.value}\``, preset);
        else compareWritten(tag);
      }
    }
    doc.findAll('property').forEach(compareWritten);

    const type = doc.findAll(...TYPING_TAGS).find((tag) => tag.type)?.type;
    const holder = type && attachmentOf(doc).nodes.at(-1);
    if (
      !holder ||
      doc.find('name', 'enum', 'typedef') ||
      annotationOf('id' in holder && holder.id ? holder.id : holder)
    )
      return;
    compare(type, 'The value', valueIn(holder));
  },
});

/** Above `{ get() {} }` or `{ default: 1 }`, the type is that of the property which it describes. */
function isDescriptorKey(property: Node): boolean {
  return 'key' in property && /^(?:get|set|value|default|type)$/.test(keyName(property.key) ?? '');
}
