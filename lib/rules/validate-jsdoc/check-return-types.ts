import {
  defineRule,
  describeFunction,
  fileOf,
  isCast,
  isFunction,
  spellingsOf,
  typeNamesAt,
  valueOf,
  type DocType,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';
import {
  findDisagreement,
  findOmittedNull,
  findOtherSort,
  findUnclaimedValue,
  resultsOf,
} from './result-claims.ts';

const DUCK_TYPED = /(?:^|\|)\s*[?!]?(?:Promise|Error)\b/;

export default defineRule({
  summary: 'Reports returned values that do not match the type in `@returns`.',
  advisory: true,
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { checkReturnTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(node, tag, err, { value, index }) {
    const fn = describeFunction(node);
    const { type, doc } = tag;
    if (!type || !fn.ownsComment) return;
    // The value is a stand-in for those of the overrides, or each tag speaks of a part of it.
    const isPartial = value !== true && (doc.abstract || doc.findAll('returns').length > 1);
    const misfits = isPartial ? [] : misfitsOf(type, fn, value === true);
    for (const returned of misfits) {
      const text = /^.{0,30}$/.exec(fileOf(node).getText(returned))?.[0];
      const what = text ? `\`${text}\`` : 'a value of another type';
      const message = `${fn.label} returns ${what} here, but \`@${tag.id}\` says \`${type.value}\``;
      err(message, { at: returned, related: type });
    }
    if (value === true || misfits.length > 0) return;
    const conflict = isPartial
      ? findDisagreement(tag, fn)
      : (findUnclaimedValue(tag, fn) ?? findOtherSort(tag, fn) ?? findOmittedNull(tag, fn, index));
    if (conflict) err.advisory(conflict.message, { at: type, related: conflict.related });
  },
});

/** The returned literals and `new` expressions that a type excludes. */
function misfitsOf(type: DocType, fn: FunctionInfo, asJscs: boolean): Node[] {
  // What a generator returns is not what its caller gets.
  if (fn.generator) return [];
  // jscs does not look inside a conditional expression.
  return (asJscs ? fn.returned : resultsOf(fn)).filter((returned) => {
    const value = valueOf(returned);
    if (!value || value.kind === 'undefined') return false;
    // A comment that has the parameters of a curried function's last call has its result too.
    const isCurried =
      isFunction(returned) && fn.paramDocs.some((it) => !it.param && fn.mayTake(it));
    if (!asJscs && isCurried) return false;
    // An object with the right members serves as a promise or an error.
    if (returned.type === 'ObjectExpression' && !fn.async && DUCK_TYPED.test(type.value))
      return false;
    // The first try assumes the worst of every name, and spares most files a search for them.
    if (type.match(returned, { awaited: fn.async, loose: true, isPlainClass: () => true }))
      return false;
    const options = { ...typeNamesAt(fn.doc!, asJscs), awaited: fn.async };
    if (type.match(returned, { ...options, loose: true })) return false;
    // To Closure, `{Number}` is the wrapper object, and admits null.
    if (!asJscs && type.match(returned, options)) return false;
    // With overloads, the tag may be for another signature than the one that this value is for.
    return !isCast(returned) && fn.overloads.every((it) => it.node.type === 'TSFunctionType');
  });
}
