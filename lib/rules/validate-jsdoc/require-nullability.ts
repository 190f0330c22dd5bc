import { defineRule } from '../../engine/rule.ts';
import { TYPED_TAGS } from '../../jsdoc/dictionaries.ts';
import { isReferenceName } from '../../jsdoc/types/match.ts';
import type { NameNode, TypeNode } from '../../jsdoc/types/model.ts';
import { dottedName } from '../../jsdoc/types/values.ts';
import { templateNames } from '../../source/declarations.ts';
import type { JsFile } from '../../source/js-file.ts';
import { memo } from '../../source/memo.ts';
import type { Node } from '../../source/nodes.ts';

/** These name a class or a bound, which null never is. */
const NEVER_NULL = [
  'augments',
  'exception',
  'extends',
  'implements',
  'lends',
  'template',
  'this',
  'throws',
];

/** Templates, typedefs and enums are as nullable as what they stand for. */
const aliasesIn = memo((file: JsFile) => {
  const names = file.getAttachments().flatMap(({ doc, nodes }) => {
    const declared = doc.has('typedef', 'enum', 'callback') ? nodes.map(nameDeclaredBy) : [];
    const tagged = doc.getTags(['typedef', 'callback']).map(({ name }) => name?.value);
    return [
      ...declared,
      ...tagged,
      ...doc
        .getTags('template')
        .flatMap(templateNames)
        .map(({ value }) => value),
    ];
  });
  return new Set(names);
});

export default defineRule({
  summary: 'A reference type says with `?` or `!` whether it admits null.',
  tags: TYPED_TAGS.filter((id) => !NEVER_NULL.includes(id)),
  options: { requireNullability: { allowedValues: [true] } },

  check(_node, { id, type }, err, { file }) {
    // `@typedef {Object} Name` only opens a list of properties.
    if (!type?.tree || (id === 'typedef' && type.value === 'Object')) return;
    for (const { name, offset } of unmarkedNames(type.tree)) {
      if (!isReferenceName(name) || name === 'this' || aliasesIn(file).has(name)) continue;
      if (/\b(?:this|new)\s*:\s*$/.test(type.source.slice(0, offset))) continue;
      const start = type.start + offset;
      err(`Say whether \`${name}\` admits null: \`?${name}\` or \`!${name}\``, {
        start,
        end: start + name.length,
      });
    }
  },
});

function unmarkedNames(node: TypeNode, marked = false): NameNode[] {
  if (node.kind === 'opaque') return [];
  const spellsNull = node.parts.some((part) => part.kind === 'name' && part.name === 'null');
  const inner = node.kind === 'union' ? marked || spellsNull : /null/.test(node.kind);
  const below = node.parts.flatMap((part) => unmarkedNames(part, inner));
  return node.kind === 'name' && !marked ? [node, ...below] : below;
}

function nameDeclaredBy(node: Node): string | undefined {
  if (node.type === 'VariableDeclarator') return dottedName(node.id);
  if (node.type === 'AssignmentExpression') return dottedName(node.left);
  return node.type === 'ExpressionStatement' ? dottedName(node.expression) : undefined;
}
