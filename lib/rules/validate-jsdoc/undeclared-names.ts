/**
 * The check `file` of the rules that look names up: the first part of a name must be
 * declared in its own file or be a global. Nothing is asked of the rest, and no other file is read.
 * @module
 */
import {
  attachmentOf,
  describeFunction,
  isClass,
  isFunction,
  isGlobal,
  keyName,
  memo,
  resolveName,
  type Context,
  type DocComment,
  type JsFile,
  type LookupOptions,
  type Missing,
  type Node,
} from '../../rule.ts';
import { configureNames } from './missing-names.ts';
import { wordAfterType } from './name-syntax.ts';

/** The check `project` finds all that is sure to be wrong, so `file` runs only where it is named alone. */
export const LOOKUP_CHECKS = ['project', 'file'];

export function isInFile({ checks }: Context): boolean {
  return !checks.has('project');
}

/** Looks a name up, and gives it only if the check and the option ask for it to be reported. */
export type Lookup = (
  context: Context,
  name: string,
  from: DocComment,
  options?: LookupOptions,
) => Missing | undefined;

const DEFINING = new Set(
  `alias callback class const constant constructor constructs enum event exports external
  func function host interface member method mixin module name namespace typedef var`.split(/\s+/),
);
/** Any other name, such as `Bell#ring` or `module:tower`, is for a documentation tool to resolve. */
const DOTTED_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*$/u;
const KEYWORD = /^(?:arguments|const|false|true)$/;
const INFORMAL = /^(?:Any|Integer|Void)$/;

/** Whether a name is global. An informal spelling is understood, but nothing declares it. */
export function isPredeclared(name: string): boolean {
  return isGlobal(name) && !INFORMAL.test(name);
}

export function configureLookup(option: Parameters<typeof configureNames>[0]): Lookup {
  const findInProject = configureNames(option);
  const { globals = [] } = typeof option === 'object' ? option : {};
  return (context, written, from, options) => {
    if (!isInFile(context)) return findInProject(context.index, written, from, options);
    const name = undeclaredRoot(written, from, globals, context.file, options?.link);
    return name === undefined ? undefined : { status: 'missing', what: 'name', name };
  };
}

/** The names that a file's tags define, and those of its `global` comments. */
const namesInComments = memo((file: JsFile) => {
  const names = new Set<string>();
  for (const { value, jsdoc } of file.getComments()) {
    if (/^\s*globals?\s/.test(value)) for (const name of value.match(/[\w$]+/g)!) names.add(name);
    for (const tag of jsdoc?.tags ?? [])
      if (DEFINING.has(tag.id)) names.add(wordAfterType(tag).text);
  }
  return names;
});

/** Gives the first part of a name if nothing declares it. A link may also name a member. */
function undeclaredRoot(
  name: string,
  doc: DocComment,
  globals: readonly string[],
  file: JsFile,
  isLink = false,
): string | undefined {
  const dot = name.indexOf('.');
  const root = dot === -1 ? name : name.slice(0, dot);
  if (isPredeclared(root) || isInScope(root, doc, file)) return undefined;
  if (KEYWORD.test(root) || !DOTTED_NAME.test(name)) return undefined;
  const listed = namesInComments(file);
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
    const path = name.slice(0, end);
    if (listed.has(path) || globals.includes(path)) return undefined;
  }
  if (isLink && isMemberAround(root, doc)) return undefined;
  return isDeclaredInside(root, doc) ? undefined : root;
}

/** What one comment has found to be imported or defined for the whole file, the others need not look up. */
const fileWideNames = memo<JsFile, Set<string>>(() => new Set());

function isInScope(name: string, doc: DocComment, file: JsFile): boolean {
  const known = fileWideNames(file);
  if (known.has(name)) return true;
  const [declaration] = resolveName(name, doc);
  if (declaration?.kind === 'import' || (declaration?.kind === 'type' && declaration.tag))
    known.add(name);
  return declaration !== undefined;
}

/** A function's comment may name what its body declares. */
function isDeclaredInside(name: string, doc: DocComment): boolean {
  const node = attachmentOf(doc).nodes.at(-1);
  const body = isFunction(node) ? describeFunction(node).body : null;
  if (body?.type !== 'BlockStatement') return false;
  const declarations = body.body.flatMap((it): Node[] =>
    it.type === 'VariableDeclaration' ? it.declarations : [it],
  );
  return declarations.some(
    (it) => 'id' in it && it.id?.type === 'Identifier' && it.id.name === name,
  );
}

/** Whether the class or the interface that a comment documents, or is in, has a member of this name. */
function isMemberAround(name: string, doc: DocComment): boolean {
  const { nodes, host } = attachmentOf(doc);
  for (let node: Node | null | undefined = nodes.at(-1) ?? host; node; node = node.parent) {
    const members = isClass(node) || node.type === 'TSInterfaceDeclaration' ? node.body.body : [];
    if (members.some((member) => 'key' in member && keyName(member.key) === name)) return true;
  }
  return false;
}
