import { defineRule, isGlobal, keyName, type Node } from '../../rule.ts';
import {
  isCounterexample,
  isDeclaredIn,
  isFree,
  moduleLoadedBy,
  scriptsIn,
} from './example-uses.ts';
import { explain, renameTo } from './missing-names.ts';

export default defineRule({
  summary: 'Reports examples that import a name that your package does not export.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: { checkExampleImports: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, index }) {
    if (doc.examples.length === 0 || !/import|require/.test(doc.source)) return;
    const scripts = scriptsIn(doc);
    for (const script of scripts) {
      const own = script.nodes.flatMap((node) =>
        importedAt(node).filter(({ specifier }) => index.isOwnPackage(specifier)),
      );
      for (const { specifier, name, node } of own) {
        const missing = index.findMissing(`import('${specifier}').${name}`, doc);
        if (missing?.what !== 'export' || isCounterexample(node, script)) continue;
        const place = script.spanOf(node);
        err(
          `This example imports \`${name}\`, but ${explain(missing)}`,
          place,
          renameTo(missing.similar, place),
        );
      }

      // An example that lists its imports is meant to be copied whole.
      const [first] = own;
      if (value !== true || !first || script.example.ellipses.length > 0) continue;
      const seen = new Set<string>();
      for (const { callee } of script.calls) {
        if (callee.type !== 'Identifier' || !isFree(callee) || seen.has(callee.name)) continue;
        seen.add(callee.name);
        const answer = index.lookup(`import('${first.specifier}').${callee.name}`, doc);
        if (
          isDeclaredIn(scripts, callee.name) ||
          answer.status !== 'found' ||
          isGlobal(callee.name)
        )
          continue;
        err(
          `This example lists its imports, but does not import \`${callee.name}\``,
          script.spanOf(callee),
        );
      }
    }
  },
});

/** The names that an `import`, or a destructured `require` or `import()`, takes from a module. */
function importedAt(node: Node): { specifier: string; name: string; node: Node }[] {
  if (node.type === 'ImportSpecifier' && node.parent?.type === 'ImportDeclaration') {
    return [
      { specifier: node.parent.source.value, name: keyName(node.imported)!, node: node.imported },
    ];
  }
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'ObjectPattern' || !node.init)
    return [];
  const specifier = moduleLoadedBy(node.init);
  if (specifier === undefined) return [];
  return node.id.properties.flatMap((it) => {
    const name = 'key' in it && keyName(it.key, it.computed);
    return name && name !== 'default' ? { specifier, name, node: it.key } : [];
  });
}
