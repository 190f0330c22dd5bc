import {
  defineRule,
  describeFunction,
  fileOf,
  spellingsOf,
  valueOf,
  type DocTag,
  type FunctionInfo,
} from '../../rule.ts';

export default defineRule({
  summary: 'A function whose `@returns` promises a value returns one.',
  advisory: true,
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { checkRedundantReturns: { allowedValues: [true, 'onlyWrong'] } },

  check(node, tag, err, { value }) {
    const fn = describeFunction(node);
    // With a type, the tag is compared with the annotation.
    if (value !== true && !tag.type && describesResult(tag) && resolvesToNothing(fn))
      return err.advisory(
        `\`@${tag.id}\` promises a value, but ${fn.label} is annotated \`Promise<void>\``,
      );
    // These give a promise or an iterator, whatever their bodies do.
    if (fn.async || fn.generator) return;
    // The code's own word settles it where the body cannot.
    if (
      value !== true &&
      isVoid(fn) &&
      fn.overloads.every(isVoid) &&
      (fn.isPlaceholder || fn.isEmpty || fn.returned.length > 0) &&
      (fn.isMember || !fn.isEmpty)
    ) {
      if (!fn.ownsComment || tag.type?.allowsNothing || !promisesValue(tag)) return;
      return err.advisory(`\`@${tag.id}\` promises a value, but ${fn.label} is annotated \`void\``);
    }
    // To jscs `undefined` is a value, and a method that returns it is a hook.
    if (
      fn.returned.some((it) => value === true || fn.isMember || valueOf(it)?.kind !== 'undefined')
    )
      return;
    if (tag.type && tag.type.allowsNothing) return;

    if (value === true) {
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
    if (!fn.ownsComment || fn.isPlaceholder) return;
    err(`\`@${tag.id}\` promises a value, but ${fn.label} returns none`);
  },
});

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
