import { dottedName } from '../jsdoc/types/values.ts';
import { isModuleExports } from '../source/function-name.ts';
import { memo } from '../source/memo.ts';
import { isExport, keyName, type Node } from '../source/nodes.ts';
import { exportOf, type Definition } from './definitions.ts';
import { isCallOf, layersOf, propertiesOf } from './expressions.ts';
import type { Outline } from './outline.ts';

/** What one file says that it exports. No other file is read for this. */
interface ExportTable {
  /** Each name with its definition or its specifier. `module.exports = f` exports `default`. */
  readonly names: Map<string, Definition | Node>;
  /** What it exports all the names of: `export *` statements, and expressions in CommonJS. */
  readonly spreads: Node[];
}

/** What compilers write for `export *`, besides `Object.assign(exports, …)`. */
const STAR_HELPER = /(?:^|\.)__export(?:Star)?$/;

export const exportTableOf = memo((outline: Outline): ExportTable => {
  const table: ExportTable = { names: new Map(), spreads: [] };
  const tree = outline.file.getTree();
  for (const statement of tree.body) addStatement(statement, table);

  for (const definition of outline.definitions) {
    const { key, name, target, value } = definition;
    const statement = exportOf(definition);
    if (statement?.type === 'TSExportAssignment' || (target && isModuleExports(key))) {
      if (!value || !addObject(value, outline, table)) addWhole(definition, outline, table);
    } else if (statement?.parent === tree) {
      const exported = statement.type === 'ExportDefaultDeclaration' ? 'default' : name;
      if (!table.names.has(exported)) table.names.set(exported, definition);
    } else if (target && name !== '__esModule' && isExportsObject(target, outline)) {
      // Compilers start with `exports.a = exports.b = void 0`.
      const isBlank = value?.type === 'UnaryExpression' && value.operator === 'void';
      if (!isBlank || !table.names.has(name)) table.names.set(name, definition);
    }
  }

  for (const call of outline.file.getNodesByType('CallExpression')) {
    const [first, ...others] = call.arguments;
    if (!first) continue;
    if (STAR_HELPER.test(dottedName(call.callee) ?? '') && isCallOf(first, 'require')) {
      table.spreads.push(first);
    } else if (isCallOf(call, 'Object.assign', 'Object.defineProperties')) {
      if (isExportsObject(first, outline)) addSources(others, outline, table);
    }
  }
  return table;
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
function addWhole(definition: Definition, outline: Outline, table: ExportTable): void {
  const { value } = definition;
  if (value && isRequired(value, outline)) table.spreads.push(value);
  else if (!isExportsName(value)) table.names.set('default', definition);
}

/** Whether it is a `require` call, or the variable that holds what one gives. */
function isRequired(node: Node, outline: Outline): boolean {
  if (node.type !== 'Identifier') return isCallOf(node, 'require');
  const declaration = outline.bindings.find(node.name, node)?.parent;
  if (declaration?.type === 'VariableDeclarator') return isCallOf(declaration.init, 'require');
  return (
    declaration?.type === 'TSImportEqualsDeclaration' &&
    declaration.moduleReference.type === 'TSExternalModuleReference'
  );
}

/** Adds the properties of an object that is written in this file. Gives false for all else. */
function addObject(
  written: Node,
  outline: Outline,
  table: ExportTable,
  seen: Node[] = [],
): boolean {
  const node = layersOf(written).at(-1)!;
  if (seen.includes(node)) return false;
  const inside = [...seen, node];
  if (node.type === 'Identifier') {
    const value = outline.named(node)?.value;
    return value !== undefined && addObject(value, outline, table, inside);
  }
  if (node.type === 'ObjectExpression') {
    const spreads = node.properties.flatMap((it) =>
      it.type === 'SpreadElement' ? it.argument : [],
    );
    addSources(spreads, outline, table, inside);
    for (const [name, property] of propertiesOf(node)) table.names.set(name, outline.at(property)!);
    return true;
  }
  if (!isCallOf(node, 'Object.assign') || !node.arguments[0]) return false;
  const [first, ...others] = node.arguments;
  const isObject = isExportsName(first) || addObject(first, outline, table, inside);
  addSources(others, outline, table, inside);
  return isObject;
}

function addSources(sources: Node[], outline: Outline, table: ExportTable, seen?: Node[]): void {
  for (const source of sources) {
    if (!addObject(source, outline, table, seen)) table.spreads.push(source);
  }
}

function isExportsName(node: Node | undefined): boolean {
  if (node?.type === 'Identifier') return node.name === 'exports';
  return node !== undefined && isModuleExports(node);
}

/** Whether it is `exports`, `module.exports`, or a variable that holds the same object. */
function isExportsObject(node: Node, outline: Outline): boolean {
  if (node.type !== 'Identifier') return isModuleExports(node);
  const variable = outline.named(node);
  if (!variable) return node.name === 'exports';
  return exportedVariablesOf(outline).has(variable);
}

/** As in `const api = module.exports = {}`, `const api = exports` and `module.exports = api`. */
const exportedVariablesOf = memo((outline: Outline) => {
  const variables = new Set<Definition | undefined>();
  for (const definition of outline.definitions) {
    const { node, key, target, value } = definition;
    if (node.type === 'VariableDeclarator' && isExportsName(value)) variables.add(definition);
    if (!target || !isModuleExports(key)) continue;
    for (const variable of [outline.aliasedBy(definition), outline.holding(node)]) {
      const held = variable?.value;
      if (held?.type === 'ObjectExpression' || isCallOf(held, 'require')) variables.add(variable);
    }
  }
  return variables;
});

/** Whether it is an ES module that lists all of its exports, and this is not one. */
export function surelyLacks(outline: Outline, name: string): boolean {
  const { names, spreads } = exportTableOf(outline);
  if (names.has(name) || spreads.length > 0) return false;
  // A declaration file exports what it does not mark, too.
  return (
    outline.file.getTree().body.some(isExport) && !/\.d\.[cm]?ts$/.test(outline.file.getFilename())
  );
}
