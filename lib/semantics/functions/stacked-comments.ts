/**
 * Comments that give a function several signatures.
 * @module
 */
import type { DocComment } from '../../jsdoc.ts';
import { LINE_BREAK } from '../../jsdoc/location.ts';
import { declaredNameIn } from '../../source/declared-name.ts';
import { fileOfComment } from '../../source/js-file.ts';

/** The comments that stand right above this one with no code between, the nearest first. */
export function stackAbove(doc: DocComment): DocComment[] {
  const file = fileOfComment(doc);
  const stack: DocComment[] = [];
  for (let { start } = doc; ;) {
    const above = file.getCommentBefore(start)?.jsdoc;
    if (!above || /\S/.test(file.getSource().slice(above.end, start))) return stack;
    stack.push(above);
    start = above.start;
  }
}

/** Whether the tags speak of some ways to call the function, and so need not fit its code. */
export function describesOverloads(doc: DocComment): boolean {
  if (doc.has('overload', 'also')) return true;
  // JSDoc's way is one comment for each signature. They share a line, or name the same function.
  const [above] = stackAbove(doc);
  if (!above) return false;
  if (!LINE_BREAK.test(fileOfComment(doc).getText({ start: above.end, end: doc.start })))
    return true;
  const name = declaredNameIn(doc);
  return name !== undefined && name === declaredNameIn(above);
}
