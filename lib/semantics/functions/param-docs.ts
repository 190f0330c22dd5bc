import type { DocTag } from '../../jsdoc.ts';
import { memo } from '../../source/memo.ts';
import type { Node } from '../../source/nodes.ts';
import type { FunctionInfo } from './function-info.ts';
import { bindingOf, type Binding } from './param-bindings.ts';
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
  /** Where its name leads in the signature, if the signature tells. */
  readonly binding: Binding | undefined;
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

const PLAIN_NAME = /^[\w$]*$/;

/** As Javadoc has it: `@param <T> The type of the items.` */
const TYPE_PARAMETER = /^@param\s+<[A-Z]\w*>/;

/** The parameter that a tag names, and the keys after it. */
export function splitParamName({ name }: DocTag): Pick<ParamDoc, 'root' | 'path'> {
  const written = name?.value ?? '';
  const match = PLAIN_NAME.test(written) ? null : NAME.exec(written);
  return { root: match?.[1] ?? written, path: match?.[2] ?? '' };
}

/** Pairs the `@param` tags of a function's comment with its parameters. */
export function pairParamTags(
  { doc, params }: FunctionInfo,
  tags: readonly DocTag[] = doc?.findAll('param') ?? [],
): readonly ParamDoc[] {
  const docs: ParamDoc[] = [];
  if (tags.length === 0) return docs;
  const byRoot = new Map<string | undefined, Parameter>();
  for (const param of params) byRoot.set(param.name, param);
  let next = 0;
  let roots = 0;
  let anchor: ParamDoc | undefined;

  for (const tag of tags) {
    const { root, path } = splitParamName(tag);
    if (root === 'this' || (!byRoot.has(root) && TYPE_PARAMETER.test(tag.source))) continue;

    let param = root === '' ? undefined : byRoot.get(root);
    if (!param && params[next] && params[next]!.name === undefined) {
      param = params[next]!;
      byRoot.set(root, param);
    }
    if (param) next = Math.max(next, params.indexOf(param) + 1);
    else if (path === '') next++;
    const binding = param && bindingOf(param, root, path);
    docs.push({ tag, root, path, param, binding, position: path === '' ? roots++ : -1, anchor });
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

/** Whether TypeScript or Flow gives the type of what a `@param` tag speaks of. */
export function isAnnotated(fn: FunctionInfo, tag: DocTag): boolean {
  const param = docsByTag(fn.paramDocs).get(tag)?.param;
  // A tag that matches no parameter is wrong in its name, and not also in its type.
  const params: readonly Node[] = fn.node.params;
  if (!param)
    return fn.typedByHolder || params.some(annotationOf) || fn.params.some((it) => it.annotation);
  // Only in a TypeScript tree has a binding this key, and there a default gives the type.
  const inferred = param.default !== undefined && 'typeAnnotation' in param.binding;
  return (
    fn.typedByHolder || (param.annotation ?? annotationOf(param.node)) !== undefined || inferred
  );
}

/** The one parameter that is left for a tag, going by the tags around it. */
export function paramInPlaceOf(
  { anchor, path }: ParamDoc,
  { paramDocs, params }: FunctionInfo,
): Parameter | undefined {
  const { roots, nextAnchor, documented } = layoutOf(paramDocs);
  const after = nextAnchor.get(anchor);
  const isAlone = (after?.position ?? roots.length) - (anchor?.position ?? -1) === 2;
  if (path !== '' || !isAlone) return undefined;
  const from = anchor ? params.indexOf(anchor.param!) + 1 : 0;
  const to = after ? params.indexOf(after.param!) : params.length;
  const left = params.slice(from, to).filter((it) => !documented.has(it) && it.name !== undefined);
  return left.length === 1 ? left[0] : undefined;
}
