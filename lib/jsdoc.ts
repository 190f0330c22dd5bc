/**
 * What a rule sees of a doc comment. Every part knows its place, and can be given to `err`.
 *
 * ```text
 *  * Rings the bell.                               DocComment: description, tags
 *  * @param {?number} [volume=5] How loud.         DocTag: id, value, optional
 *           └──┬────┘  └─┬──┘ │  └── description
 *           DocType   DocName └───── default
 * ```
 * @module
 */
export {
  createDocCommentByCommentNode,
  DocComment,
  type CommentNode,
} from './jsdoc/doc-comment.ts';
export type { DocExample } from './jsdoc/doc-example.ts';
export { DocTag, type DocName } from './jsdoc/doc-tag.ts';
export { DocType, type TypeName } from './jsdoc/doc-type.ts';
export type { DocPart } from './jsdoc/doc-part.ts';
export { DocLocation, type Position, type Span } from './jsdoc/location.ts';
export type { MatchOptions } from './jsdoc/types/match.ts';
