import { defineRule, describeFunction } from '../../rule.ts';

export default defineRule({
  summary: 'Reports rest parameters that are not documented as variadic, and the reverse.',
  scopes: ['function'],
  documented: true,
  options: { checkRestParams: { allowedValues: [true] } },

  check(node, err) {
    const fn = describeFunction(node);
    for (const { tag, root, path, param } of fn.paramDocs) {
      if (path !== '' || param?.name !== root || param.rest === tag.variadic) continue;
      if (!fn.ownsComment || fn.overloads.length > 0) return;

      if (param.rest) {
        // TypeScript's way is to give the type of the whole list, as in `{string[]}`.
        const { type } = tag;
        if (!type || type.admits({ kind: 'array' }, { loose: true })) continue;
        err(`\`${root}\` is a rest parameter, so its type must be \`...${type.value}\``, {
          at: type,
          related: param.node,
        });
      } else {
        // Before rest parameters, one named parameter stood for all that `arguments` holds.
        if (root === 'var_args' || fn.readsArguments || (fn.body && fn.isPlaceholder)) continue;
        err(`\`${root}\` is documented as variadic, but is not a rest parameter`, {
          at: tag.type?.variable ? tag.type : tag.name,
          related: param.node,
        });
      }
    }
  },
});
