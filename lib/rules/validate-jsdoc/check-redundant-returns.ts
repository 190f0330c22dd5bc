import {
  defineRule,
  describeFunction,
  fileOf,
  spellingsOf,
  valueOf,
  type DocTag,
  type FunctionInfo,
  type FunctionNode,
} from '../../rule.ts';
import {
  counts,
  FLAG,
  isExempt,
  namedTag,
  optionsIn,
  schemaWith,
  tagsOf,
} from './function-options.ts';

/** A generator gives an iterator, whatever its body does. */
const IGNORED = ['generators', 'placeholders', 'otherSymbols'] as const;

export default defineRule({
  summary: 'Reports `@returns` on a function that does not return a value.',
  advisory: true,
  comparesCode: true,
  scopes: ['function'],
  tags: spellingsOf('returns'),
  tagsFor: namedTag,
  options: {
    checkRedundantReturns: {
      allowedValues: [true, 'onlyWrong'],
      schema: schemaWith({ everyPath: FLAG, unique: FLAG }),
    },
  },

  check(node, tag, err, { value }) {
    // Most functions end so, and then need no closer look.
    if (typeof value !== 'object' && !node.returnType && endsWithValue(node)) return;
    const fn = describeFunction(node);
    const options = optionsIn(value);
    if (!counts(tag, options)) return;
    if (options.unique && tagsOf(tag.doc, 'returns', options)[1]?.start === tag.start) {
      if (!fn.async && !isExempt(fn, options)) err(`${fn.label} has more than one \`@${tag.id}\``);
      return;
    }
    if (options.everyPath) {
      const fault = faultOnAnyPath(tag, fn);
      if (fault && !isExempt(fn, options, IGNORED)) err(fault);
      return;
    }
    const onlyWrong = value === 'onlyWrong';
    // With a type, the tag is compared with the annotation.
    if (onlyWrong && !tag.type && describesResult(tag) && resolvesToNothing(fn))
      return err.advisory(
        `\`@${tag.id}\` documents a value, but ${fn.label} is annotated \`Promise<void>\``,
        { related: fn.returnAnnotation },
      );
    // It gives a promise, whatever its body does.
    if (fn.async || (fn.generator && onlyWrong)) return;
    // The code's own word settles it where the body cannot.
    if (
      onlyWrong &&
      isVoid(fn) &&
      fn.overloads.every(isVoid) &&
      (fn.isPlaceholder || fn.isEmpty || fn.returned.length > 0) &&
      (fn.isMember || !fn.isEmpty)
    ) {
      if (!fn.ownsComment || tag.type?.allowsNothing || !promisesValue(tag)) return;
      return err.advisory(
        `\`@${tag.id}\` documents a value, but ${fn.label} is annotated \`void\``,
        { related: fn.returnAnnotation },
      );
    }
    // To jscs `undefined` is a value, and a method that returns it is a hook.
    if (fn.returned.some((it) => !onlyWrong || fn.isMember || valueOf(it)?.kind !== 'undefined'))
      return;
    if (tag.type && tag.type.allowsNothing) return;

    if (!onlyWrong) {
      if (!tag.type) return;
    } else {
      // `new` gives the instance, and an empty method is a hook for subclasses to fill in.
      if (fn.kind === 'constructor' || node.jsdoc.find('class', 'constructs')) return;
      if (
        /^[A-Z]/.test(fn.name?.value ?? '') &&
        tag.type?.value.replace(/^!/, '') === fn.name?.value
      )
        return;
      // One comment serves a setter and its getter.
      if (fn.kind === 'set' && fn.siblings.length > 1) return;
      if ((fn.isEmpty && fn.isMember) || !promisesValue(tag)) return;
    }
    if (isExempt(fn, options, IGNORED)) return;
    err(`\`@${tag.id}\` documents a value, but ${fn.label} does not return one`);
  },
});

/** Says how some path through the function contradicts the tag. */
function faultOnAnyPath({ id, type }: DocTag, fn: FunctionInfo): string | undefined {
  if (fn.async) return undefined;
  if (type?.value === 'never' && fn.returnsExpression)
    return `${fn.label} returns a value, but \`@${id}\` says \`never\``;
  if (fn.alwaysReturns || type?.allowsNothing || /^(?:\*|any)$/.test(type?.value ?? ''))
    return undefined;
  // With no type, the tag does not say that there is always a value.
  if (!type && fn.returned.length > 0) return undefined;
  const returns =
    fn.returned.length > 0 ? 'does not return one on every path' : 'does not return one';
  return `\`@${id}\` documents a value, but ${fn.label} ${returns}`;
}

function endsWithValue(node: FunctionNode): boolean {
  const last =
    'body' in node && node.body?.type === 'BlockStatement' ? node.body.body.at(-1) : undefined;
  if (last?.type !== 'ReturnStatement' || !last.argument) return false;
  return valueOf(last.argument)?.kind !== 'undefined';
}

function isVoid({ returnAnnotation }: FunctionInfo): boolean {
  return returnAnnotation?.type === 'TSVoidKeyword';
}

function promisesValue({ type, description }: DocTag): boolean {
  if (type) return type.valid && !/^(?:[*?]|any|unknown|null|none|nothing)$/i.test(type.value);
  return (
    /\w/.test(description) &&
    !/\b(?:nothing|none|no|not return|\w+n't return|n\/a|void|undefined|never)\b/i.test(description)
  );
}

function resolvesToNothing({
  returnAnnotation,
  ownsComment,
  overloads,
  node,
}: FunctionInfo): boolean {
  const text = returnAnnotation && fileOf(node).getText(returnAnnotation);
  return text === 'Promise<void>' && ownsComment && overloads.length === 0;
}

/** Whether it names a value, and not the promise or the moment at which that settles. */
function describesResult(tag: DocTag): boolean {
  return (
    /^(?:- )?(?:the|an?|whether|true)\s/i.test(tag.description) &&
    !/promise|resolv|fulfil|settle|await|async|\b(?:when|once|after|complet\w+|result|operation|task)\b/i.test(
      tag.description,
    ) &&
    promisesValue(tag)
  );
}
