import type { DocComment } from './doc-comment.ts';

/** Whether the comment leaves its function's signature to another comment or to a type. */
export function delegatesSignature(doc: DocComment): boolean {
  const inherits = /\{@inheritdoc\b/i.test(doc.descriptionPart.source);
  return (
    inherits || doc.has('inheritdoc', 'inheritDoc', 'override', 'type', 'satisfies', 'overload')
  );
}
