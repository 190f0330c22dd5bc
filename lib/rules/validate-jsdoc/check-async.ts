import { defineRule, describeFunction, initialValueOf, isPlainValue } from '../../rule.ts';

const CALLBACK = /^(?:cb|done|fn|next|on[A-Z]\w*)$|callback|handler/i;

export default defineRule({
  summary: 'A function with `@async` returns a promise.',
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
      err(`\`@async\` stands on ${fn.label}, which returns no promise`);
    }
  },
});
