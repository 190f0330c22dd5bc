/**
 * `tagwright/rule`: all that a rule may use. The built-in rules import nothing else from the engine,
 * so a rule of your own can do whatever they do.
 * @module
 */

// Defining a rule, and reporting.
export type { Errors, Report } from './engine/errors.ts';
export type { Edit, Fix, TitledFix } from './engine/fix.ts';
export type { Where } from './engine/place.ts';
export { defineRule, type Context, type Rule, type Vocabulary } from './engine/rule.ts';
export { findScopeFault } from './engine/rule-form.ts';
export type { ValueOf } from './engine/schema.ts';
export { isInScope } from './engine/scopes.ts';

// Comments.
export type { DocComment, DocExample, DocName, DocPart, DocTag, DocType, Span } from './jsdoc.ts';
export type { TagContent } from './jsdoc/dictionaries.ts';
export { stripMargins } from './jsdoc/margin.ts';
export { proseOf } from './jsdoc/prose.ts';
export { ACCESS_TAGS, JSDOC_SYNONYMS, kindOfTag, spellingsOf, TYPED_TAGS } from './jsdoc/tags.ts';
export { isNamepathIn, type Dialect } from './jsdoc/types/dialects.ts';
export { isReferenceName } from './jsdoc/types/match.ts';
export type { NameNode, TypeNode } from './jsdoc/types/model.ts';

// Code.
export { commentAbove, hasPlainOpener } from './source/comment-above.ts';
export { holderOf, isModuleExports, nameOf, valueIn } from './source/holders.ts';
export { attachmentOf, fileOf, type JsFile } from './source/js-file.ts';
export { memo } from './source/memo.ts';
export {
  isClass,
  isExport,
  isFunction,
  keyName,
  type Comment,
  type FunctionNode,
  type Node,
} from './source/nodes.ts';
export { parseExample, type ParsedExample } from './source/parse-example.ts';
export type { ParseError } from './source/parse-error.ts';
export { parseSelector, type Selector } from './source/selectors.ts';

// Functions.
export { documentedFunction } from './semantics/functions/documented-function.ts';
export { describeFunction, type FunctionInfo } from './semantics/functions/function-info.ts';
export { pairParamTags, type ParamDoc } from './semantics/functions/param-docs.ts';
export { annotationOf, type Parameter } from './semantics/functions/parameters.ts';
export { propsTypeOf } from './semantics/functions/props-type.ts';

// Values.
export { dottedName, valueOf, type Value } from './jsdoc/types/values.ts';
export { branchesOf, isCast } from './semantics/values/casts.ts';
export { constantOf, parseExpression } from './semantics/values/constants.ts';
export { sortsOf, sortsOfValue } from './semantics/values/read-sorts.ts';
export { isPrimitive, mayOverlap, type Sort } from './semantics/values/sorts.ts';
export { membersOfType, typeOfMember } from './semantics/names/type-members.ts';
export { isPlainValue } from './semantics/values/plain-values.ts';

// Names.
export type { Answer, IndexedSymbol, Missing } from './symbols/answer.ts';
export type { LookupOptions } from './symbols/name-lookup.ts';
export type { Index } from './symbols/project-index.ts';
export { editDistance, isNearMiss, nearest, suggest } from './jsdoc/nearest.ts';
export { isRespelling } from './jsdoc/respelling.ts';
export { typeNamesAt } from './semantics/names/classes.ts';
export { readImportTag } from './semantics/names/comment-declarations.ts';
export type { Declaration } from './semantics/names/declarations.ts';
export { exportTestFor, type ExportKinds } from './semantics/names/exported-nodes.ts';
export { isGlobal, isGlobalValue } from './semantics/names/globals.ts';
export { originsOf } from './semantics/names/origins.ts';
export { initialValueOf, resolveName } from './semantics/names/resolve.ts';
