import type { FunctionInfo, Report } from '../../rule.ts';
import { exactParams, listsKeys, namesType, type ExactParam } from './exact-params.ts';
import type { FunctionOptions } from './function-options.ts';
import { reorder, reportStale } from './param-fixes.ts';
import { removalOf } from './removal.ts';

/**
 * Holds each `@param` to the parameter in its place, to the letter. It stops at the first fault,
 * since that puts the tags after it out of place.
 * @param fn The function.
 * @param options The rule's options.
 * @param skipsUnnamed Whether another check reports a tag that has no name.
 * @param err Reports the fault.
 */
export function compareExactly(
  fn: FunctionInfo,
  options: FunctionOptions & { readonly checkKeys?: boolean },
  skipsUnnamed: boolean,
  err: Report['advisory'],
): void {
  const docs = exactParams(fn, options);
  const seen = new Map<string, ExactParam>();
  let owner: ExactParam | undefined;
  let position = 0;

  for (const doc of docs) {
    const { tag, name } = doc;
    const first = name === '' ? undefined : seen.get(name);
    if (first) {
      const fix = {
        title: 'Remove the tag',
        // A safe fix keeps all prose.
        safe: tag.description === '' && first.tag.value.startsWith(tag.value),
        edits: removalOf(tag),
      };
      return err(`\`${name}\` is documented twice`, tag.name, fix);
    }
    seen.set(name, doc);

    if (!doc.isRoot) {
      const root = name.slice(0, name.indexOf('.')).replace(/\[\]$/, '');
      if (options.checkKeys === false || owner?.name === root) continue;
      if (doc.path === '') return err(`\`${name}\` is to be written \`${doc.root}\``, tag.name);
      return err(`\`${name}\` does not follow a \`@param\` for \`${root}\``, tag.name);
    }
    owner = doc;
    const param = fn.params[position++];
    // A destructured parameter has no name of its own, and a tag too many is for checkRedundantParams.
    if (!param?.name || param.name === name) continue;
    // An inline type spells its keys out, as a pattern does.
    if (listsKeys(param) && (options.checkKeys === false || namesType(tag))) continue;

    if (!tag.name) {
      if (skipsUnnamed && !tag.description.startsWith('-')) continue;
      return err(`\`@${tag.id}\` does not name \`${param.name}\``, tag);
    }
    if (!doc.param) return reportStale(doc, fn.paramDocs, fn, err);
    if (doc.param === param) return err(`\`${name}\` is to be written \`${param.name}\``, tag.name);
    return err(
      `\`${name}\` is documented in the place of \`${param.name}\``,
      tag.name,
      reorder(fn.paramDocs, fn),
    );
  }
}
