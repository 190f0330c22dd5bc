import type { Rule } from '../engine/rule.ts';
import checkAnnotations from './validate-jsdoc/check-annotations.ts';
import checkCustomTags from './validate-jsdoc/check-custom-tags.ts';
import checkParamExistence from './validate-jsdoc/check-param-existence.ts';
import checkParamNames from './validate-jsdoc/check-param-names.ts';
import checkRedundantAccess from './validate-jsdoc/check-redundant-access.ts';
import checkRedundantParams from './validate-jsdoc/check-redundant-params.ts';
import checkRedundantReturns from './validate-jsdoc/check-redundant-returns.ts';
import checkReturnTypes from './validate-jsdoc/check-return-types.ts';
import checkTypes from './validate-jsdoc/check-types.ts';
import disallowNewlineAfterDescription from './validate-jsdoc/disallow-newline-after-description.ts';
import enforceExistence from './validate-jsdoc/enforce-existence.ts';
import leadingUnderscoreAccess from './validate-jsdoc/leading-underscore-access.ts';
import requireDescriptionCompleteSentence from './validate-jsdoc/require-description-complete-sentence.ts';
import requireHyphenBeforeDescription from './validate-jsdoc/require-hyphen-before-description.ts';
import requireNewlineAfterDescription from './validate-jsdoc/require-newline-after-description.ts';
import requireParamDescription from './validate-jsdoc/require-param-description.ts';
import requireParamTypes from './validate-jsdoc/require-param-types.ts';
import requireReturnDescription from './validate-jsdoc/require-return-description.ts';
import requireReturnTypes from './validate-jsdoc/require-return-types.ts';

/** The options of `jsDoc`. */
export const jsDocRules: readonly Rule[] = [
  checkAnnotations,
  checkCustomTags,
  checkParamExistence,
  checkParamNames,
  checkRedundantAccess,
  checkRedundantParams,
  checkRedundantReturns,
  checkReturnTypes,
  checkTypes,
  disallowNewlineAfterDescription,
  enforceExistence,
  leadingUnderscoreAccess,
  requireDescriptionCompleteSentence,
  requireHyphenBeforeDescription,
  requireNewlineAfterDescription,
  requireParamDescription,
  requireParamTypes,
  requireReturnDescription,
  requireReturnTypes,
];
