/**
 * `@param` tags read to the letter: each has the exact name of a parameter or of one of its keys.
 * @module
 */
import {
  annotationOf,
  keyName,
  memo,
  type DocTag,
  type FunctionInfo,
  type Node,
  type ParamDoc,
  type Parameter,
} from '../../rule.ts';
import { counts, paramDocsOf, renamesParam, type FunctionOptions } from './function-options.ts';

export interface ExactParam extends ParamDoc {
  /** The whole name as it is written, such as `size,` or `options.size`, but for its quotes. */
  readonly name: string;
  /** Whether it is the tag of a parameter, and not of a key. */
  readonly isRoot: boolean;
}

/** The tags that count, each with its name. */
export function exactParams(fn: FunctionInfo, options: FunctionOptions): readonly ExactParam[] {
  if (renamesParam(options)) return withNames(paramDocsOf(fn, options));
  const docs = withNames(fn.paramDocs);
  return options.tag === undefined ? docs : docs.filter(({ tag }) => counts(tag, options));
}

const withNames = memo((paramDocs: readonly ParamDoc[]): ExactParam[] =>
  paramDocs.map(({ tag, root, path, param, binding, position, anchor }) => {
    const name = writtenName(tag);
    // Spreading the ParamDoc instead would take a tenth of a run.
    return { tag, root, path, param, binding, position, anchor, name, isRoot: !name.includes('.') };
  }),
);

const REST_OF_WORD = /[^\s=]*/y;

function writtenName({ name, source, start }: DocTag): string {
  if (!name) return '';
  REST_OF_WORD.lastIndex = name.end - start;
  const written = name.bracketed ? name.value : name.value + REST_OF_WORD.exec(source)![0];
  return /["']/.test(written) ? written.replace(/["']/g, '') : written;
}

/** A type that does not say which keys there are, so that tags have to. */
const GENERIC = /^(?:[oO]bject|[aA]rray|PlainObject|Generic(?:Object|Array))$/;

/** How the tags of a parameter's keys differ from its signature. */
interface KeyFaults {
  /** The full names of the keys that have no tag, each with the tag of what it is a key of. */
  readonly missing: { name: string; owner: ExactParam }[];
  /** The tags of keys that the signature does not list. With a rest element in it, there are none. */
  readonly surplus: ExactParam[];
}

/** Whether a parameter's pattern or inline type lists its keys. */
export function listsKeys({ name, annotation }: Parameter): boolean {
  return name === undefined || annotation?.type === 'TSTypeLiteral';
}

/** Whether its pattern or inline type names nothing, as `{}` does. */
export function listsNothing(param: Parameter): boolean {
  const shape = shapeOf(param);
  if (shape.type === 'ObjectPattern') return shape.properties.length === 0;
  return keysOf(shape)?.shapes.size === 0;
}

function shapeOf({ annotation, binding }: Parameter): Node {
  return annotation?.type === 'TSTypeLiteral' ? annotation : binding;
}

/** Whether the tag leaves the keys of its value to a type of their own. */
export function namesType({ type, typeFollowsName }: DocTag): boolean {
  return type !== undefined && !typeFollowsName && !GENERIC.test(type.source);
}

/** Compares the tags under `owner` with the keys that a parameter's inline type or pattern lists. */
export function compareKeys(
  param: Parameter,
  owner: ExactParam,
  docs: readonly ExactParam[],
): KeyFaults {
  const faults: KeyFaults = { missing: [], surplus: [] };
  let isOpen = false;

  function compare(keys: Keys | undefined, path: string, above: ExactParam): void {
    isOpen ||= keys?.open ?? false;
    if (namesType(above.tag)) return;
    const prefix = `${path}.`;
    for (const [key, inner] of keys?.shapes ?? []) {
      const doc = docs.find(({ name }) => name === prefix + key);
      if (!doc) faults.missing.push({ name: prefix + key, owner: above });
      compare(keysOf(inner), prefix + key, doc ?? above);
    }
    const isSurplus = ({ name }: ExactParam): boolean =>
      name.startsWith(prefix) && !keys?.shapes.has(name.slice(prefix.length).split('.')[0]!);
    faults.surplus.push(...docs.filter(isSurplus));
  }

  const keys = keysOf(shapeOf(param));
  if (keys) compare(keys, owner.name, owner);
  return isOpen ? { ...faults, surplus: [] } : faults;
}

interface Keys {
  /** Each key, with the pattern or the type of its value. */
  readonly shapes: Map<string, Node | undefined>;
  /** Whether there may be more, as with a rest element. */
  open: boolean;
}

function keysOf(node: Node | null | undefined): Keys | undefined {
  if (node?.type === 'AssignmentPattern') return keysOf(node.left);
  if (node?.type === 'ArrayPattern') {
    const items = node.elements.map((item, index) => [String(index), item ?? undefined] as const);
    return { shapes: new Map(items), open: false };
  }
  if (node?.type !== 'ObjectPattern' && node?.type !== 'TSTypeLiteral') return undefined;
  const keys: Keys = { shapes: new Map(), open: false };
  for (const member of node.type === 'ObjectPattern' ? node.properties : node.members) {
    const key = 'key' in member ? keyName(member.key, member.computed) : undefined;
    if (key === undefined) keys.open = true;
    else keys.shapes.set(key, member.type === 'Property' ? member.value : annotationOf(member));
  }
  return keys;
}
