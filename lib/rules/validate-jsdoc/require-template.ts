import { attachmentOf, defineRule, resolveName } from '../../rule.ts';
import { isAboveCode } from './contexts.ts';
import { definesOneType, isDeclaration, typeParametersOf } from './type-parameters.ts';

const EXEMPTING = ['inheritdoc', 'override', 'ignore', 'implements'];

export default defineRule({
  summary: 'Requires a `@template` for each type parameter of a documented declaration.',
  scopes: ['comment'],
  options: {
    requireTemplate: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: {
          exemptedBy: { type: 'array', items: { type: 'string' } },
          separate: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    },
  },
  configure: (value) => ({ exemptedBy: EXEMPTING, separate: false, ...(value !== true && value) }),

  check(doc, err, { value: { exemptedBy, separate } }) {
    if (doc.find(...exemptedBy) || doc.has(...exemptedBy)) return;

    const tags = doc.findAll('template');
    for (const { id, names } of separate ? tags : []) {
      // `@typeParam` takes one name, so a comma after it opens the description.
      if (id === 'template' && names[1])
        err(`Give \`${names[1].value}\` its own \`@template\``, names[1]);
    }

    const seen = new Set(tags.flatMap((tag) => tag.names.map(({ value }) => value)));
    const { nodes } = attachmentOf(doc);
    // A comment that stands apart, or defines a symbol itself, may not be about the code after it.
    const isAboutCode =
      isAboveCode(doc) && !doc.has('class', 'constructor', 'function', 'callback', 'typedef');
    for (const name of (isAboutCode ? nodes : []).filter(isDeclaration).flatMap(typeParametersOf)) {
      if (!seen.has(name)) err(`There is no \`@template\` for \`${name}\``, doc);
      seen.add(name);
    }

    if (!definesOneType(doc)) return;
    const kinds = doc.find('typedef') ? ['typedef', 'property'] : ['param', 'returns'];
    for (const { type } of doc.findAll(...kinds)) {
      type?.iterate((name) => {
        // Only its spelling tells a type parameter from a type that is declared in another file.
        const [letter] = /^[A-Z](?=$|\.)/.exec(name.value) ?? [];
        if (!letter || seen.has(letter) || resolveName(letter, doc).length > 0) return;
        seen.add(letter);
        err(`There is no \`@template\` for \`${letter}\``, name);
      });
    }
  },
});
