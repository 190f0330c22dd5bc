import {
  defineRule,
  describeFunction,
  resolveName,
  sortsOf,
  spellingsOf,
  type DocComment,
} from '../../rule.ts';

const MAY_BE_PROMISE = /Promise|Thenable|Awaitable|ReturnType|^(?:[*?]|any|unknown)$/;

export default defineRule({
  summary: 'Requires the `@returns` type of an async function to be a promise.',
  fixable: 'both',
  comparesCode: true,
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { checkAsyncReturns: { allowedValues: [true, 'onlyWrong'] } },

  check(node, { type, doc }, err, { value, index }) {
    const fn = describeFunction(node);
    // An async generator gives an iterator, and no promise.
    if (!fn.async || fn.generator || !type?.valid || !fn.ownsComment) return;
    if (type.tree?.kind === 'opaque' || MAY_BE_PROMISE.test(type.value)) return;
    const sorts = sortsOf(type, doc, index);
    if (sorts.some(({ kind }) => kind === 'promise') || isAliasOfPromise(type.value, doc)) return;
    // A name that is out of sight may be an alias of one.
    const isSure = sorts.every(({ kind }) => kind !== 'unknown');
    if (value !== true && !isSure) return;

    const text = `Promise<${type.value}>`;
    const { start, end } = type;
    const edits =
      type.optional || type.variable
        ? []
        : [
            { start, end: start, text: 'Promise<' },
            { start: end, end, text: '>' },
          ];
    // An annotation may say that the promise is of something else, and so may a body that returns nothing.
    const fix = {
      title: `Change the type to \`${text}\``,
      safe: isSure && !fn.returnAnnotation && (type.allowsNothing || fn.returned.length > 0),
      edits,
    };
    err(`The type must be \`${text}\`, because ${fn.label} is async`, type, fix);
  },
});

function isAliasOfPromise(text: string, doc: DocComment): boolean {
  const declarations = resolveName(/[\w$]+/.exec(text)?.[0] ?? '', doc);
  return declarations.some(({ tag }) => MAY_BE_PROMISE.test(tag?.type?.value ?? ''));
}
