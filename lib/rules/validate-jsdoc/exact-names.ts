import type { DocTag, FunctionInfo, Report } from '../../rule.ts';
import { exactParams, listsKeys, namesType, type ExactParam } from './exact-params.ts';
import { isExempt, type FunctionOptions } from './function-options.ts';
import { reorder, reportStale } from './param-fixes.ts';
import { removalOf } from './removal.ts';

type Options = FunctionOptions & { readonly checkKeys?: boolean };

/** The checks of check-param-names under `exact`. */
export function checkExactNames(
  fn: FunctionInfo,
  options: Options,
  checks: ReadonlySet<string>,
  err: Report['advisory'],
): void {
  const docs = exactParams(fn, options);
  const isRight = docs.every(({ name }, index) => name === fn.params[index]?.name);
  if (isRight || isExempt(fn, options, ['otherSymbols'])) return;

  const unnamed = checks.has('unnamed') ? docs.filter(({ tag }) => isUnnamed(tag)) : [];
  for (const { tag } of unnamed) err(`\`@${tag.id}\` has no name`, tag);
  if (checks.has('match') && unnamed.length === 0) compareExactly(docs, fn, options, err);
}

/** In `@param {string} - The tone`, the hyphen stands for the name. */
function isUnnamed({ name, description }: DocTag): boolean {
  return !name && !description.startsWith('-');
}

/** Stops at the first fault, since that puts the tags after it out of place. */
function compareExactly(
  docs: readonly ExactParam[],
  fn: FunctionInfo,
  options: Options,
  err: Report['advisory'],
): void {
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
      if (doc.path === '') return err(`\`${name}\` must be written as \`${doc.root}\``, tag.name);
      return err(`\`${name}\` does not follow a \`@param\` for \`${root}\``, tag.name);
    }
    owner = doc;
    const param = fn.params[position++];
    // A destructured parameter has no name of its own, and a tag too many is for checkRedundantParams.
    if (!param?.name || param.name === name) continue;
    // An inline type spells its keys out, as a pattern does.
    if (listsKeys(param) && (options.checkKeys === false || namesType(tag))) continue;

    if (!tag.name) return err(`\`@${tag.id}\` does not name \`${param.name}\``, tag);
    if (!doc.param) return reportStale(doc, fn.paramDocs, fn, err);
    if (doc.param === param)
      return err(`\`${name}\` must be written as \`${param.name}\``, tag.name);
    return err(
      `\`${name}\` is documented in the position of \`${param.name}\``,
      tag.name,
      reorder(fn.paramDocs, fn),
    );
  }
}
