import { constructorOf, isConstructor, thisHolderOf } from '../semantics/values/expressions.ts';
import { memo } from '../source/memo.ts';
import { enclosing, isClass } from '../source/nodes.ts';
import { symbolDocOf } from '../symbols/definition-table.ts';
import type { Definition } from '../symbols/definitions.ts';
import type { FileSymbols } from '../symbols/file-symbols.ts';
import { symbolDocsIn } from '../symbols/symbol-doc.ts';

export function isIgnored(definition: Definition, module: FileSymbols): boolean {
  const hasTag = module.allDefinitionsOf(definition).some(({ doc }) => doc?.has('ignore'));
  return hasTag || module.isIgnored(module.naming.placeOf(definition));
}

/** One comment serves all definitions of a symbol, and a class's may be on its constructor. */
export function hasComment(definition: Definition, module: FileSymbols): boolean {
  return (
    module
      .allDefinitionsOf(definition)
      .some((it) => it.doc ?? (constructorOf(it.value)?.jsdoc?.valid || storesParam(it))) ||
    commentedElsewhere(module).has(module.naming.placeOf(definition).longname)
  );
}

/** `@param x` also describes the field of `this.x = x`, and that of `constructor(public x)`. */
function storesParam({ node, name, target, value }: Definition): boolean {
  const isCopy =
    target?.type === 'ThisExpression' && value?.type === 'Identifier' && value.name === name;
  const fn = isCopy || node.type === 'TSParameterProperty' ? thisHolderOf(node) : undefined;
  if (!fn) return false;
  const docs = [fn.jsdoc, isConstructor(fn) ? enclosing(fn, isClass)!.jsdoc : undefined];
  return docs.some((doc) => doc?.findAll('param').some((tag) => tag.name?.value === name));
}

/** The long names that have a comment on another name of theirs, in `@name` or in `@property`. */
const commentedElsewhere = memo(({ table, naming }: FileSymbols) => {
  const longnames = new Set<string | undefined>();
  for (const symbolDoc of table.file.getDocComments().flatMap(symbolDocsIn)) {
    if (symbolDoc.find('name', 'member', 'function'))
      longnames.add(naming.placeOfDoc(symbolDoc)?.longname);
  }
  for (const definition of table.definitions) {
    const symbolDoc = symbolDocOf(definition);
    if (!symbolDoc) continue;
    const original =
      definition.node.type === 'VariableDeclarator' ? undefined : table.aliasedBy(definition);
    if (original) longnames.add(naming.placeOf(original).longname);
    const { longname } = naming.placeOf(definition);
    for (const { name } of symbolDoc.findAll('property')) {
      if (name) longnames.add(`${longname}#${name.value}`).add(`${longname}.${name.value}`);
    }
  }
  return longnames;
});
