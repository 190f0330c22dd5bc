import {
  branchesOf,
  defineRule,
  describeFunction,
  isCast,
  isFunction,
  spellingsOf,
  typeNamesAt,
  valueOf,
} from '../../rule.ts';

const DUCK_TYPED = /(?:^|\|)\s*[?!]?(?:Promise|Error)\b/;

export default defineRule({
  summary: 'A returned literal or `new` expression fits the type in `@returns`.',
  scopes: ['function'],
  tags: spellingsOf('returns'),
  options: { checkReturnTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(node, { type }, err, { value }) {
    const fn = describeFunction(node);
    // What a generator returns is not what its caller gets.
    if (!type || fn.generator) return;
    if (!fn.ownsComment) return;
    // The value is a stand-in for those of the overrides, or each tag speaks of a part of it.
    if (value !== true && (node.jsdoc.abstract || node.jsdoc.findAll('returns').length > 1)) return;

    // jscs does not look inside a conditional expression.
    const values = value === true ? fn.returned : fn.returned.flatMap(branchesOf);
    for (const returned of values) {
      if (valueOf(returned)?.kind === 'undefined') continue;
      // A comment that has the parameters of a curried function's last call has its result too.
      const isCurried =
        isFunction(returned) && fn.paramDocs.some((it) => !it.param && fn.mayTake(it));
      if (value !== true && isCurried) continue;
      // An object with the right members serves as a promise or an error.
      if (returned.type === 'ObjectExpression' && !fn.async && DUCK_TYPED.test(type.value))
        continue;
      const options = { ...typeNamesAt(node.jsdoc, value === true), awaited: fn.async };
      // The first try assumes the worst of every name, and spares most files a search for them.
      if (type.match(returned, { awaited: fn.async, loose: true, isPlainClass: () => true }))
        continue;
      if (type.match(returned, { ...options, loose: true })) continue;
      // To Closure, `{Number}` is the wrapper object, and admits null.
      if (value !== true && type.match(returned, options)) continue;
      // With overloads, the tag may be for another signature than the one that this value is for.
      if (isCast(returned) || fn.overloads.some((it) => it.node.type !== 'TSFunctionType'))
        continue;
      err(
        `The value that ${fn.label} returns here is not of its documented type \`${type.value}\``,
        returned,
      );
    }
  },
});
