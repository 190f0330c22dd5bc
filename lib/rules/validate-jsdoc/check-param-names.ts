import type { Report } from '../../engine/errors.ts';
import { nearest } from '../../engine/nearest.ts';
import { defineRule } from '../../engine/rule.ts';
import { describeFunction, type FunctionInfo } from '../../source/function-info.ts';
import type { JsFile } from '../../source/js-file.ts';
import { outlineOf, paramDocsOf, type ParamDoc } from '../../source/param-docs.ts';
import { candidatesFor, rename, reorder, undocumented } from '../../source/param-mends.ts';
import { describesOverloads } from '../../source/signatures.ts';
import { mayTakeMore } from '../../source/unnamed-arguments.ts';

export default defineRule({
  summary: '`@param` tags name the parameters, in their order.',
  fixable: true,
  scopes: ['function'],
  documented: true,
  options: { checkParamNames: { allowedValues: [true, 'onlyWrong'] } },

  check(node, err, { value, file }) {
    if (describesOverloads(node.jsdoc, file)) return;
    if (value === true) compareByPosition(paramDocsOf(node), describeFunction(node), err);
    else compareByName(paramDocsOf(node), describeFunction(node), file, err);
  },
});

/** As jscs does: the first tag is for the first parameter, and so on. */
function compareByPosition(docs: readonly ParamDoc[], fn: FunctionInfo, err: Report): void {
  const misplaced = new Set<string | undefined>();
  let owner: ParamDoc | undefined;
  let position = 0;

  for (const doc of docs) {
    const { tag, root, path } = doc;
    if (path !== '') {
      if (owner?.root === root) continue;
      err(`\`${tag.name!.value}\` does not follow a \`@param\` for \`${root}\``, tag.name);
      continue;
    }
    owner = doc;
    const param = fn.params[position++];
    // A destructured parameter has no name of its own, so any will do.
    if (param && !param.name) continue;

    if (!tag.name) {
      err(`\`@${tag.id}\` has no name`, tag);
    } else if (!param || root === param.name || misplaced.has(root)) {
      continue; // A tag too many is for checkRedundantParams.
    } else if (!doc.param) {
      // Several tags may describe what one rest parameter gathers.
      if (!param.rest || position === outlineOf(docs).roots.length) reportStale(doc, docs, fn, err);
    } else {
      // Two tags that have changed places are one problem.
      const { roots } = outlineOf(docs);
      misplaced.add(root).add(roots.find((other) => other.param === param)?.root);
      const message = `\`${root}\` is documented in the place of \`${param.name}\``;
      err(message, tag.name, reorder(docs, fn.params));
    }
  }
}

/** Lets a comment leave parameters out. */
function compareByName(
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
  file: JsFile,
  err: Report,
): void {
  const seen = new Set<string>();
  const stale = new Set<string>();
  let furthest: ParamDoc | undefined;
  let ordered = true;

  for (const doc of docs) {
    const { tag, root, path, param } = doc;
    if (!tag.name || tag.type?.closed === false) continue;
    if (seen.has(root + path)) {
      err(`\`${root}${path}\` is documented twice`, tag.name);
    } else if (!param) {
      // The tags of a stale parameter's properties add nothing to its own.
      if (!seen.has(root) && !stale.has(root) && !mayTakeMore(fn, doc, docs, file)) {
        stale.add(root);
        reportStale(doc, docs, fn, err);
      }
    } else if (path === '' && param.name) {
      if (!furthest || fn.params.indexOf(param) > fn.params.indexOf(furthest.param!)) {
        furthest = doc;
      } else if (ordered) {
        ordered = false;
        const message = `\`${root}\` comes before \`${furthest.root}\` in ${fn.label}, but is documented after it`;
        err(message, tag.name, reorder(docs, fn.params));
      }
    }
    seen.add(root + path);
  }
}

function reportStale(
  doc: ParamDoc,
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
  err: Report,
): void {
  const { names, rivals } = candidatesFor(doc, docs, fn.params);
  const free = undocumented(docs, fn.params);
  const sure = doc.path === '' && names.length === 1 && rivals === 0 ? names[0] : undefined;
  const meant = sure ?? nearest(doc.root, free);
  const hint = meant === undefined ? '' : `; did you mean \`${meant}\`?`;
  const message = `\`${doc.root}\` is not a parameter of ${fn.label}${hint}`;
  err(message, doc.tag.name, sure === undefined ? [] : rename(doc, sure, docs));
}
