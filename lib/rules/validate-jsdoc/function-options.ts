/**
 * The options that the rules on functions share: which functions they skip, and which tags count.
 * @module
 */
import {
  attachmentOf,
  fileOf,
  isClass,
  isExport,
  kindOfTag,
  pairParamTags,
  type DocComment,
  type DocTag,
  type FunctionInfo,
  type Node,
  type ParamDoc,
} from '../../rule.ts';
import { isPicked, STRINGS } from './contexts.ts';

/** What `ignore` may list. */
const KINDS = {
  constructors: (fn) => fn.kind === 'constructor',
  getters: (fn) => fn.kind === 'get',
  setters: (fn) => fn.kind === 'set',
  generators: (fn) => fn.generator,
  placeholders: (fn) => fn.isPlaceholder,
  implementations: (fn) =>
    fn.body !== null && fn.overloads.some(({ node }) => node.type !== 'TSFunctionType'),
  signatures: ({ body, node }) => !body && node.type !== 'TSDeclareFunction',
  classSignatures: ({ node }) => node.type === 'TSEmptyBodyFunctionExpression',
  functionTypes: ({ node }) =>
    node.type === 'TSFunctionType'
      ? node.parent?.parent?.type !== 'TSPropertySignature'
      : node.type === 'TSCallSignatureDeclaration' ||
        node.type === 'TSConstructSignatureDeclaration',
  otherSymbols: (fn) => !fn.ownsComment,
  detached: isDetached,
} satisfies Record<string, (fn: FunctionInfo) => boolean>;

type FunctionKind = keyof typeof KINDS;

export interface FunctionOptions {
  readonly ignore?: readonly FunctionKind[];
  readonly exemptedBy?: readonly string[];
  readonly contexts?: readonly string[];
  readonly tag?: string;
}

export const FLAG = { type: 'boolean' } as const;
export const FUNCTION_FILTER = {
  ignore: { type: 'array', items: { enum: Object.keys(KINDS) as FunctionKind[] } },
  exemptedBy: STRINGS,
  contexts: STRINGS,
} as const;
const SHARED = { ...FUNCTION_FILTER, tag: { type: 'string' } } as const;

/** The schema of a rule's options: the shared ones, and its own. */
export function schemaWith<const Own extends object>(
  own: Own,
): { type: 'object'; properties: typeof SHARED & Own; additionalProperties: false } {
  return { type: 'object', properties: { ...SHARED, ...own }, additionalProperties: false };
}

/** The options in a rule's value, which has none if it is `true` or a word. */
export function optionsIn<Options extends object>(
  value: Options | true | string,
): Partial<Options> {
  return typeof value === 'object' ? value : NO_OPTIONS;
}

const NO_OPTIONS = {};

/** What these tags say of a class holds for its methods too. */
const CLASS_WIDE = new Set([
  'augments',
  'extends',
  'ignore',
  'implements',
  'interface',
  'override',
]);

/**
 * Whether the options exempt a function.
 * @param fn The function.
 * @param options The rule's options.
 * @param byDefault What the rule ignores if they do not say.
 */
export function isExempt(
  fn: FunctionInfo,
  { ignore, exemptedBy = [], contexts }: FunctionOptions,
  byDefault: readonly FunctionKind[] = [],
): boolean {
  if ((ignore ?? byDefault).some((kind) => KINDS[kind](fn))) return true;
  if (contexts && !(fn.doc && isPicked(fn.doc, contexts))) return true;
  if (exemptedBy.length === 0) return false;
  const exempts = ({ id, kind }: DocTag): boolean =>
    exemptedBy.includes(id) || exemptedBy.includes(kind);
  if (fn.doc?.tags.some(exempts)) return true;
  const classTags = classAround(fn.node)?.jsdoc?.tags ?? [];
  return classTags.some((tag) => CLASS_WIDE.has(tag.kind) && exempts(tag));
}

function classAround({ parent }: Node): Node | undefined {
  return !parent || isClass(parent) ? (parent ?? undefined) : classAround(parent);
}

/** The tag that a rule is called for, if its value names one. It may be the team's own. */
export function namedTag(value: FunctionOptions | true | string): string[] | undefined {
  const { tag } = optionsIn(value);
  return tag === undefined ? undefined : [tag];
}

/** Whether a tag counts: any does, unless `tag` asks for one spelling, as a word at the start of a line. */
export function counts(tag: DocTag, options: FunctionOptions): boolean {
  if (options.tag === undefined) return true;
  return tag.id === options.tag && tag.opensLine && tag.source[1 + tag.id.length] !== '{';
}

/** The tags of one kind that count. */
export function tagsOf(doc: DocComment, kind: string, options: FunctionOptions): DocTag[] {
  return options.tag === undefined
    ? doc.findAll(kind)
    : doc.tags.filter((tag) => counts(tag, options)).map((tag) => tag.readAs(kind));
}

/** Whether `tag` gives `@param` a name of the team's own. */
export function renamesParam({ tag }: FunctionOptions): boolean {
  return tag !== undefined && kindOfTag(tag) !== 'param';
}

/** The `@param` tags that count, paired with the parameters. */
export function paramDocsOf(fn: FunctionInfo, options: FunctionOptions): readonly ParamDoc[] {
  if (options.tag === undefined) return fn.paramDocs;
  return fn.doc && renamesParam(options)
    ? pairParamTags(fn, tagsOf(fn.doc, 'param', options))
    : fn.paramDocs.filter(({ tag }) => counts(tag, options));
}

/** Whether the rest of a tag's line is taken up by a tag that does not count, and so is its text. */
export function runsOn(tag: DocTag, options: FunctionOptions): boolean {
  if (options.tag === undefined) return false;
  return tag.doc.tags.find(({ start }) => start > tag.start)?.opensLine === false;
}

/** With `tag`, a tag is read as eslint-plugin-jsdoc reads it: all after the name is description. */
export function takesTypeForText(tag: DocTag, options: FunctionOptions): boolean {
  return options.tag !== undefined && tag.typeFollowsName;
}

const USUAL_OPENER = /^\/\*\*\s/;
/** One line break at most, and then only line comments and opening parentheses. */
const NO_GAP = /^[^\S\n]*(?:\n[^\S\n]*)?(?:\/\/.*[\r\n]\s*)*(?:\([\s(]*)?$/;

/** Whether the comment is written or placed so that not every tool takes it for the function's. */
function isDetached({ doc, node }: FunctionInfo): boolean {
  const host = doc && attachmentOf(doc).host;
  if (!host || !USUAL_OPENER.test(doc.source)) return true;
  if (host.start < doc.start || (isExport(host.parent) && host.type.includes('Decl'))) return true;
  const file = fileOf(node);
  // The comment of a cast around the function is nearer to it.
  const nearest = file.getCommentBefore(node.start);
  const isCast =
    nearest?.jsdoc &&
    nearest.start > doc.start &&
    NO_GAP.test(file.getText({ start: nearest.end, end: node.start }));
  return isCast || !NO_GAP.test(file.getText({ start: doc.end, end: host.start }));
}
