import { defineRule } from 'tagwright';

export default defineRule({
  summary: 'No code assigns to chosen properties of `req`.',
  scopes: ['AssignmentExpression'],
  options: { noRequestWrites: { schema: { type: 'array', items: { type: 'string' } } } },

  check({ left }, err, { value: guarded }) {
    if (left.type !== 'MemberExpression' || left.object.name !== 'req') return;
    const key = left.computed ? left.property.value : left.property.name;
    if (guarded.includes(key)) err(`\`req.${key}\` is for middleware to set`, left.property);
  },
});
