import type { DocComment, DocTag } from '../jsdoc.ts';
import { PARAM_TAGS } from '../jsdoc/dictionaries.ts';
import { describeFunction, type FunctionInfo } from './function-info.ts';
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import { namesakesOf } from './namesakes.ts';
import type { FunctionNode, Node } from './nodes.ts';
import { annotationOf, namesIn, type Parameter } from './parameters.ts';

/** One `@param` tag, and what it speaks of. */
export interface ParamDoc {
  readonly tag: DocTag;
  /** `options` in `options.size`; `rest` in `...rest`. Empty when the tag has no name. */
  readonly root: string;
  /** What follows the root: `.size` in `options.size`. Empty for a parameter itself. */
  readonly path: string;
  /** The parameter with that name, or else the destructured one in that position. */
  readonly param: Parameter | undefined;
}

/** The root ends at a dot or a bracket. Punctuation after a name, as in `size:`, is no part of it. */
const NAME = /^(?:\.\.\.)?([^.[]*?)(?:(?:\[\])?(?:\.\.\.|[.,:;?])?|((?:\[[^\]]*\])*\..+|\[.+\]))$/s;

/** Pairs the `@param` tags of a function's comment with its parameters. */
export const paramDocsOf = memo(pair);

function pair(node: FunctionNode & { jsdoc: DocComment }): readonly ParamDoc[] {
  const { params } = describeFunction(node);
  const byRoot = new Map(params.map((param) => [param.name, param]));
  const docs: ParamDoc[] = [];
  let next = 0;

  for (const tag of node.jsdoc.getTags(PARAM_TAGS)) {
    const written = tag.name?.value ?? '';
    const [, root = written, path = ''] = NAME.exec(written) ?? [];
    if (root === 'this') continue;

    let param = root === '' ? undefined : byRoot.get(root);
    if (!param && params[next] && params[next]!.name === undefined) {
      param = params[next]!;
      byRoot.set(root, param);
    }
    if (param) next = Math.max(next, params.indexOf(param) + 1);
    else if (path === '') next++;
    docs.push({ tag, root, path, param });
  }
  return docs;
}

/** Whether a tag that names no parameter may all the same describe something the function takes. */
export function mayTakeMore(
  fn: FunctionInfo,
  doc: ParamDoc,
  docs: readonly ParamDoc[],
  file: JsFile,
): boolean {
  const { params } = fn;
  const isDocumented = (param: Parameter): boolean => docs.some((other) => other.param === param);
  const roots = docs.filter(({ path }) => path === '');
  // Tags for the items of a rest parameter. One lone variadic tag is the parameter's own, misnamed.
  if (params.at(-1)?.rest && !isDocumented(params.at(-1)!)) {
    const items = roots.slice(roots.findLastIndex(({ param }) => param) + 1);
    const isOwn = items.length === 1 && doc.tag.type?.variable === true;
    if (items.includes(doc) && !isOwn) return true;
  }
  // A stub need not spell out the parameters that it ignores.
  if (roots.indexOf(doc) >= params.length && (fn.isEmpty || fn.onlyThrows)) return true;
  // The parameter is there for callers and subclasses, but commented out as unused.
  const header = file.getSource().slice(fn.node.start, fn.body?.start ?? fn.node.end);
  const remarks = header.match(/\/\*[^]*?\*\/|\/\/.*/g) ?? [];
  if (remarks.some((remark) => remark.split(/[^\w$]+/).includes(doc.root))) return true;
  // `_size` is `size`, marked as unused.
  const overloads = namesakesOf(fn.node).flatMap((node) => describeFunction(node).params);
  const names = overloads.flatMap(({ binding }) => namesIn(binding));
  return names.includes(doc.root) || names.includes(`_${doc.root}`) || fn.readsArguments;
}

/** Whether TypeScript or Flow gives the type of what a `@param` tag speaks of. */
export function isAnnotated(node: FunctionNode & { jsdoc: DocComment }, tag: DocTag): boolean {
  const fn = describeFunction(node);
  const param = paramDocsOf(node).find((doc) => doc.tag === tag)?.param;
  // A tag that matches no parameter is wrong in its name, and not also in its type.
  const params: readonly Node[] = node.params;
  if (!param)
    return fn.typedByHolder || params.some(annotationOf) || fn.params.some((it) => it.annotation);
  // Only in a TypeScript tree has a binding this key, and there a default gives the type.
  const inferred = param.default !== undefined && 'typeAnnotation' in param.binding;
  return fn.typedByHolder || param.annotation !== undefined || inferred;
}

/** What a message calls the thing that a `@param` tag speaks of. */
export function subjectOf(tag: DocTag): string {
  return tag.name ? `\`${tag.name.value}\`` : `this \`@${tag.id}\``;
}
