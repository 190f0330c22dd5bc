import { defineRule, describeFunction } from '../../rule.ts';
import { isAboveCode, isPicked, ONLY_CONTEXTS } from './contexts.ts';
import { optionsIn } from './function-options.ts';

export default defineRule({
  summary: 'Reports `@implements` on a function that is not a constructor.',
  tags: ['implements'],
  scopes: ['function'],
  options: { checkImplementsTarget: { allowedValues: [true], schema: ONLY_CONTEXTS } },

  check(node, tag, err, { value }) {
    // A comment that is set apart may be about a class with no code.
    if (tag.doc.find('class', 'constructs') || !isAboveCode(tag.doc)) return;
    const { contexts } = optionsIn(value);
    if (contexts && !isPicked(tag.doc, contexts)) return;
    const { kind, label } = describeFunction(node);
    if (kind === 'constructor') return;
    err(`\`@implements\` is for classes, but ${label} is not a constructor`, tag);
  },
});
