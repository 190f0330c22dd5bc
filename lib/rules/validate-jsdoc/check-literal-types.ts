import {
  annotationOf,
  attachmentOf,
  constantOf,
  defineRule,
  documentedFunction,
  holderOf,
  initialValueOf,
  isFunction,
  isPrimitive,
  keyName,
  mayOverlap,
  parseExpression,
  sortsOf,
  sortsOfValue,
  valueIn,
  type DocTag,
  type DocType,
  type FunctionInfo,
  type Node,
  type ParamDoc,
  type Sort,
} from '../../rule.ts';
import { checkAsClosure } from './closure-literals.ts';
import { isBlank } from './default-values.ts';
import { fallbackIn } from './fallbacks.ts';
import { defaultsOf } from './param-defaults.ts';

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

/** Null and undefined stand for "not yet" or "not given", and few types spell them out. */
const FITS_ANY_TYPE = new Set(['unknown', 'null', 'undefined']);

export default defineRule({
  summary: 'Reports defaults and initial values that do not match their documented types.',
  advisory: true,
  scopes: ['comment'],
  options: { checkLiteralTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, index, file }) {
    function excludes(type: DocType, node: Node | undefined): boolean {
      const sorts = node ? sortsOfValue(node, doc) : [];
      if (sorts.every(({ kind }) => FITS_ANY_TYPE.has(kind)) || !type.valid) return false;
      // On a member, the type may be that of what an accessor or a computed property gives.
      if (
        sorts[0]!.kind === 'function' &&
        !/^(?:VariableDeclarator|AssignmentPattern)$/.test(holderOf(node!)?.type ?? '')
      )
        return false;
      if (node?.type === 'ObjectExpression' && node.properties.some(isDescriptorKey)) return false;
      const inFile = type.variable ? [] : sortsOf(type, doc);
      const own = needsOtherFiles(inFile, sorts) ? sortsOf(type, doc, index) : inFile;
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
      // With a text, the node was parsed from the comment, and has no place in the file.
      const places = { at: type, related: text === undefined ? node : undefined };
      err.advisory(`${subject} is \`${brief}\`, but the type says \`${type.value}\``, places);
    }
    function compareWritten({ type, name, default: written }: DocTag): void {
      // A string's quotes are often left out.
      if (
        written === undefined ||
        !name ||
        (type?.admits({ kind: 'string' }, { loose: true }) &&
          !/^(?:true|false)$|^['"[{]/.test(written))
      )
        return;
      compare(type, `The default of \`${name.value}\``, parseExpression(written), written);
    }

    const fn = doc.find('param', 'returns') && documentedFunction(doc);
    if (fn?.ownsComment && value === true && !fn.wrapper) {
      checkAsClosure(fn, doc, err);
    } else if (fn?.ownsComment) {
      for (const paramDoc of fn.paramDocs) {
        const { tag, binding } = paramDoc;
        const preset = (binding?.found && binding.default) || destructuredDefault(paramDoc, fn);
        // Where the code has a type too, the tag is held to that.
        if (!tag.name || (binding?.found && binding.annotation)) continue;
        if (preset) compare(tag.type, `The default of \`${tag.name.value}\``, preset);
        else compareWritten(tag);
      }
    }
    doc.findAll('property').forEach(compareWritten);

    const members = doc.find('enum')?.type && attachmentOf(doc).nodes.at(-1);
    const list = members && valueIn(members);
    const stray =
      list?.type === 'ObjectExpression' &&
      list.properties
        .map(valueIn)
        .find((it) => it?.type === 'Literal' && excludes(doc.find('enum')!.type!, it));
    if (stray) compare(doc.find('enum')!.type, 'A member', stray);

    const type = doc.findAll(...TYPING_TAGS).find((tag) => tag.type)?.type;
    const last = type && attachmentOf(doc).nodes.at(-1);
    const holder =
      isFunction(last) &&
      !doc.find('param', 'returns') &&
      holderOf(last)?.type === 'VariableDeclarator'
        ? holderOf(last)
        : last;
    if (
      !holder ||
      doc.find('name', 'enum', 'typedef') ||
      annotationOf('id' in holder && holder.id ? holder.id : holder)
    )
      return;
    const given = valueIn(holder);
    const fallback = given && fallbackIn(given)?.value;
    // An empty fallback only says "not given".
    if (fallback && !isBlank(constantOf(fallback))) compare(type, 'The default', fallback);
    else compare(type, 'The value', given && constantBehind(given));
  },
});

/** Only a primitive or an array is worth a look into another file, and only if that can decide. */
function needsOtherFiles(type: Sort[], value: Sort[]): boolean {
  if (type.length === 0 || !value.every((it) => isPrimitive(it) || it.kind === 'array'))
    return false;
  const fits = type.some((it) => it.kind !== 'unknown' && mayOverlap([it], value));
  return !fits || Boolean(value[0]!.of?.length);
}

/** The literal that a constant holds, unless that has a type of its own; or else the expression itself. */
function constantBehind(node: Node): Node {
  const value = initialValueOf(node);
  const declaration = value.parent?.parent;
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  return value.type === 'Literal' && isConstant && !value.parent!.jsdoc?.find('type')
    ? value
    : node;
}

/** The default that the body gives to an option, as in `const { size = 3 } = options`. */
function destructuredDefault({ param, path, tag }: ParamDoc, fn: FunctionInfo): Node | undefined {
  if (!tag.type || !param?.name || !/^[^[]+$/.test(path)) return undefined;
  return defaultsOf(fn, param, path.split('.').slice(1)).find((it) => it?.siblings)?.value;
}

/** Above `{ get() {} }` or `{ default: 1 }`, the type is that of the property which it describes. */
function isDescriptorKey(property: Node): boolean {
  return 'key' in property && /^(?:get|set|value|default|type)$/.test(keyName(property.key) ?? '');
}
