import { defineRule } from '../../engine/rule.ts';
import { admits } from '../../jsdoc/types/match.ts';
import { describeFunction } from '../../source/function-info.ts';
import { isVariadic, paramDocsOf } from '../../source/param-docs.ts';
import { isPlaceholder } from '../../source/returns.ts';

export default defineRule({
  summary: 'A parameter is documented as variadic if, and only if, it is a rest parameter.',
  scopes: ['function'],
  documented: true,
  options: { checkRestParams: { allowedValues: [true] } },

  check(node, err, { file }) {
    for (const { tag, root, path, param } of paramDocsOf(node)) {
      if (path !== '' || param?.name !== root || param.rest === isVariadic(tag)) continue;
      const fn = describeFunction(node);
      if (!fn.ownsComment || fn.overloads.length > 0) return;

      if (param.rest) {
        // TypeScript's way is to give the type of the whole list, as in `{string[]}`.
        const { type } = tag;
        if (!type?.tree || admits(type.tree, { kind: 'array' }, { loose: true })) continue;
        err(`\`${root}\` is a rest parameter, so its type is \`...${type.value}\``, type);
      } else {
        // Before rest parameters, one named parameter stood for all that `arguments` holds.
        if (root === 'var_args' || fn.readsArguments || (fn.body && isPlaceholder(node, file)))
          continue;
        err(
          `\`${root}\` is documented as variadic, but is no rest parameter`,
          tag.type?.variable ? tag.type : tag.name,
        );
      }
    }
  },
});
