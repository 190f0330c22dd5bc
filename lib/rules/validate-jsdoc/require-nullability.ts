import {
  defineRule,
  dottedName,
  isReferenceName,
  memo,
  resolveName,
  spellingsOf,
  TYPED_TAGS,
  type DocComment,
  type JsFile,
  type NameNode,
  type Node,
  type TypeNode,
} from '../../rule.ts';

/** These name a class or a bound, which null never is. */
const NEVER_NULL = spellingsOf('extends', 'implements', 'lends', 'template', 'this', 'throws');

export default defineRule({
  summary: 'Requires `?` or `!` on reference types.',
  tags: TYPED_TAGS.filter((id) => !NEVER_NULL.includes(id)),
  options: { requireNullability: { allowedValues: [true] } },

  check(_node, { id, type, doc }, err, { file }) {
    // `@typedef {Object} Name` only opens a list of properties.
    if (!type?.tree || (id === 'typedef' && type.value === 'Object')) return;
    for (const { name, offset } of unmarkedNames(type.tree)) {
      if (!isReferenceName(name) || name === 'this' || isAlias(name, doc, file)) continue;
      if (/\b(?:this|new)\s*:\s*$/.test(type.source.slice(0, offset))) continue;
      const start = type.start + offset;
      err(`Specify whether \`${name}\` is nullable: \`?${name}\` or \`!${name}\``, {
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

/** Templates, typedefs and enums are as nullable as what they stand for. */
function isAlias(name: string, doc: DocComment, file: JsFile): boolean {
  const isDeclaredSo = resolveName(name, doc).some(
    ({ kind }) => kind === 'template' || kind === 'type',
  );
  return isDeclaredSo || closureAliasesIn(file).has(name);
}

/** Closure names a typedef or an enum by the code after its comment. */
const closureAliasesIn = memo((file: JsFile) => {
  const nodes = file
    .getAttachments()
    .flatMap(({ doc, nodes }) => (doc.has('typedef', 'enum', 'callback') ? nodes : []));
  return new Set(nodes.map(nameDeclaredBy));
});

function nameDeclaredBy(node: Node): string | undefined {
  if (node.type === 'VariableDeclarator') return dottedName(node.id);
  if (node.type === 'AssignmentExpression') return dottedName(node.left);
  return node.type === 'ExpressionStatement' ? dottedName(node.expression) : undefined;
}
