import type { DocComment } from '../jsdoc.ts';
import { editDistance } from '../jsdoc/nearest.ts';
import { isRespelling } from '../jsdoc/respelling.ts';
import { nameOf } from './holders.ts';
import type { FunctionNode } from './nodes.ts';

/** The last part of the name that a tag such as `@method` or `@name` gives. */
export function declaredNameIn(doc: DocComment): string | undefined {
  const written = doc.findAll('function', 'name', 'class', 'member').find(({ name }) => name)?.name!
    .value;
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
  // Libraries that build classes from an object call one of its methods as the constructor.
  if (doc.find('class') && names.some((name) => /^init(?:iali[sz]e)?$/.test(name))) return false;
  const isTypo = (name: string): boolean =>
    isRespelling(bare(declared), name) && editDistance(bare(declared), name) === 1;
  if (names.some(isTypo)) return false;
  // What has no name of its own takes the tag's.
  return names.length > 0 && !names.includes('constructor') && !names.includes(bare(declared));
}
