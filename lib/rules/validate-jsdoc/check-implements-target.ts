import { attachmentOf, defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'A function with `@implements` is a constructor.',
  tags: ['implements'],
  scopes: ['function'],
  options: { checkImplementsTarget: { allowedValues: [true] } },

  check(node, tag, err) {
    // A comment that is set apart may be about a class with no code.
    if (tag.doc.find('class', 'constructs') || !attachmentOf(tag.doc).adjacent) return;
    const { kind, label } = describeFunction(node);
    if (kind === 'constructor') return;
    err(`\`@implements\` is for classes, but ${label} is not a constructor`, tag);
  },
});
