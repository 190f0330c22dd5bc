import { defineRule } from '../../engine/rule.ts';
import { RETURN_TAGS } from '../../jsdoc/dictionaries.ts';
import { describeFunction } from '../../source/function-info.ts';
import type { JsFile } from '../../source/js-file.ts';

const MAY_BE_PROMISE = /Promise|Thenable|Awaitable|ReturnType|^(?:[*?]|any|unknown)$/;

export default defineRule({
  summary: 'An async function is documented as returning a promise.',
  scopes: ['function'],
  tags: RETURN_TAGS,
  options: { checkAsyncReturns: { allowedValues: [true] } },

  check(node, { type }, err, { file }) {
    const { async, generator, label, ownsComment } = describeFunction(node);
    // An async generator gives an iterator, and no promise.
    if (!async || generator || !type?.valid || !ownsComment) return;
    if (
      type.tree?.kind === 'opaque' ||
      MAY_BE_PROMISE.test(type.value) ||
      isAliasOfPromise(type.value, file)
    )
      return;
    err(`The type must be \`Promise<${type.value}>\`, as ${label} is async`, type);
  },
});

function isAliasOfPromise(text: string, file: JsFile): boolean {
  const alias = /[\w$]+/.exec(text)?.[0];
  const typedefs = file.getDocComments().flatMap((doc) => doc.getTags('typedef'));
  return typedefs.some(
    ({ name, type }) => name?.value === alias && MAY_BE_PROMISE.test(type?.value ?? ''),
  );
}
