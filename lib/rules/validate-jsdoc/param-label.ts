import type { DocTag } from '../../rule.ts';

/** What a message calls the thing that a `@param` tag speaks of. */
export function labelOf(tag: DocTag): string {
  return tag.name ? `\`${tag.name.value}\`` : `this \`@${tag.id}\``;
}
