import type { DocTag } from './doc-tag.ts';

/** The level that an access tag gives: `private` for both `@private` and `@access private`. */
export function accessOf(tag: DocTag): string | undefined {
  return tag.id === 'access' ? tag.name?.value : tag.id;
}
