import type { DocComment, DocTag } from '../jsdoc.ts';
import { PARAM_TAGS } from '../jsdoc/dictionaries.ts';
import { describeFunction } from './function-info.ts';
import { memo } from './memo.ts';
import type { FunctionNode, Node } from './nodes.ts';
import { annotationOf, type Parameter } from './parameters.ts';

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

/** The root ends at a dot or a bracket. What follows it in `size:` and `done(error)` is no part of it. */
const NAME =
  /^(?:\.\.\.)?([^.[]*?)(?:(?:\[\])?(?:\.\.\.|[.,:;?]|\([^.[]*)?|((?:\[[^\]]*\])*\..+|\[.+\]))$/s;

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

/** Whether the tag stands for any number of arguments: `{...T} items` or `{T} ...items`. */
export function isVariadic(tag: DocTag): boolean {
  return tag.type?.variable === true || /^\.\.\.|\.\.\.$/.test(tag.name?.value ?? '');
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
