import { fileOf, keyName, type FunctionInfo, type Parameter } from '../../rule.ts';

export interface Arity {
  readonly min: number;
  readonly max: number;
}

/** Words by which a description makes its argument optional. */
const OPTIONAL =
  /optional|default|omit|if (?:any|given|present|provided|specified|set|not)|when (?:given|provided)|not (?:given|passed|provided|specified)/i;

/** How many arguments each of a function's signatures takes. */
export function aritiesOf(fn: FunctionInfo): Arity[] {
  // Callers see the overloads, and not their implementation.
  const declared = [...fn.siblings, ...fn.overloads].filter(({ body }) => !body);
  const signatures = declared.length > 0 ? declared : [fn];
  const tags = fn.paramDocs.filter(({ path }) => path === '');
  const isOpen =
    declared.length === 0 && (fn.readsArguments || tags.some(({ tag }) => tag.variadic));
  const isEndless = isOpen && !onlyCountsArguments(fn);
  const required = ({ params, body }: FunctionInfo): number =>
    params.findLastIndex(
      (it) =>
        !it.optional &&
        !it.rest &&
        (body === null || it.annotation ? !isVoid(it) : isRequired(it, fn)),
    ) + 1;
  return signatures.map((it) => ({
    min: isOpen ? 0 : required(it),
    // A tag beyond the parameters is for another rule to report.
    max:
      isEndless || it.params.at(-1)?.rest
        ? Infinity
        : Math.max(it.params.length, signatures.length === 1 ? tags.length : 0),
  }));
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
  // These are often handed on to a function that can do without them, and so is all that follows.
  const upToHere = fn.params.slice(0, fn.params.indexOf(param) + 1);
  if (
    upToHere.some(({ name = 'options' }) =>
      /^(?:opt|config|settings|callback|cb|done|context|thisArg)/i.test(name),
    )
  )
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
