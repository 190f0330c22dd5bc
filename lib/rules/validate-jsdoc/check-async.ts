import { defineRule, describeFunction, initialValueOf, isPlainValue } from '../../rule.ts';

const CALLBACK = /^(?:cb|done|fn|next|on[A-Z]\w*)$|callback|handler/i;

export default defineRule({
  summary: 'Reports `@async` on a function that does not return a promise.',
  comparesCode: true,
  scopes: ['function'],
  tags: ['async'],
  options: { checkAsync: { allowedValues: [true] } },

  check(node, _tag, err) {
    const fn = describeFunction(node);
    // A generator may be a coroutine, and an empty method is a hook for subclasses to fill in.
    if (fn.async || fn.generator || (fn.isEmpty && fn.isMember) || fn.isPlaceholder) return;
    if (!fn.ownsComment) return;
    // Before promises, the tag marked a function that calls back later.
    if (fn.params.some(({ name = '' }) => CALLBACK.test(name))) return;
    if (fn.returned.every((value) => isPlainValue(initialValueOf(value)))) {
      err(`The comment says \`@async\`, but ${fn.label} does not return a promise`);
    }
  },
});
