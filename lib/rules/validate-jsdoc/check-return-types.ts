import { defineRule } from '../../engine/rule.ts';
import { RETURN_TAGS } from '../../jsdoc/dictionaries.ts';
import { declarationsOf } from '../../source/declarations.ts';
import { describeFunction } from '../../source/function-info.ts';
import { inheritsOnPlatform } from '../../source/globals.ts';
import {
  branchesOf,
  isCastInComment,
  isPlainConstructor,
  isUndefined,
} from '../../source/returns.ts';

const DUCK_TYPED = /(?:^|\|)\s*[?!]?(?:Promise|Error)\b/;

export default defineRule({
  summary: 'A returned literal or `new` expression fits the type in `@returns`.',
  scopes: ['function'],
  tags: RETURN_TAGS,
  options: { checkReturnTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(node, { type }, err, { value, file }) {
    const fn = describeFunction(node);
    // What a generator returns is not what its caller gets.
    if (!type || fn.generator) return;
    if (!fn.ownsComment) return;
    // The value is a stand-in for those of the overrides, or each tag speaks of a part of it.
    if (value !== true && (node.jsdoc.abstract || node.jsdoc.getTags(RETURN_TAGS).length > 1))
      return;

    // As jscs does, `true` takes a bare name that nothing in the file explains for a class.
    const isPlainClass = (name: string): boolean =>
      declarationsOf(file).isPlainClass(name) ||
      (value === true &&
        (declarationsOf(file).isUndeclaredClass(name) || isPlainConstructor(name, file)));

    // jscs does not look inside a conditional expression.
    const values = value === true ? fn.returned : fn.returned.flatMap((it) => branchesOf(it, file));
    for (const returned of values) {
      if (isUndefined(returned)) continue;
      // An object with the right members serves as a promise or an error.
      if (returned.type === 'ObjectExpression' && !fn.async && DUCK_TYPED.test(type.value))
        continue;
      const options = { loose: true, awaited: fn.async, inherits: inheritsOnPlatform };
      // The first try assumes the worst of every name, and spares most files a search for them.
      if (type.match(returned, { ...options, isPlainClass: () => true })) continue;
      if (type.match(returned, { ...options, isPlainClass })) continue;
      // To Closure, `{Number}` is the wrapper object, and admits null.
      if (value !== true && type.match(returned, { ...options, loose: false, isPlainClass }))
        continue;
      // With overloads, the tag may be for another signature than the one that this value is for.
      if (
        isCastInComment(returned, file) ||
        fn.overloads.some((it) => it.node.type !== 'TSFunctionType')
      )
        continue;
      err(
        `The value that ${fn.label} returns here is not of its documented type \`${type.value}\``,
        returned,
      );
    }
  },
});
