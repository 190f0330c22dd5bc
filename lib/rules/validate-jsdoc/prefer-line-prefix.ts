import { defineRule } from '../../rule.ts';

export default defineRule({
  summary: 'PLACEHOLDER',
  scopes: ['comment'],
  options: { preferLinePrefix: { allowedValues: [true] } },
  check() {},
});
