/**
 * How a comment stands to the signature below it.
 * @module
 */
import type { DocComment } from '../jsdoc.ts';
import { LINE_BREAK } from '../jsdoc/location.ts';
import { commentBefore } from './comment-before.ts';
import { nameOf } from './function-name.ts';
import type { JsFile } from './js-file.ts';
import type { FunctionNode } from './nodes.ts';

const NAMING_TAGS = ['function', 'func', 'method', 'name', 'class', 'constructor', 'member', 'var'];

/** Whether the comment leaves its function's signature to another comment or to a type. */
export function delegatesSignature(doc: DocComment): boolean {
  const inherits = /\{@inheritdoc\b/i.test(doc.descriptionPart.source);
  return (
    inherits || doc.has('inheritdoc', 'inheritDoc', 'override', 'type', 'satisfies', 'overload')
  );
}

/** The last part of the name that a tag such as `@method` or `@name` gives. */
export function declaredNameIn(doc: DocComment): string | undefined {
  const written = doc.getTags(NAMING_TAGS).find(({ name }) => name)?.name!.value;
  return written && /([\p{ID_Continue}$]+)\W*$/u.exec(written.replace(/[(<].*/, ''))?.[1];
}

/** Whether the comment gives a name that is not the function's, however that is marked private. */
export function namesAnother(doc: DocComment, node: FunctionNode): boolean {
  const declared = declaredNameIn(doc);
  if (declared === undefined || doc.has('constructs', 'alias')) return false;
  const bare = (name: string): string => name.replace(/^[#_]+|_+$/g, '').toLowerCase();
  const own = 'id' in node && node.id ? node.id.name : undefined;
  const names = [nameOf(node)?.value, own].flatMap((name) => (name ? bare(name) : []));
  // `function hashGet` with `@name get` is that method, under a name that is free in its file.
  const affixed = (name: string): boolean =>
    name.startsWith(bare(declared)) || name.endsWith(bare(declared));
  if (node.type === 'FunctionDeclaration' && names.some(affixed)) return false;
  // What has no name of its own takes the tag's.
  return names.length > 0 && !names.includes('constructor') && !names.includes(bare(declared));
}

/** The comments that stand right above this one with no code between, the nearest first. */
export function stackAbove(doc: DocComment, file: JsFile): DocComment[] {
  const stack: DocComment[] = [];
  for (let { start } = doc; ;) {
    const above = commentBefore(start, file)?.jsdoc;
    if (!above || /\S/.test(file.getSource().slice(above.end, start))) return stack;
    stack.push(above);
    start = above.start;
  }
}

/** Whether the tags speak of some ways to call the function, and so need not fit its code. */
export function describesOverloads(doc: DocComment, file: JsFile): boolean {
  if (doc.has('overload', 'also')) return true;
  // JSDoc's way is one comment for each signature. They share a line, or name the same function.
  const [above] = stackAbove(doc, file);
  if (!above) return false;
  if (!LINE_BREAK.test(file.getSource().slice(above.end, doc.start))) return true;
  const name = declaredNameIn(doc);
  return name !== undefined && name === declaredNameIn(above);
}
