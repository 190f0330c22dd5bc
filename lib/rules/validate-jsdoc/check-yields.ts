import {
  defineRule,
  describeFunction,
  initialValueOf,
  isPlainValue,
  mayOverlap,
  sortsOf,
  sortsOfValue,
  spellingsOf,
  valueOf,
  type DocTag,
  type FunctionInfo,
  type Report,
} from '../../rule.ts';
import { findIn } from './evidence.ts';
import {
  counts,
  FLAG,
  isExempt,
  namedTag,
  optionsIn,
  schemaWith,
  tagsOf,
} from './function-options.ts';

/** Arrays have these as well as iterators, and far more often. */
const LIST_METHOD = /\.(?:map|filter|flatMap|concat|sort)$/;

export default defineRule({
  summary: 'Reports `@yields` tags that do not match what the function yields.',
  advisory: true,
  comparesCode: true,
  scopes: ['function'],
  tags: spellingsOf('yields'),
  tagsFor: namedTag,
  options: {
    checkYields: { allowedValues: [true], schema: schemaWith({ ownYield: FLAG, unique: FLAG }) },
  },

  check(node, tag, err, { file, value }) {
    const fn = describeFunction(node);
    const options = optionsIn(value);
    if (!counts(tag, options) || isExempt(fn, options, ['otherSymbols', 'placeholders'])) return;
    if (options.unique && tagsOf(tag.doc, 'yields', options)[1]?.start === tag.start) {
      return err(`${fn.label} has more than one \`@${tag.id}\``);
    }
    if (options.ownYield) return checkOwnYield(tag, fn, err);
    if (fn.generator) {
      const saysNothing = /^(?:void|undefined|never)$/.test(tag.type?.value ?? '');
      const yields = findIn(
        fn,
        (it) =>
          it.type === 'YieldExpression' &&
          (!saysNothing ||
            (it.argument !== null && !it.delegate && valueOf(it.argument)?.kind !== 'undefined')),
      );
      if (saysNothing && yields) {
        err.advisory(`${fn.label} yields values, but \`@${tag.id}\` says \`${tag.type!.value}\``, {
          at: tag.type,
          related: yields,
        });
      } else if (yields && tag.type?.valid && !fn.returnAnnotation) {
        checkValues(tag, fn, err);
      } else if (!saysNothing && !yields && !fn.isEmpty) {
        // An empty generator is a hook, or stands for no values at all.
        err.advisory(`\`@${tag.id}\` documents values, but ${fn.label} never yields`);
      }
      return;
    }
    // It may hand on a generator from elsewhere, or build an iterator by hand.
    const mayGiveIterator = fn.returned.some((returned) => {
      const result = initialValueOf(returned);
      if (result.type === 'Identifier' || isPlainValue(result)) return false;
      const callee = result.type === 'CallExpression' && result.callee;
      return !callee || !LIST_METHOD.test(file.getSource().slice(callee.start, callee.end));
    });
    if (!mayGiveIterator)
      err(`The comment says \`@${tag.id}\`, but ${fn.label} is not a generator`);
  },
});

/** Asks only whether the function's own body yields a value. */
function checkOwnYield({ id, type }: DocTag, fn: FunctionInfo, err: Report): void {
  if (fn.yieldsExpression) {
    if (type?.value === 'never')
      err(`${fn.label} yields values, but \`@${id}\` says \`never\``, type);
  } else if (!type?.allowsNothing && !/^(?:\*|any)$/.test(type?.value ?? '')) {
    err(`\`@${id}\` documents values, but ${fn.label} does not yield any itself`);
  }
}

/** Reports a type that excludes what the generator plainly yields. */
function checkValues({ type, doc, id }: DocTag, fn: FunctionInfo, err: Report): void {
  const sorts = sortsOf(type!, doc);
  // Several tags list alternatives, and some tags give the type of the generator or of its promises.
  if (doc.findAll('yields').length > 1 || sorts.some(({ kind }) => kind === 'promise')) return;
  const other = findIn(fn, (it) => {
    if (it.type !== 'YieldExpression' || !it.argument || it.delegate) return false;
    const own = sortsOfValue(it.argument, doc);
    return (
      own.every(({ kind }) => kind !== 'null' && kind !== 'undefined') && !mayOverlap(sorts, own)
    );
  });
  if (other)
    err.advisory(
      `${fn.label} yields a value of another type, but \`@${id}\` says \`${type!.value}\``,
      { at: type, related: other },
    );
}
