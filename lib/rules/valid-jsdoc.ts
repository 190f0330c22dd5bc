import {
  defineRule,
  describeFunction,
  isFunction,
  type DocComment,
  type FunctionNode,
  type Node,
  type Report,
  type ValueOf,
} from '../rule.ts';
import { adjacentDocOf } from './adjacent-doc.ts';
import { compileIgnores, IGNORE_OPTIONS } from './ignore-options.ts';
import { readStrictly, type StrictTag } from './strict-tags.ts';
import { preferableNames } from './strict-types.ts';

const spellings = { type: 'object', additionalProperties: { type: 'string' } } as const;
const boolean = { type: 'boolean' } as const;
const schema = {
  type: 'object',
  properties: {
    prefer: spellings,
    preferType: spellings,
    requireReturn: boolean,
    requireReturnType: boolean,
    requireReturnDescription: boolean,
    requireParamType: boolean,
    requireParamDescription: boolean,
    matchDescription: { type: 'string' },
    ...IGNORE_OPTIONS,
  },
  additionalProperties: false,
} as const;

/** One function or class with its comment. A `require…` option is on unless it is `false`. */
interface Subject {
  readonly node: Node;
  readonly doc: DocComment;
  readonly tags: readonly StrictTag[];
  readonly has: (...kinds: string[]) => boolean;
  readonly options: ValueOf<typeof schema>;
}

export default defineRule({
  summary: 'Requires valid and complete doc comments on functions, like ESLint 8.',
  fixable: true,
  scopes: ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'class'],
  options: { validJsdoc: { allowedValues: [true], schema } },

  configure(option) {
    const options = option === true ? {} : option;
    const pattern = options.matchDescription
      ? new RegExp(options.matchDescription, 'u')
      : undefined;
    return { options, pattern, isIgnored: compileIgnores(options) };
  },

  check(node, err, { value: { options, pattern, isIgnored }, file }) {
    const doc = adjacentDocOf(node, file);
    if (!doc || isIgnored(node, file)) return;
    const reading = readStrictly(doc);
    if ('fault' in reading) return err(reading.fault, doc);

    const { tags, description } = reading;
    const has = (...kinds: string[]): boolean => tags.some(({ kind }) => kinds.includes(kind));
    const subject = { node, doc, tags, has, options };
    checkSpelling(subject, err);
    const params = checkParamTags(subject, err);
    checkReturnTag(subject, err);
    if (isFunction(node)) checkSignature(node, params, subject, err);
    if (pattern && !pattern.test(description))
      err(`The description does not match \`${pattern.source}\``, doc);
  },
});

function checkSpelling({ tags, options: { prefer = {}, preferType } }: Subject, err: Report): void {
  for (const { tag, title, type } of tags) {
    const text = Object.hasOwn(prefer, title) ? prefer[title]! : title;
    const start = tag.start + 1;
    if (text !== title)
      err(`Write \`@${title}\` as \`@${text}\``, tag, { start, end: start + title.length, text });

    if (!type || !preferType) continue;
    for (const { value, start, end } of preferableNames(type)) {
      const text = (Object.hasOwn(preferType, value) && preferType[value]) || value;
      if (text === value) continue;
      if (type.source.startsWith(value, start - type.start)) {
        err(`Write \`${value}\` as \`${text}\``, { start, end }, { start, end, text });
      } else {
        err(`Write \`T[]\` as \`${text}<T>\``, { start, end });
      }
    }
  }
}

/** @returns The first tag for each name that is no property's. */
function checkParamTags(
  { node, doc, tags, options }: Subject,
  err: Report,
): Map<string, StrictTag> {
  const byName = new Map<string, StrictTag>();
  for (const param of tags.filter(({ kind }) => kind === 'param')) {
    const { tag, name, type, described } = param;
    const label = name === '' ? `this \`@${tag.id}\`` : `\`${name}\``;
    if (!type && options.requireParamType !== false) {
      const annotated =
        isFunction(node) && node.jsdoc === doc && describeFunction(node).isAnnotated(tag);
      if (!annotated) err(`Missing type for ${label}`, tag);
    }
    if (!described && options.requireParamDescription !== false)
      err(`Missing description for ${label}`, tag);
    if (byName.has(name)) err(`Duplicate tag for ${label}`, tag);
    else if (!name.includes('.')) byName.set(name, param);
  }
  return byName;
}

function checkReturnTag({ node, doc, tags, has, options }: Subject, err: Report): void {
  const fn = isFunction(node) ? describeFunction(node) : undefined;
  const returnsValue = fn !== undefined && fn.returned.length > 0;
  const always = options.requireReturn !== false;
  const returns = tags.findLast(({ kind }) => kind === 'returns');

  if (!returns) {
    if (!fn || ['constructor', 'get', 'set'].includes(fn.kind)) return;
    if (has('override', 'inheritdoc', 'constructor', 'class', 'interface')) return;
    const title = options.prefer?.returns ?? 'returns';
    if (always || (returnsValue && !fn.async))
      err(`There is no \`@${title}\` for ${fn.label}`, doc);
    return;
  }

  const { tag, title, type, described } = returns;
  const isVoid = type?.value === 'void' || type?.value === 'undefined';
  if (fn && !always && !returnsValue && !fn.async && !isVoid && !has('abstract', 'virtual')) {
    return err(`\`@${title}\` documents a value, but ${fn.label} does not return one`, tag);
  }
  if (!type && options.requireReturnType !== false && !fn?.returnAnnotation && !fn?.typedByHolder) {
    err(`\`@${title}\` has no type`, doc);
  }
  if (type && !isVoid && !described && options.requireReturnDescription !== false) {
    err(`\`@${title}\` has no description`, doc);
  }
}

/** Tags and parameters pair off by position. A rest or destructured parameter takes any tag or none. */
function checkSignature(
  node: FunctionNode,
  byName: Map<string, StrictTag>,
  { doc, has }: Subject,
  err: Report,
): void {
  const { params, label } = describeFunction(node);
  // TypeScript's `this` is not among the parameters, but ESLint asked for a tag for it.
  const tags = [...byName.values()].filter(
    ({ name }) => name !== 'this' || params[0]?.node === node.params[0],
  );

  for (const [index, { name, node: entry }] of params.entries()) {
    if (name === undefined || /^(?:RestElement|TSParameterProperty)$/.test(entry.type)) continue;
    const found = tags[index];
    if (found && found.name !== name) {
      const what = found.name === '' ? 'a tag with no name' : `\`${found.name}\``;
      err(
        `Parameter ${index + 1} of ${label} is \`${name}\`, but the comment has ${what}`,
        found.tag,
      );
    } else if (!byName.has(name) && !has('override', 'inheritdoc')) {
      err(`Parameter \`${name}\` of ${label} has no \`@param\``, doc);
    }
  }
}
