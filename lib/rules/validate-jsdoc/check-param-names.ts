import {
  defineRule,
  documentedFunction,
  kindOfTag,
  type FunctionInfo,
  type ParamDoc,
  type Report,
  type Span,
} from '../../rule.ts';
import { spanOver } from './evidence.ts';
import { checkExactNames } from './exact-names.ts';
import { paramDocsOf, FLAG, isExempt, optionsIn, schemaWith } from './function-options.ts';
import { reorder, reportStale } from './param-fixes.ts';

export default defineRule({
  summary: 'Reports `@param` tags that have the wrong name or are out of order.',
  fixable: 'both',
  advisory: true,
  comparesCode: true,
  scopes: ['comment'],
  checks: ['match', 'unnamed'],
  options: {
    checkParamNames: {
      allowedValues: [true, 'onlyWrong'],
      schema: schemaWith({ exact: FLAG, checkKeys: FLAG }),
    },
  },

  check(doc, report, { value, checks }) {
    const options = optionsIn(value);
    const fn = doc.find(kindOfTag(options.tag ?? 'param')) && documentedFunction(doc);
    // jscs looks into no wrapper.
    if (!fn || (fn.wrapper && value !== 'onlyWrong')) return;
    const err = fn.wrapper ? report.advisory : report;
    if (options.exact) return checkExactNames(fn, options, checks, err);
    const docs = paramDocsOf(fn, options);
    const isExact = docs.every(({ param, position }) => param && param === fn.params[position]);
    if (isExact || isExempt(fn, options, ['otherSymbols'])) return;
    // Where several signatures share the tags, a position means nothing.
    const isShared = (doc: ParamDoc): boolean => !doc.param && fn.takesElsewhere(doc.root);
    if (
      value !== 'onlyWrong' &&
      fn.overloads.length === 0 &&
      !(fn.returnAnnotation && docs.some(isShared))
    ) {
      compareByPosition(docs, fn, checks, err);
    } else if (checks.has('match')) {
      compareByName(docs, fn, err);
    }
  },
});

/** As jscs does: the first tag is for the first parameter, and so on. */
function compareByPosition(
  docs: readonly ParamDoc[],
  fn: FunctionInfo,
  checks: ReadonlySet<string>,
  err: Report['advisory'],
): void {
  const roots = docs.filter(({ path }) => path === '');
  const misplaced = new Set<string | undefined>();
  let owner: ParamDoc | undefined;
  let position = 0;

  for (const doc of docs) {
    const { tag, root, path } = doc;
    if (path !== '') {
      if (owner?.root === root || !checks.has('match')) continue;
      err(`\`${tag.name!.value}\` does not follow a \`@param\` for \`${root}\``, {
        at: tag.name,
        related: null,
      });
      continue;
    }
    owner = doc;
    const param = fn.params[position++];
    // A destructured parameter has no name of its own, so any will do.
    if (param && !param.name) continue;

    if (!tag.name) {
      if (checks.has('unnamed')) err(`\`@${tag.id}\` has no name`, tag);
    } else if (!checks.has('match') || !param || root === param.name || misplaced.has(root)) {
      continue; // A tag too many is for checkRedundantParams.
    } else if (!doc.param) {
      // Several tags may describe what one rest parameter gathers.
      if (!param.rest || position === roots.length) reportStale(doc, docs, fn, err);
    } else {
      // Two tags that have changed places are one problem.
      misplaced.add(root).add(roots.find((other) => other.param === param)?.root);
      const message = `\`${root}\` is documented in the position of \`${param.name}\``;
      err(message, { at: tag.name, related: param.node }, reorder(docs, fn));
    }
  }
}

/** Lets a comment leave parameters out. */
function compareByName(docs: readonly ParamDoc[], fn: FunctionInfo, err: Report['advisory']): void {
  const seen = new Map<string, Span>();
  const stale = new Set<string>();
  let furthest: ParamDoc | undefined;
  let ordered = true;

  for (const doc of docs) {
    const { tag, root, path, param } = doc;
    if (!tag.name || tag.type?.closed === false) continue;
    if (seen.has(root + path)) {
      err(`\`${root}${path}\` is documented twice`, {
        at: tag.name,
        related: seen.get(root + path),
      });
    } else if (!param) {
      // The tags of a stale parameter's properties add nothing to its own.
      if (!seen.has(root) && !stale.has(root) && !fn.mayTake(doc)) {
        stale.add(root);
        reportStale(doc, docs, fn, err);
      }
    } else if (path === '' && param.name) {
      if (!furthest || fn.params.indexOf(param) > fn.params.indexOf(furthest.param!)) {
        furthest = doc;
      } else if (ordered && !fn.overloads.some((it) => comesBefore(furthest!.root, root, it))) {
        ordered = false;
        const message = `\`${root}\` comes before \`${furthest.root}\` in ${fn.label}, but is documented after it`;
        err(
          message,
          { at: tag.name, related: spanOver([param.node, furthest.param!.node]) },
          reorder(docs, fn),
        );
      }
    }
    seen.set(root + path, tag.name);
  }
}

function comesBefore(first: string, second: string, { params }: FunctionInfo): boolean {
  const names = params.map(({ name }) => name);
  return names.includes(first) && names.indexOf(first) < names.indexOf(second);
}
