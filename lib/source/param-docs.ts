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
  /** Its index among the tags with no path; -1 if it has one. */
  readonly position: number;
  /** The last anchor before it: a tag with no path that has found its parameter. */
  readonly anchor: ParamDoc | undefined;
}

/** What holds for a function's tags as a whole, so that no tag has to go through all the others. */
export interface ParamLayout {
  /** The tags with no path. */
  readonly roots: readonly ParamDoc[];
  readonly documented: ReadonlySet<Parameter | undefined>;
  /** The anchor after each anchor, and after undefined the first. */
  readonly nextAnchor: ReadonlyMap<ParamDoc | undefined, ParamDoc>;
  /** The names of the roots after the last anchor. */
  readonly trailing: ReadonlySet<string>;
}

/** The root ends at a dot or a bracket. What follows it in `size,` and `done(error)` is no part of it. */
const NAME =
  /^(?:\.\.\.)?([^.[]*?)(?:(?:\[\])?(?:\.\.\.|[.,:;?]|\([^.[]*)?|((?:\[[^\]]*\])*\..+|\[.+\]))$/s;

/** As Javadoc has it: `@param <T> The type of the items.` */
const TYPE_PARAMETER = /^@param\s+<[A-Z]\w*>/;

/** Pairs the `@param` tags of a function's comment with its parameters. */
export const paramDocsOf = memo(pair);

function pair(node: FunctionNode & { jsdoc: DocComment }): readonly ParamDoc[] {
  const { params } = describeFunction(node);
  const byRoot = new Map(params.map((param) => [param.name, param]));
  const docs: ParamDoc[] = [];
  let next = 0;
  let roots = 0;
  let anchor: ParamDoc | undefined;

  for (const tag of node.jsdoc.getTags(PARAM_TAGS)) {
    const written = tag.name?.value ?? '';
    const [, root = written, path = ''] = NAME.exec(written) ?? [];
    if (root === 'this' || (!byRoot.has(root) && TYPE_PARAMETER.test(tag.source))) continue;

    let param = root === '' ? undefined : byRoot.get(root);
    if (!param && params[next] && params[next]!.name === undefined) {
      param = params[next]!;
      byRoot.set(root, param);
    }
    if (param) next = Math.max(next, params.indexOf(param) + 1);
    else if (path === '') next++;
    docs.push({ tag, root, path, param, position: path === '' ? roots++ : -1, anchor });
    if (param && path === '') anchor = docs.at(-1);
  }
  return docs;
}

export const layoutOf = memo((docs: readonly ParamDoc[]): ParamLayout => {
  const roots = docs.filter(({ path }) => path === '');
  const anchors = roots.filter(({ param }) => param);
  return {
    roots,
    documented: new Set(anchors.map(({ param }) => param)),
    nextAnchor: new Map(anchors.map((doc) => [doc.anchor, doc])),
    trailing: new Set(roots.slice((anchors.at(-1)?.position ?? -1) + 1).map(({ root }) => root)),
  };
});

const docsByTag = memo((docs: readonly ParamDoc[]) => new Map(docs.map((doc) => [doc.tag, doc])));

/** Whether the tag stands for any number of arguments: `{...T} items` or `{T} ...items`. */
export function isVariadic(tag: DocTag): boolean {
  return tag.type?.variable === true || /^\.\.\.|\.\.\.$/.test(tag.name?.value ?? '');
}

/** Whether TypeScript or Flow gives the type of what a `@param` tag speaks of. */
export function isAnnotated(node: FunctionNode & { jsdoc: DocComment }, tag: DocTag): boolean {
  const fn = describeFunction(node);
  const param = docsByTag(paramDocsOf(node)).get(tag)?.param;
  // A tag that matches no parameter is wrong in its name, and not also in its type.
  const params: readonly Node[] = node.params;
  if (!param)
    return fn.typedByHolder || params.some(annotationOf) || fn.params.some((it) => it.annotation);
  // Only in a TypeScript tree has a binding this key, and there a default gives the type.
  const inferred = param.default !== undefined && 'typeAnnotation' in param.binding;
  return (
    fn.typedByHolder || (param.annotation ?? annotationOf(param.node)) !== undefined || inferred
  );
}

/** What a message calls the thing that a `@param` tag speaks of. */
export function subjectOf(tag: DocTag): string {
  return tag.name ? `\`${tag.name.value}\`` : `this \`@${tag.id}\``;
}
