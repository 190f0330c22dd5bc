import {
  defineRule,
  initialValueOf,
  keyName,
  type DocComment,
  type Index,
  type Missing,
  type Node,
} from '../../rule.ts';
import { importOf, isCounterexample, isFree, isNamespace, scriptsIn } from './example-uses.ts';
import { explain, renameTo } from './missing-names.ts';

export default defineRule({
  summary: 'Reports examples that use a member that does not exist.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: { checkExampleMembers: { allowedValues: [true] } },

  check(doc, err, { index }) {
    for (const script of scriptsIn(doc)) {
      const members = script.nodes.filter((node) => node.type === 'MemberExpression');
      // The example may add the member itself.
      const assigned = members
        .filter((it) => it.parent?.type === 'AssignmentExpression' && it.parent.left === it)
        .map((it) => keyName(it.property));
      const seen = new Set<string>();

      for (const { object, property, computed, optional } of members) {
        if (
          computed ||
          optional ||
          property.type !== 'Identifier' ||
          assigned.includes(property.name)
        )
          continue;
        const missing = findMissingMember(object, property.name, doc, index);
        // `Bell.ring()` is a common shorthand for a method of its instances.
        if (
          !missing ||
          missing.side ||
          seen.has(property.name) ||
          isCounterexample(property, script)
        )
          continue;
        seen.add(property.name);
        const place = script.spanOf(property);
        err(
          `This example uses \`${property.name}\`, but ${explain(missing)}`,
          place,
          renameTo(missing.similar, place),
        );
      }
    }
  },
});

function findMissingMember(
  object: Node,
  name: string,
  doc: DocComment,
  index: Index,
): Missing | undefined {
  if (object.type === 'Identifier' && isNamespace(object, index)) {
    const imported = importOf(object);
    if (imported) {
      const path = `import('${imported.specifier}')${imported.name ? '.default' : ''}.${name}`;
      const missing = index.findMissing(path, doc);
      return missing?.name === name ? missing : undefined;
    }
    // With no import to go by, it may be a bundle of more than this project.
    const missing = index.findMissing(name, doc, { link: true });
    return missing?.similar ? { ...missing, what: 'member', owner: object.name } : undefined;
  }
  const made = object.type === 'Identifier' ? initialValueOf(object) : object;
  const path = pathOf(made.type === 'NewExpression' ? made.callee : object, index);
  const missing =
    path && index.findMissing(`${path}${made.type === 'NewExpression' ? '#' : '.'}${name}`, doc);
  return missing && missing.name === name && /member|export/.test(missing.what)
    ? missing
    : undefined;
}

/** How a comment would name the class or the namespace that an example names, if it is the project's. */
function pathOf(node: Node, index: Index): string | undefined {
  if (node.type === 'MemberExpression') {
    const imported = node.object.type === 'Identifier' ? importOf(node.object) : undefined;
    const key = keyName(node.property, node.computed);
    if (key && imported && !imported.name && index.isOwnPackage(imported.specifier))
      return `import('${imported.specifier}').${key}`;
    return isNamespace(node.object, index) && !node.computed
      ? keyName(node.property)?.match(/^[A-Z].*/)?.[0]
      : undefined;
  }
  if (node.type !== 'Identifier') return undefined;
  const imported = importOf(node);
  if (!imported) return isFree(node) && /^[A-Z]/.test(node.name) ? node.name : undefined;
  return imported.name && index.isOwnPackage(imported.specifier)
    ? `import('${imported.specifier}').${imported.name}`
    : undefined;
}
