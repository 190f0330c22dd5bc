import type { DocComment } from '../jsdoc.ts';
import { skipSpaceBack } from '../jsdoc/margin.ts';
import { commentBefore } from './comment-before.ts';
import type { JsFile } from './js-file.ts';

/** Whether the comment leaves its function's signature to another comment or to a type. */
export function delegatesSignature(doc: DocComment): boolean {
  const inherits = /\{@inheritdoc\b/i.test(doc.descriptionPart.source);
  return (
    inherits || doc.has('inheritdoc', 'inheritDoc', 'override', 'type', 'satisfies', 'overload')
  );
}

/** Whether the tags speak of some ways to call the function, and so need not fit its code. */
export function describesOverloads(doc: DocComment, file: JsFile): boolean {
  if (doc.has('overload', 'also')) return true;
  // JSDoc's way is one comment for each signature, each opening on the line where the last one ends.
  const previous = commentBefore(doc.start, file);
  return previous?.jsdoc?.end === skipSpaceBack(file.getSource(), doc.start);
}
