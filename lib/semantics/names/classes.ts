/**
 * What a file shows of the classes that its types name.
 * @module
 */
import type { Class } from '@oxc-project/types';
import type { DocComment, MatchOptions } from '../../jsdoc.ts';
import { fileOfComment } from '../../source/js-file.ts';
import { isClass, isFunction } from '../../source/nodes.ts';
import { inheritsOnPlatform, isGlobal, isGlobalValue } from './globals.ts';
import { nodeAround, resolveName, valueOfPath } from './resolve.ts';

/** Global types that are often aliases or interfaces, not classes. */
const LIBRARY_TYPES =
  /^(?:Readonly|Iterable|Iterator|Async|Typed|Property|Return)|Like$|Type$|Element$|^(?:Image|Node|Thenable|Integer|Float|Any|Mixed|Bool)$/;
/** Any sign that the file's constructor functions inherit from something. */
const INHERITANCE = /inherits|extend|augments|implements|setPrototypeOf|__proto__|\.prototype\s*=/;

/**
 * The options with which `DocType.match` knows the names in a comment's types.
 * @param doc The comment.
 * @param guess Takes a bare name that nothing explains for a class, as jscs does.
 */
export function typeNamesAt(doc: DocComment, guess = false): MatchOptions {
  return {
    inherits: inheritsOnPlatform,
    isPlainClass(name) {
      const declarations = resolveName(name, doc);
      if (declarations.some(({ id }) => !id)) return false;
      const value = valueOfPath(name, nodeAround(doc));
      if (isClass(value)) return isPlain(value);
      if (!guess) return false;
      if (!value) return declarations.length === 0 && mayBeClass(name);
      const isConstructor =
        isFunction(value) && /^[A-Z]/.test(name) && !value.jsdoc?.find('interface');
      return isConstructor && !INHERITANCE.test(fileOfComment(doc).getSource());
    },
  };
}

/** Whether a class has no part in any inheritance. */
function isPlain({ superClass, implements: interfaces, jsdoc }: Class): boolean {
  return !superClass && !interfaces?.length && !jsdoc?.find('extends', 'implements', 'interface');
}

function mayBeClass(name: string): boolean {
  if (!/^[A-Z][a-z]\w*$/.test(name) || LIBRARY_TYPES.test(name)) return false;
  return isGlobalValue(name) || !isGlobal(name);
}
