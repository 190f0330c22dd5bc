import {
  defineRule,
  documentedFunction,
  fileOf,
  holderOf,
  initialValueOf,
  keyName,
  nameOf,
  type FunctionInfo,
  type Index,
  type Node,
  type Parameter,
} from '../../rule.ts';
import {
  calleeOf,
  importOf,
  isCounterexample,
  isFree,
  isNamespace,
  scriptsIn,
  type Call,
} from './example-uses.ts';

/** Words by which a description makes its argument optional. */
const OPTIONAL =
  /optional|default|omit|if (?:any|given|present|provided|specified|set|not)|when (?:given|provided)|not (?:given|passed|provided|specified)/i;

export default defineRule({
  summary: 'An example calls the documented function with as many arguments as it takes.',
  scopes: ['comment'],
  options: { checkExampleArity: { allowedValues: [true] } },

  check(doc, err, { index }) {
    const scripts = scriptsIn(doc);
    const fn = scripts.length > 0 && documentedFunction(doc);
    if (!fn || !fn.ownsComment || fn.kind === 'get' || fn.kind === 'set') return;

    for (const script of scripts) {
      for (const call of script.calls) {
        if (!isCallOf(call, fn, index) || isCounterexample(call, script)) continue;
        const { start, end } = script.spanOf(call);
        const isPartial = script.example.ellipses.some((it) => start < it.start && it.start < end);
        if (isPartial || call.arguments.some(({ type }) => type === 'SpreadElement')) continue;
        const { min, max } = arityOf(fn);
        const count = call.arguments.length;
        if (count >= min && count <= max) continue;
        const limit = min === max ? min : count < min ? `at least ${min}` : `at most ${max}`;
        const passed = `${count} argument${count === 1 ? '' : 's'}`;
        err(
          `This example passes ${passed}, but \`${calleeOf(call)!.name}\` takes ${limit}`,
          script.spanOf(calleeOf(call)!),
        );
      }
    }
  },
});

/** A method of the same name may be another object's, so the example must show whose it is. */
function isCallOf(call: Call, fn: FunctionInfo, index: Index): boolean {
  const { callee } = call;
  const holder = holderOf(fn.node);
  const owner =
    holder?.parent?.type === 'ClassBody' ? nameOf(holder.parent.parent!)?.value : undefined;
  const isOurs = (node: Node, name: string | undefined): boolean => {
    if (node.type === 'MemberExpression')
      return keyName(node.property) === name && isNamespace(node.object, index);
    if (node.type !== 'Identifier' || node.name !== name) return false;
    const specifier = importOf(node)?.specifier;
    return specifier === undefined
      ? isFree(node)
      : index.isOwnPackage(specifier) && !specifier.includes('/fp');
  };
  if (fn.kind === 'constructor') return call.type === 'NewExpression' && isOurs(callee, owner);
  if (!owner) return !fn.isMember && isOurs(callee, fn.name?.value);
  if (
    callee.type !== 'MemberExpression' ||
    keyName(callee.property, callee.computed) !== fn.name?.value
  )
    return false;
  if ('static' in holder! && holder.static) return isOurs(callee.object, owner);
  const made = initialValueOf(callee.object);
  return made.type === 'NewExpression' && isOurs(made.callee, owner);
}

function arityOf(fn: FunctionInfo): { min: number; max: number } {
  // Callers see the overloads, and not their implementation.
  const declared = [...fn.siblings, ...fn.overloads].filter(({ body }) => !body);
  const signatures = declared.length > 0 ? declared : [fn];
  const tags = fn.paramDocs.filter(({ path }) => path === '');
  const isOpen =
    declared.length === 0 && (fn.readsArguments || tags.some(({ tag }) => tag.variadic));
  const isEndless =
    (isOpen && !onlyCountsArguments(fn)) || signatures.some(({ params }) => params.at(-1)?.rest);
  const required = ({ params, body }: FunctionInfo): number =>
    params.findLastIndex(
      (it) =>
        !it.optional &&
        !it.rest &&
        (body === null || it.annotation ? !isVoid(it) : isRequired(it, fn)),
    ) + 1;
  return {
    min: isOpen ? 0 : Math.min(...signatures.map(required)),
    // A tag beyond the parameters is for another rule to report.
    max: isEndless
      ? Infinity
      : Math.max(tags.length, ...signatures.map(({ params }) => params.length)),
  };
}

/** A check of `arguments.length` can tell that an argument is missing, but cannot read one more. */
function onlyCountsArguments(fn: FunctionInfo): boolean {
  return (
    fn.readsArguments &&
    !fn.contains(
      (node, parent) =>
        node.type === 'Identifier' &&
        node.name === 'arguments' &&
        !(
          parent.type === 'MemberExpression' &&
          keyName(parent.property, parent.computed) === 'length'
        ),
    )
  );
}

function isVoid({ annotation }: Parameter): boolean {
  return (
    annotation !== undefined &&
    /\bvoid\b/.test(fileOf(annotation).getText(annotation).replace(/=>.*/s, ''))
  );
}

/** In JavaScript, only a tag can say that an argument is needed, and the body may still do without. */
function isRequired(param: Parameter, fn: FunctionInfo): boolean {
  const { tag } = fn.paramDocs.find((it) => it.param === param && it.path === '') ?? {};
  if (
    !tag?.type ||
    tag.optional ||
    tag.type.allowsNothing ||
    /^[?*]|any/.test(tag.type.value) ||
    OPTIONAL.test(tag.description)
  )
    return false;
  // These are often handed on to a function that can do without them.
  if (/^(?:opt|config|settings|callback|cb|done|context|thisArg)/i.test(param.name ?? 'options'))
    return false;
  // An optional argument before it may be left out, so that it moves up.
  if (fn.paramDocs.some((it) => it.path === '' && it.tag.optional && it.tag.start < tag.start))
    return false;
  return !fn.contains((node, parent) => {
    if (node.type !== 'Identifier' || node.name !== param.name) return false;
    const isTest =
      ('test' in parent && parent.test === node) ||
      ('optional' in parent && parent.optional === true);
    return (
      isTest ||
      /^(?:Logical|Unary)Expression$/.test(parent.type) ||
      (parent.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator))
    );
  });
}
