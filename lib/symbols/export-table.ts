import { dottedName } from '../jsdoc/types/values.ts';
import { resolveName } from '../semantics/names/resolve.ts';
import { isCallOf, layersOf, propertiesOf } from '../semantics/values/expressions.ts';
import { isModuleExports } from '../source/holders.ts';
import { memo } from '../source/memo.ts';
import { keyName, type Node } from '../source/nodes.ts';
import type { DefinitionTable } from './definition-table.ts';
import { exportOf, type Definition } from './definitions.ts';

/** What one file says that it exports. No other file is read for this. */
interface ExportTable {
  /** Each name with its definition or its specifier. `module.exports = f` exports `default`. */
  readonly names: Map<string, Definition | Node>;
  /** What it exports all the names of: `export *` statements, and expressions in CommonJS. */
  readonly spreads: Node[];
}

/** What compilers write for `export *`, besides `Object.assign(exports, …)`. */
const STAR_HELPER = /(?:^|\.)__export(?:Star)?$/;

export const exportTableOf = memo((table: DefinitionTable): ExportTable => {
  const result: ExportTable = { names: new Map(), spreads: [] };
  const tree = table.file.getTree();
  for (const statement of tree.body) addStatement(statement, result);

  for (const definition of table.definitions) {
    const { key, name, target, value } = definition;
    const statement = exportOf(definition);
    if (statement?.type === 'TSExportAssignment' || (target && isModuleExports(key))) {
      if (!value || !addObject(value, table, result)) addWhole(definition, result);
    } else if (statement?.parent === tree) {
      const exported = statement.type === 'ExportDefaultDeclaration' ? 'default' : name;
      if (!result.names.has(exported)) result.names.set(exported, definition);
    } else if (target && name !== '__esModule' && isExportsObject(target, table)) {
      // Compilers start with `exports.a = exports.b = void 0`.
      const isBlank = value?.type === 'UnaryExpression' && value.operator === 'void';
      if (!isBlank || !result.names.has(name)) result.names.set(name, definition);
    }
  }

  for (const call of table.file.getNodesByType('CallExpression')) {
    const [first, ...others] = call.arguments;
    if (!first) continue;
    if (STAR_HELPER.test(dottedName(call.callee) ?? '') && isCallOf(first, 'require')) {
      result.spreads.push(first);
    } else if (isCallOf(call, 'Object.assign', 'Object.defineProperties')) {
      if (isExportsObject(first, table)) addSources(others, table, result);
    }
  }
  return result;
});

/** The `a` in `export { a as b }`, unless it is another file's. */
export function localOf(specifier: Node): Node | undefined {
  const isLocal = specifier.parent?.type === 'ExportNamedDeclaration' && !specifier.parent.source;
  return isLocal && specifier.type === 'ExportSpecifier' ? specifier.local : undefined;
}

function addStatement(statement: Node, { names, spreads }: ExportTable): void {
  if (statement.type === 'ExportAllDeclaration') {
    if (statement.exported) names.set(keyName(statement.exported)!, statement);
    else spreads.push(statement);
  } else if (statement.type === 'ExportNamedDeclaration') {
    for (const specifier of statement.specifiers)
      names.set(keyName(specifier.exported)!, specifier);
    const { declaration } = statement;
    if (declaration?.type === 'TSImportEqualsDeclaration')
      names.set(declaration.id.name, declaration);
  }
}

/** `module.exports = require('./a')` hands on all of `a`; any other value is the default export. */
function addWhole(definition: Definition, result: ExportTable): void {
  const { value } = definition;
  if (value && isRequired(value)) result.spreads.push(value);
  else if (!isExportsName(value)) result.names.set('default', definition);
}

/** Whether it is a `require` call, or the variable that holds what one gives. */
function isRequired(node: Node): boolean {
  if (node.type !== 'Identifier') return isCallOf(node, 'require');
  const declaration = resolveName(node.name, node)[0]?.id?.parent;
  if (declaration?.type === 'VariableDeclarator') return isCallOf(declaration.init, 'require');
  return (
    declaration?.type === 'TSImportEqualsDeclaration' &&
    declaration.moduleReference.type === 'TSExternalModuleReference'
  );
}

/** Adds the properties of an object that is written in this file. Gives false for all else. */
function addObject(
  written: Node,
  table: DefinitionTable,
  result: ExportTable,
  seen: Node[] = [],
): boolean {
  const node = layersOf(written).at(-1)!;
  if (seen.includes(node)) return false;
  const inside = [...seen, node];
  if (node.type === 'Identifier') {
    const value = table.named(node)?.value;
    return value !== undefined && addObject(value, table, result, inside);
  }
  if (node.type === 'ObjectExpression') {
    const spreads = node.properties.flatMap((it) =>
      it.type === 'SpreadElement' ? it.argument : [],
    );
    addSources(spreads, table, result, inside);
    for (const [name, property] of propertiesOf(node)) result.names.set(name, table.at(property)!);
    return true;
  }
  if (!isCallOf(node, 'Object.assign') || !node.arguments[0]) return false;
  const [first, ...others] = node.arguments;
  const isObject = isExportsName(first) || addObject(first, table, result, inside);
  addSources(others, table, result, inside);
  return isObject;
}

function addSources(
  sources: Node[],
  table: DefinitionTable,
  result: ExportTable,
  seen?: Node[],
): void {
  for (const source of sources) {
    if (!addObject(source, table, result, seen)) result.spreads.push(source);
  }
}

function isExportsName(node: Node | undefined): boolean {
  if (node?.type === 'Identifier') return node.name === 'exports';
  return node !== undefined && isModuleExports(node);
}

/** Whether it is `exports`, `module.exports`, or a variable that holds the same object. */
function isExportsObject(node: Node, table: DefinitionTable): boolean {
  if (node.type !== 'Identifier') return isModuleExports(node);
  const variable = table.named(node);
  if (!variable) return node.name === 'exports';
  return exportedVariablesOf(table).has(variable);
}

/** As in `const api = module.exports = {}`, `const api = exports` and `module.exports = api`. */
const exportedVariablesOf = memo((table: DefinitionTable) => {
  const variables = new Set<Definition | undefined>();
  for (const definition of table.definitions) {
    const { node, key, target, value } = definition;
    if (node.type === 'VariableDeclarator' && isExportsName(value)) variables.add(definition);
    if (!target || !isModuleExports(key)) continue;
    for (const variable of [table.aliasedBy(definition), table.holding(node)]) {
      const held = variable?.value;
      if (held?.type === 'ObjectExpression' || isCallOf(held, 'require')) variables.add(variable);
    }
  }
  return variables;
});
