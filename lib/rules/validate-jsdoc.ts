import type { Rule } from '../rule.ts';
import checkAccessConflicts from './validate-jsdoc/check-access-conflicts.ts';
import checkAlignment from './validate-jsdoc/check-alignment.ts';
import checkAnnotatedTypes from './validate-jsdoc/check-annotated-types.ts';
import checkAnnotations from './validate-jsdoc/check-annotations.ts';
import checkAsync from './validate-jsdoc/check-async.ts';
import checkAsyncReturns from './validate-jsdoc/check-async-returns.ts';
import checkCommentOpener from './validate-jsdoc/check-comment-opener.ts';
import checkCustomTags from './validate-jsdoc/check-custom-tags.ts';
import checkDeclaredNames from './validate-jsdoc/check-declared-names.ts';
import checkDefaultValues from './validate-jsdoc/check-default-values.ts';
import checkDestructuredParams from './validate-jsdoc/check-destructured-params.ts';
import checkExampleArity from './validate-jsdoc/check-example-arity.ts';
import checkExampleImports from './validate-jsdoc/check-example-imports.ts';
import checkExampleMembers from './validate-jsdoc/check-example-members.ts';
import checkExampleSubject from './validate-jsdoc/check-example-subject.ts';
import checkExampleVariables from './validate-jsdoc/check-example-variables.ts';
import checkExamples from './validate-jsdoc/check-examples.ts';
import checkHeritage from './validate-jsdoc/check-heritage.ts';
import checkImplementsTarget from './validate-jsdoc/check-implements-target.ts';
import checkLinks from './validate-jsdoc/check-links.ts';
import checkLiteralTypes from './validate-jsdoc/check-literal-types.ts';
import checkModifiers from './validate-jsdoc/check-modifiers.ts';
import checkOptionalStyle from './validate-jsdoc/check-optional-style.ts';
import checkOwners from './validate-jsdoc/check-owners.ts';
import checkParamDefaults from './validate-jsdoc/check-param-defaults.ts';
import checkParamExistence from './validate-jsdoc/check-param-existence.ts';
import checkParamNames from './validate-jsdoc/check-param-names.ts';
import checkPropertyNames from './validate-jsdoc/check-property-names.ts';
import checkProseNames from './validate-jsdoc/check-prose-names.ts';
import checkRedundantAccess from './validate-jsdoc/check-redundant-access.ts';
import checkRedundantParams from './validate-jsdoc/check-redundant-params.ts';
import checkRedundantReturns from './validate-jsdoc/check-redundant-returns.ts';
import checkRestParams from './validate-jsdoc/check-rest-params.ts';
import checkReturnTypes from './validate-jsdoc/check-return-types.ts';
import checkTagSpelling from './validate-jsdoc/check-tag-spelling.ts';
import checkTagSyntax from './validate-jsdoc/check-tag-syntax.ts';
import checkTagValues from './validate-jsdoc/check-tag-values.ts';
import checkTemplateNames from './validate-jsdoc/check-template-names.ts';
import checkTypeArguments from './validate-jsdoc/check-type-arguments.ts';
import checkTypeNames from './validate-jsdoc/check-type-names.ts';
import checkTypeofBranches from './validate-jsdoc/check-typeof-branches.ts';
import checkTypes from './validate-jsdoc/check-types.ts';
import checkYields from './validate-jsdoc/check-yields.ts';
import disallowAnyType from './validate-jsdoc/disallow-any-type.ts';
import disallowBareFunctionType from './validate-jsdoc/disallow-bare-function-type.ts';
import disallowBlankDescription from './validate-jsdoc/disallow-blank-description.ts';
import disallowDefaults from './validate-jsdoc/disallow-defaults.ts';
import disallowEmptyComments from './validate-jsdoc/disallow-empty-comments.ts';
import disallowEmptyObjectType from './validate-jsdoc/disallow-empty-object-type.ts';
import disallowExtraAsterisks from './validate-jsdoc/disallow-extra-asterisks.ts';
import disallowIndentedText from './validate-jsdoc/disallow-indented-text.ts';
import disallowNewlineAfterDescription from './validate-jsdoc/disallow-newline-after-description.ts';
import disallowRedundantTags from './validate-jsdoc/disallow-redundant-tags.ts';
import disallowTypes from './validate-jsdoc/disallow-types.ts';
import disallowUnescapedTags from './validate-jsdoc/disallow-unescaped-tags.ts';
import disallowWrapperTypes from './validate-jsdoc/disallow-wrapper-types.ts';
import enforceExistence from './validate-jsdoc/enforce-existence.ts';
import leadingUnderscoreAccess from './validate-jsdoc/leading-underscore-access.ts';
import preferBlockStyle from './validate-jsdoc/prefer-block-style.ts';
import preferLinePrefix from './validate-jsdoc/prefer-line-prefix.ts';
import preferTagColumns from './validate-jsdoc/prefer-tag-columns.ts';
import preferTagOrder from './validate-jsdoc/prefer-tag-order.ts';
import preferTagSpacing from './validate-jsdoc/prefer-tag-spacing.ts';
import preferTags from './validate-jsdoc/prefer-tags.ts';
import requireCompleteProperties from './validate-jsdoc/require-complete-properties.ts';
import requireDescription from './validate-jsdoc/require-description.ts';
import requireDescriptionCompleteSentence from './validate-jsdoc/require-description-complete-sentence.ts';
import requireDescriptionPattern from './validate-jsdoc/require-description-pattern.ts';
import requireExample from './validate-jsdoc/require-example.ts';
import requireFileOverview from './validate-jsdoc/require-file-overview.ts';
import requireFunctionTag from './validate-jsdoc/require-function-tag.ts';
import requireHyphenBeforeDescription from './validate-jsdoc/require-hyphen-before-description.ts';
import requireNewlineAfterDescription from './validate-jsdoc/require-newline-after-description.ts';
import requireNewlineBeforeComment from './validate-jsdoc/require-newline-before-comment.ts';
import requireNullability from './validate-jsdoc/require-nullability.ts';
import requireParamDescription from './validate-jsdoc/require-param-description.ts';
import requireParamTypes from './validate-jsdoc/require-param-types.ts';
import requireProperties from './validate-jsdoc/require-properties.ts';
import requireReturnDescription from './validate-jsdoc/require-return-description.ts';
import requireReturnTypes from './validate-jsdoc/require-return-types.ts';
import requireReturns from './validate-jsdoc/require-returns.ts';
import requireTagTypes from './validate-jsdoc/require-tag-types.ts';
import requireTemplate from './validate-jsdoc/require-template.ts';
import requireThrows from './validate-jsdoc/require-throws.ts';
import requireYields from './validate-jsdoc/require-yields.ts';

/** The options of `jsDoc`. */
export const jsDocRules: readonly Rule[] = [
  checkAccessConflicts,
  checkAlignment,
  checkAnnotatedTypes,
  checkAnnotations,
  checkAsync,
  checkAsyncReturns,
  checkCommentOpener,
  checkCustomTags,
  checkDeclaredNames,
  checkDefaultValues,
  checkDestructuredParams,
  checkExampleArity,
  checkExampleImports,
  checkExampleMembers,
  checkExampleSubject,
  checkExampleVariables,
  checkExamples,
  checkHeritage,
  checkImplementsTarget,
  checkLinks,
  checkLiteralTypes,
  checkModifiers,
  checkOptionalStyle,
  checkOwners,
  checkParamDefaults,
  checkParamExistence,
  checkParamNames,
  checkPropertyNames,
  checkProseNames,
  checkRedundantAccess,
  checkRedundantParams,
  checkRedundantReturns,
  checkRestParams,
  checkReturnTypes,
  checkTagSpelling,
  checkTagSyntax,
  checkTagValues,
  checkTemplateNames,
  checkTypeArguments,
  checkTypeNames,
  checkTypeofBranches,
  checkTypes,
  checkYields,
  disallowAnyType,
  disallowBareFunctionType,
  disallowBlankDescription,
  disallowDefaults,
  disallowEmptyComments,
  disallowEmptyObjectType,
  disallowExtraAsterisks,
  disallowIndentedText,
  disallowNewlineAfterDescription,
  disallowRedundantTags,
  disallowTypes,
  disallowUnescapedTags,
  disallowWrapperTypes,
  enforceExistence,
  leadingUnderscoreAccess,
  preferBlockStyle,
  preferLinePrefix,
  preferTagColumns,
  preferTagOrder,
  preferTagSpacing,
  preferTags,
  requireCompleteProperties,
  requireDescription,
  requireDescriptionCompleteSentence,
  requireDescriptionPattern,
  requireExample,
  requireFileOverview,
  requireFunctionTag,
  requireHyphenBeforeDescription,
  requireNewlineAfterDescription,
  requireNewlineBeforeComment,
  requireNullability,
  requireParamDescription,
  requireParamTypes,
  requireProperties,
  requireReturnDescription,
  requireReturnTypes,
  requireReturns,
  requireTagTypes,
  requireTemplate,
  requireThrows,
  requireYields,
];
