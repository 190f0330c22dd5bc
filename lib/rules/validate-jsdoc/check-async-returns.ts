import {
  defineRule,
  describeFunction,
  resolveName,
  spellingsOf,
  type DocComment,
} from '../../rule.ts';

const MAY_BE_PROMISE = /Promise|Thenable|Awaitable|ReturnType|^(?:[*?]|any|unknown)$/;

export default defineRule({
  summary: 'An async function is documented as returning a promise.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { checkAsyncReturns: { allowedValues: [true] } },

  check(node, { type }, err) {
    const { async, generator, label, ownsComment } = describeFunction(node);
    // An async generator gives an iterator, and no promise.
    if (!async || generator || !type?.valid || !ownsComment) return;
    if (
      type.tree?.kind === 'opaque' ||
      MAY_BE_PROMISE.test(type.value) ||
      isAliasOfPromise(type.value, node.jsdoc)
    )
      return;
    err(`The type must be \`Promise<${type.value}>\`, as ${label} is async`, type);
  },
});

function isAliasOfPromise(text: string, doc: DocComment): boolean {
  const declarations = resolveName(/[\w$]+/.exec(text)?.[0] ?? '', doc);
  return declarations.some(({ tag }) => MAY_BE_PROMISE.test(tag?.type?.value ?? ''));
}
