import { countBelow } from '../jsdoc/location.ts';
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import type { Comment } from './nodes.ts';

const commentEndsOf = memo((file: JsFile) => file.getComments().map(({ end }) => end));

/** The last comment that ends at or before an offset. */
export function commentBefore(offset: number, file: JsFile): Comment | undefined {
  return file.getComments()[countBelow(commentEndsOf(file), offset + 1) - 1];
}
