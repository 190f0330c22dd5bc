/**
 * The rules of the first release, whose names a user's rule has never been able to take. Add none:
 * a later rule gives way to a user's rule of its name, so that an upgrade breaks no config.
 */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  `check-access-conflicts check-alignment check-annotations check-async-returns check-async
  check-comment-opener check-custom-tags check-destructured-params check-examples check-links
  check-literal-types check-optional-style check-param-defaults check-param-existence
  check-param-names check-property-names check-redundant-access check-redundant-params
  check-redundant-returns check-rest-params check-return-types check-tag-spelling
  check-template-names check-type-names check-types check-yields disallow-bare-function-type
  disallow-newline-after-description disallow-wrapper-types enforce-existence id-length
  leading-underscore-access prefer-tags require-complete-properties
  require-description-complete-sentence require-function-tag require-hyphen-before-description
  require-jsdoc require-newline-after-description require-nullability require-param-description
  require-param-types require-return-description require-return-types require-returns
  require-throws require-yields valid-jsdoc`.split(/\s+/),
);
