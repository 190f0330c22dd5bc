// Written by `npm run generate`.

export type PresetName = "recommended" | "strict" | "closure" | "eslint-google" | "google" | "grunt" | "wikimedia" | "airbnb" | "crockford" | "idiomatic" | "jquery" | "mdcs" | "node-style-guide" | "wordpress";
export type MigratedPresetName = "eslint-jsdoc/recommended" | "eslint-jsdoc/recommended-error" | "eslint-jsdoc/recommended-typescript" | "eslint-jsdoc/recommended-typescript-error" | "eslint-jsdoc/recommended-typescript-flavor" | "eslint-jsdoc/recommended-typescript-flavor-error" | "eslint-jsdoc/recommended-tsdoc" | "eslint-jsdoc/recommended-tsdoc-error" | "eslint-jsdoc/contents-typescript" | "eslint-jsdoc/contents-typescript-error" | "eslint-jsdoc/contents-typescript-flavor" | "eslint-jsdoc/contents-typescript-flavor-error" | "eslint-jsdoc/logical-typescript" | "eslint-jsdoc/logical-typescript-error" | "eslint-jsdoc/logical-typescript-flavor" | "eslint-jsdoc/logical-typescript-flavor-error" | "eslint-jsdoc/requirements-typescript" | "eslint-jsdoc/requirements-typescript-error" | "eslint-jsdoc/requirements-typescript-flavor" | "eslint-jsdoc/requirements-typescript-flavor-error" | "eslint-jsdoc/stylistic-typescript" | "eslint-jsdoc/stylistic-typescript-error" | "eslint-jsdoc/stylistic-typescript-flavor" | "eslint-jsdoc/stylistic-typescript-flavor-error";

type IgnoreOption = ReadonlyArray<"constructors" | "getters" | "setters" | "generators" | "placeholders" | "implementations" | "signatures" | "classSignatures" | "functionTypes" | "otherSymbols" | "detached">;
type AllExceptOption = ReadonlyArray<"arrow" | "exports" | "expressions" | "paramless-procedures" | "paramless-functions" | "constructors" | "paramless-constructors" | "getters" | "setters" | "paired-getters" | "paired-setters" | "overload-implementations">;
type BetweenOption = "any" | "onlyMultiline" | number | ReadonlyArray<number> | { "min": number };
type IgnoreOption2 = ReadonlyArray<string> | { "ArrowFunctionExpression"?: ReadonlyArray<string>; "ClassDeclaration"?: ReadonlyArray<string>; "FunctionDeclaration"?: ReadonlyArray<string>; "FunctionExpression"?: ReadonlyArray<string>; "MethodDefinition"?: ReadonlyArray<string> };

/** The values that each built-in rule takes, by each of its names. */
export interface RuleValues {
  /** Reports access tags that conflict, such as `@public` with `@private`. */
  checkAccessConflicts: true | { "repeats"?: boolean; "levels"?: boolean };
  /** Reports access tags that conflict, such as `@public` with `@private`. */
  "check-access-conflicts": RuleValues["checkAccessConflicts"];
  /** Requires the asterisks of a doc comment to be aligned. */
  checkAlignment: true | { "everywhere"?: boolean; "tabsAsSpaces"?: boolean; "checkBlankLines"?: boolean; "innerIndent"?: number };
  /** Requires the asterisks of a doc comment to be aligned. */
  "check-alignment": RuleValues["checkAlignment"];
  /** Reports types in tags that contradict the TypeScript annotation. */
  checkAnnotatedTypes: true | "onlyWrong";
  /** Reports types in tags that contradict the TypeScript annotation. */
  "check-annotated-types": RuleValues["checkAnnotatedTypes"];
  /** Reports unknown tags, and tags with missing or unexpected content. */
  checkAnnotations: true | string | { "preset"?: string; "extra"?: { [key: string]: true | false | "some" | null }; "inlineTags"?: boolean | ReadonlyArray<string>; "midLineTags"?: boolean };
  /** Reports unknown tags, and tags with missing or unexpected content. */
  "check-annotations": RuleValues["checkAnnotations"];
  /** Reports unknown tags, and tags with missing or unexpected content. */
  "checkAnnotations/unknown": RuleValues["checkAnnotations"];
  /** Reports unknown tags, and tags with missing or unexpected content. */
  "check-annotations/unknown": RuleValues["checkAnnotations"];
  /** Reports unknown tags, and tags with missing or unexpected content. */
  "checkAnnotations/content": RuleValues["checkAnnotations"];
  /** Reports unknown tags, and tags with missing or unexpected content. */
  "check-annotations/content": RuleValues["checkAnnotations"];
  /** Reports `@async` on a function that does not return a promise. */
  checkAsync: true;
  /** Reports `@async` on a function that does not return a promise. */
  "check-async": RuleValues["checkAsync"];
  /** Requires the `@returns` type of an async function to be a promise. */
  checkAsyncReturns: true | "onlyWrong";
  /** Requires the `@returns` type of an async function to be a promise. */
  "check-async-returns": RuleValues["checkAsyncReturns"];
  /** Reports comments that have tags but do not start with `/**`. */
  checkCommentOpener: true | { "anyTag"?: boolean; "exceptTags"?: ReadonlyArray<string>; "disallowBanners"?: boolean };
  /** Reports comments that have tags but do not start with `/**`. */
  "check-comment-opener": RuleValues["checkCommentOpener"];
  /** Checks your own tags against their declarations in the config. */
  checkCustomTags: { [key: string]: { "type"?: boolean; "name"?: boolean; "text"?: boolean; "pattern"?: string; "values"?: ReadonlyArray<string>; "repeat"?: boolean; "requiredOn"?: ReadonlyArray<string> } };
  /** Checks your own tags against their declarations in the config. */
  "check-custom-tags": RuleValues["checkCustomTags"];
  /** Reports a name in `@method`, `@class` or a similar tag that differs from the code. */
  checkDeclaredNames: true | "onlyWrong";
  /** Reports a name in `@method`, `@class` or a similar tag that differs from the code. */
  "check-declared-names": RuleValues["checkDeclaredNames"];
  /** Reports wrong defaults of properties, options and variables. */
  checkDefaultValues: true;
  /** Reports wrong defaults of properties, options and variables. */
  "check-default-values": RuleValues["checkDefaultValues"];
  /** Reports `@param options.key` when the parameter has no such key. */
  checkDestructuredParams: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean };
  /** Reports `@param options.key` when the parameter has no such key. */
  "check-destructured-params": RuleValues["checkDestructuredParams"];
  /** Reports examples that pass too few or too many arguments. */
  checkExampleArity: true;
  /** Reports examples that pass too few or too many arguments. */
  "check-example-arity": RuleValues["checkExampleArity"];
  /** Reports examples that import a name that your package does not export. */
  checkExampleImports: true | "onlyWrong";
  /** Reports examples that import a name that your package does not export. */
  "check-example-imports": RuleValues["checkExampleImports"];
  /** Reports examples that use a member that does not exist. */
  checkExampleMembers: true;
  /** Reports examples that use a member that does not exist. */
  "check-example-members": RuleValues["checkExampleMembers"];
  /** Reports examples that call another function instead of the documented one. */
  checkExampleSubject: true | "onlyWrong";
  /** Reports examples that call another function instead of the documented one. */
  "check-example-subject": RuleValues["checkExampleSubject"];
  /** Reports examples that misspell a variable or shadow a function that they call. */
  checkExampleVariables: true | "onlyWrong";
  /** Reports examples that misspell a variable or shadow a function that they call. */
  "check-example-variables": RuleValues["checkExampleVariables"];
  /** Reports syntax errors in examples. */
  checkExamples: true | "onlyWrong";
  /** Reports syntax errors in examples. */
  "check-examples": RuleValues["checkExamples"];
  /** Reports `@extends` and `@implements` tags that contradict the declaration. */
  checkHeritage: true;
  /** Reports `@extends` and `@implements` tags that contradict the declaration. */
  "check-heritage": RuleValues["checkHeritage"];
  /** Reports `@implements` on a function that is not a constructor. */
  checkImplementsTarget: true | { "contexts"?: ReadonlyArray<string> };
  /** Reports `@implements` on a function that is not a constructor. */
  "check-implements-target": RuleValues["checkImplementsTarget"];
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  checkLinks: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean };
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  "check-links": RuleValues["checkLinks"];
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  "checkLinks/project": RuleValues["checkLinks"];
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  "check-links/project": RuleValues["checkLinks"];
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  "checkLinks/file": RuleValues["checkLinks"];
  /** Reports broken `{@link}` tags and broken relative Markdown links. */
  "check-links/file": RuleValues["checkLinks"];
  /** Reports defaults and initial values that do not match their documented types. */
  checkLiteralTypes: true | "onlyWrong";
  /** Reports defaults and initial values that do not match their documented types. */
  "check-literal-types": RuleValues["checkLiteralTypes"];
  /** Reports `@static`, `@readonly`, access tags and similar tags that contradict the code. */
  checkModifiers: true | "onlyWrong";
  /** Reports `@static`, `@readonly`, access tags and similar tags that contradict the code. */
  "check-modifiers": RuleValues["checkModifiers"];
  /** Enforces one style for optional names: `{T=} name` or `{T} [name]`. */
  checkOptionalStyle: "equals" | "brackets" | "noEquals";
  /** Enforces one style for optional names: `{T=} name` or `{T} [name]`. */
  "check-optional-style": RuleValues["checkOptionalStyle"];
  /** Reports an owner in `@memberof`, `@name` or a similar tag that does not exist. */
  checkOwners: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean };
  /** Reports an owner in `@memberof`, `@name` or a similar tag that does not exist. */
  "check-owners": RuleValues["checkOwners"];
  /** Reports documented parameter defaults that differ from the code. */
  checkParamDefaults: true;
  /** Reports documented parameter defaults that differ from the code. */
  "check-param-defaults": RuleValues["checkParamDefaults"];
  /** Requires a `@param` for each parameter of a documented function. */
  checkParamExistence: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean; "requireKeys"?: boolean; "allowDestructured"?: boolean; "allowNone"?: boolean };
  /** Requires a `@param` for each parameter of a documented function. */
  "check-param-existence": RuleValues["checkParamExistence"];
  /** Reports `@param` tags that have the wrong name or are out of order. */
  checkParamNames: true | "onlyWrong" | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean; "checkKeys"?: boolean };
  /** Reports `@param` tags that have the wrong name or are out of order. */
  "check-param-names": RuleValues["checkParamNames"];
  /** Reports `@param` tags that have the wrong name or are out of order. */
  "checkParamNames/match": RuleValues["checkParamNames"];
  /** Reports `@param` tags that have the wrong name or are out of order. */
  "check-param-names/match": RuleValues["checkParamNames"];
  /** Reports `@param` tags that have the wrong name or are out of order. */
  "checkParamNames/unnamed": RuleValues["checkParamNames"];
  /** Reports `@param` tags that have the wrong name or are out of order. */
  "check-param-names/unnamed": RuleValues["checkParamNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  checkPropertyNames: true | { "grouped"?: boolean; "tag"?: string };
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "check-property-names": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "checkPropertyNames/duplicates": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "check-property-names/duplicates": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "checkPropertyNames/parents": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "check-property-names/parents": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "checkPropertyNames/members": RuleValues["checkPropertyNames"];
  /** Reports duplicate `@property` tags, missing parents and unknown members. */
  "check-property-names/members": RuleValues["checkPropertyNames"];
  /** Reports misspelled names in backticks. */
  checkProseNames: true;
  /** Reports misspelled names in backticks. */
  "check-prose-names": RuleValues["checkProseNames"];
  /** Disallows more than one access tag on a function, and can require `_` in private names. */
  checkRedundantAccess: true | "enforceLeadingUnderscore" | "enforceTrailingUnderscore";
  /** Disallows more than one access tag on a function, and can require `_` in private names. */
  "check-redundant-access": RuleValues["checkRedundantAccess"];
  /** Reports extra `@param` tags that match no parameter. */
  checkRedundantParams: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean };
  /** Reports extra `@param` tags that match no parameter. */
  "check-redundant-params": RuleValues["checkRedundantParams"];
  /** Reports `@returns` on a function that does not return a value. */
  checkRedundantReturns: true | "onlyWrong" | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "everyPath"?: boolean; "unique"?: boolean };
  /** Reports `@returns` on a function that does not return a value. */
  "check-redundant-returns": RuleValues["checkRedundantReturns"];
  /** Reports rest parameters that are not documented as variadic, and the reverse. */
  checkRestParams: true;
  /** Reports rest parameters that are not documented as variadic, and the reverse. */
  "check-rest-params": RuleValues["checkRestParams"];
  /** Reports returned values that do not match the type in `@returns`. */
  checkReturnTypes: true | "onlyWrong";
  /** Reports returned values that do not match the type in `@returns`. */
  "check-return-types": RuleValues["checkReturnTypes"];
  /** Reports misspelled tags, such as `@retruns`. */
  checkTagSpelling: true;
  /** Reports misspelled tags, such as `@retruns`. */
  "check-tag-spelling": RuleValues["checkTagSpelling"];
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  checkTagSyntax: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  "check-tag-syntax": RuleValues["checkTagSyntax"];
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  "checkTagSyntax/form": RuleValues["checkTagSyntax"];
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  "check-tag-syntax/form": RuleValues["checkTagSyntax"];
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  "checkTagSyntax/names": RuleValues["checkTagSyntax"];
  /** Reports malformed tags, such as an optional name with no closing bracket. */
  "check-tag-syntax/names": RuleValues["checkTagSyntax"];
  /** Reports invalid values in tags such as `@version`, `@license` and `@kind`. */
  checkTagValues: true | { "authors"?: ReadonlyArray<string>; "licenses"?: "any" | ReadonlyArray<string>; "licensePattern"?: string; "numericVariation"?: boolean; "imports"?: boolean };
  /** Reports invalid values in tags such as `@version`, `@license` and `@kind`. */
  "check-tag-values": RuleValues["checkTagValues"];
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  checkTemplateNames: true | "onlyWrong" | "onlyDeclarations";
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  "check-template-names": RuleValues["checkTemplateNames"];
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  "checkTemplateNames/unused": RuleValues["checkTemplateNames"];
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  "check-template-names/unused": RuleValues["checkTemplateNames"];
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  "checkTemplateNames/undeclared": RuleValues["checkTemplateNames"];
  /** Reports `@template` names that are unused, or that TypeScript code does not declare. */
  "check-template-names/undeclared": RuleValues["checkTemplateNames"];
  /** Reports the wrong number of type arguments for built-in types, such as `Map`. */
  checkTypeArguments: true;
  /** Reports the wrong number of type arguments for built-in types, such as `Map`. */
  "check-type-arguments": RuleValues["checkTypeArguments"];
  /** Reports type names that do not exist. */
  checkTypeNames: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean; "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Reports type names that do not exist. */
  "check-type-names": RuleValues["checkTypeNames"];
  /** Reports type names that do not exist. */
  "checkTypeNames/project": RuleValues["checkTypeNames"];
  /** Reports type names that do not exist. */
  "check-type-names/project": RuleValues["checkTypeNames"];
  /** Reports type names that do not exist. */
  "checkTypeNames/file": RuleValues["checkTypeNames"];
  /** Reports type names that do not exist. */
  "check-type-names/file": RuleValues["checkTypeNames"];
  /** Reports parameter types that omit a type that a `typeof` branch handles. */
  checkTypeofBranches: true;
  /** Reports parameter types that omit a type that a `typeof` branch handles. */
  "check-typeof-branches": RuleValues["checkTypeofBranches"];
  /** Reports invalid types, and can enforce how types are spelled. */
  checkTypes: true | "strictNativeCase" | "capitalizedNativeCase" | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any"; "nativeCase"?: "strict" | "capitalized" | "lowercasePrimitives"; "objects"?: "indexSignature" | "generic"; "prefer"?: { [key: string]: false | string | { "replacement"?: false | string; "message"?: string; "onlyAlone"?: boolean } }; "allow"?: { [key: string]: true | ReadonlyArray<string> } };
  /** Reports invalid types, and can enforce how types are spelled. */
  "check-types": RuleValues["checkTypes"];
  /** Reports invalid types, and can enforce how types are spelled. */
  "checkTypes/syntax": RuleValues["checkTypes"];
  /** Reports invalid types, and can enforce how types are spelled. */
  "check-types/syntax": RuleValues["checkTypes"];
  /** Reports invalid types, and can enforce how types are spelled. */
  "checkTypes/spelling": RuleValues["checkTypes"];
  /** Reports invalid types, and can enforce how types are spelled. */
  "check-types/spelling": RuleValues["checkTypes"];
  /** Reports `@yields` tags that do not match what the function yields. */
  checkYields: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "ownYield"?: boolean; "unique"?: boolean };
  /** Reports `@yields` tags that do not match what the function yields. */
  "check-yields": RuleValues["checkYields"];
  /** Types do not use `any` or `*`. */
  disallowAnyType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Types do not use `any` or `*`. */
  "disallow-any-type": RuleValues["disallowAnyType"];
  /** The type of a function is a signature, and not just `Function`. */
  disallowBareFunctionType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any"; "everywhere"?: boolean };
  /** The type of a function is a signature, and not just `Function`. */
  "disallow-bare-function-type": RuleValues["disallowBareFunctionType"];
  /** A comment with no description has no blank lines in its place. */
  disallowBlankDescription: true;
  /** A comment with no description has no blank lines in its place. */
  "disallow-blank-description": RuleValues["disallowBlankDescription"];
  /** The comment of a function leaves default values to the code. */
  disallowDefaults: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "everywhere"?: boolean; "brackets"?: boolean };
  /** The comment of a function leaves default values to the code. */
  "disallow-defaults": RuleValues["disallowDefaults"];
  /** A doc comment is not empty. */
  disallowEmptyComments: true;
  /** A doc comment is not empty. */
  "disallow-empty-comments": RuleValues["disallowEmptyComments"];
  /** Types do not use `{}`, which does not mean an empty object. */
  disallowEmptyObjectType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Types do not use `{}`, which does not mean an empty object. */
  "disallow-empty-object-type": RuleValues["disallowEmptyObjectType"];
  /** A line of a doc comment starts with one asterisk, and the closer has one. */
  disallowExtraAsterisks: true | { "allowAfterSpace"?: boolean; "allowAtLineStart"?: boolean; "allowAtEnd"?: boolean };
  /** A line of a doc comment starts with one asterisk, and the closer has one. */
  "disallow-extra-asterisks": RuleValues["disallowExtraAsterisks"];
  /** One space parts the text of a line from its asterisk. */
  disallowIndentedText: true | { "exceptTags"?: ReadonlyArray<string>; "allowContinuation"?: boolean };
  /** One space parts the text of a line from its asterisk. */
  "disallow-indented-text": RuleValues["disallowIndentedText"];
  /** No blank line parts the description from the tags. */
  disallowNewlineAfterDescription: true | { "everywhere"?: boolean };
  /** No blank line parts the description from the tags. */
  "disallow-newline-after-description": RuleValues["disallowNewlineAfterDescription"];
  /** No tag says what TypeScript has syntax for. */
  disallowRedundantTags: true;
  /** No tag says what TypeScript has syntax for. */
  "disallow-redundant-tags": RuleValues["disallowRedundantTags"];
  /** `@param` and `@returns` have no type, because the code has its own. */
  disallowTypes: true | "signatures" | { "contexts"?: ReadonlyArray<string> };
  /** `@param` and `@returns` have no type, because the code has its own. */
  "disallow-types": RuleValues["disallowTypes"];
  /** A word in a description that starts with `@` is escaped. */
  disallowUnescapedTags: true | { "allow"?: ReadonlyArray<string>; "inCode"?: boolean };
  /** A word in a description that starts with `@` is escaped. */
  "disallow-unescaped-tags": RuleValues["disallowUnescapedTags"];
  /** Types name primitives, and not their wrapper objects. */
  disallowWrapperTypes: true;
  /** Types name primitives, and not their wrapper objects. */
  "disallow-wrapper-types": RuleValues["disallowWrapperTypes"];
  /** Every function, or all the code that you select, has a doc comment. */
  enforceExistence: true | "exceptExports" | { "allExcept"?: AllExceptOption; "contexts"?: ReadonlyArray<string | { "context": string; "minLineCount"?: number }>; "publicOnly"?: boolean | { "esm"?: boolean; "cjs"?: boolean; "window"?: boolean; "ancestorsOnly"?: boolean }; "minLineCount"?: number };
  /** Every function, or all the code that you select, has a doc comment. */
  "enforce-existence": RuleValues["enforceExistence"];
  /** An example gives the results that it shows. */
  exampleResult: true;
  /** An example gives the results that it shows. */
  "example-result": RuleValues["exampleResult"];
  /** An example runs to its end. */
  exampleThrows: true;
  /** An example runs to its end. */
  "example-throws": RuleValues["exampleThrows"];
  /** Names are neither too short nor too long, as under ESLint 8. */
  idLength: true | { "min"?: number; "max"?: number; "properties"?: "always" | "never"; "exceptions"?: ReadonlyArray<string>; "exceptionPatterns"?: ReadonlyArray<string> };
  /** Names are neither too short nor too long, as under ESLint 8. */
  "id-length": RuleValues["idLength"];
  /** A documented function whose name starts with `_` has an access tag. */
  leadingUnderscoreAccess: true | "private" | "protected";
  /** A documented function whose name starts with `_` has an access tag. */
  "leading-underscore-access": RuleValues["leadingUnderscoreAccess"];
  /** The opener and the closer of a multi-line comment have lines of their own. */
  preferBlockStyle: true | { "allowFirstLineText"?: boolean; "allowLastLineText"?: boolean; "disallowSingleLine"?: boolean; "singleLineTags"?: ReadonlyArray<string>; "disallowMultiline"?: boolean; "multilineTags"?: ReadonlyArray<string>; "multilineFromLength"?: number; "allowMultipleTags"?: boolean };
  /** The opener and the closer of a multi-line comment have lines of their own. */
  "prefer-block-style": RuleValues["preferBlockStyle"];
  /** Each line of a doc comment starts with an asterisk, or none does. */
  preferLinePrefix: true | { "asterisk"?: "always" | "never" | "any"; "description"?: "always" | "never" | "any"; "tags"?: { [key: string]: "always" | "never" | "any" } };
  /** Each line of a doc comment starts with an asterisk, or none does. */
  "prefer-line-prefix": RuleValues["preferLinePrefix"];
  /** The types, names and descriptions of tags line up in columns, or are one space apart. */
  preferTagColumns: true | { "align"?: "always" | "never" | "any"; "tags"?: ReadonlyArray<string>; "wrapIndent"?: "any" | number; "allowIndentedDescription"?: boolean };
  /** The types, names and descriptions of tags line up in columns, or are one space apart. */
  "prefer-tag-columns": RuleValues["preferTagColumns"];
  /** Tags are in a set order. */
  preferTagOrder: true | { "groups"?: ReadonlyArray<ReadonlyArray<string>>; "alphabetizeOthers"?: boolean; "linesBetweenGroups"?: number; "disallowLinesInGroup"?: boolean };
  /** Tags are in a set order. */
  "prefer-tag-order": RuleValues["preferTagOrder"];
  /** Tags are followed by the right number of blank lines. */
  preferTagSpacing: true | { "between"?: BetweenOption; "end"?: BetweenOption; "tags"?: { [key: string]: "any" | "onlyMultiline" | number | ReadonlyArray<number> | { "min": number } }; "requireAtEnd"?: boolean };
  /** Tags are followed by the right number of blank lines. */
  "prefer-tag-spacing": RuleValues["preferTagSpacing"];
  /** Of the synonyms of a tag, the preferred one is used, and no tag is a banned one. */
  preferTags: true | { "synonyms"?: boolean; "midLineTags"?: boolean; [key: string]: string | { "replacement"?: string; "message"?: string } | boolean | undefined };
  /** Of the synonyms of a tag, the preferred one is used, and no tag is a banned one. */
  "prefer-tags": RuleValues["preferTags"];
  /** Each `@property` has a type, a name and a description. */
  requireCompleteProperties: true | { "infer"?: boolean; "tag"?: string };
  /** Each `@property` has a type, a name and a description. */
  "require-complete-properties": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "requireCompleteProperties/type": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "require-complete-properties/type": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "requireCompleteProperties/name": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "require-complete-properties/name": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "requireCompleteProperties/description": RuleValues["requireCompleteProperties"];
  /** Each `@property` has a type, a name and a description. */
  "require-complete-properties/description": RuleValues["requireCompleteProperties"];
  /** The comment of a function, or of the code that you select, has a description. */
  requireDescription: true | { "contexts"?: ReadonlyArray<string>; "allExcept"?: AllExceptOption; "exemptedBy"?: ReadonlyArray<string>; "style"?: "body" | "tag" | "any" };
  /** The comment of a function, or of the code that you select, has a description. */
  "require-description": RuleValues["requireDescription"];
  /** The description is made of sentences that start with a capital and end with a period. */
  requireDescriptionCompleteSentence: true | { "contexts"?: ReadonlyArray<string>; "tags"?: boolean | ReadonlyArray<string>; "abbreviations"?: ReadonlyArray<string>; "allowCapitalLines"?: boolean; "plainText"?: boolean };
  /** The description is made of sentences that start with a capital and end with a period. */
  "require-description-complete-sentence": RuleValues["requireDescriptionCompleteSentence"];
  /** Descriptions match a regular expression. */
  requireDescriptionPattern: true | { "pattern"?: string; "message"?: string; "description"?: boolean | string | { "pattern"?: string; "message"?: string }; "tags"?: { [key: string]: boolean | string | { "pattern"?: string; "message"?: string } }; "contexts"?: ReadonlyArray<string> };
  /** Descriptions match a regular expression. */
  "require-description-pattern": RuleValues["requireDescriptionPattern"];
  /** The comment of a function, or of the code that you select, has an `@example`. */
  requireExample: true | { "contexts"?: ReadonlyArray<string>; "allExcept"?: AllExceptOption; "exemptedBy"?: ReadonlyArray<string> };
  /** The comment of a function, or of the code that you select, has an `@example`. */
  "require-example": RuleValues["requireExample"];
  /** A file has one `@file` at its top, or the other tags that you list. */
  requireFileOverview: true | { "tags": { [key: string]: { "required"?: boolean; "once"?: boolean; "atTop"?: boolean } } };
  /** A file has one `@file` at its top, or the other tags that you list. */
  "require-file-overview": RuleValues["requireFileOverview"];
  /** A variable that is documented as a function, but holds no function literal, has `@function`. */
  requireFunctionTag: true;
  /** A variable that is documented as a function, but holds no function literal, has `@function`. */
  "require-function-tag": RuleValues["requireFunctionTag"];
  /** The description of a `@param` starts with a hyphen. */
  requireHyphenBeforeDescription: true | { [key: string]: "always" | "never" | "any" };
  /** The description of a `@param` starts with a hyphen. */
  "require-hyphen-before-description": RuleValues["requireHyphenBeforeDescription"];
  /** Functions, methods and classes have a doc comment, as under ESLint 8. */
  requireJsdoc: true | { "require"?: { "ArrowFunctionExpression"?: boolean; "ClassDeclaration"?: boolean; "FunctionDeclaration"?: boolean; "FunctionExpression"?: boolean; "MethodDefinition"?: boolean }; "ignore"?: IgnoreOption2; "ignoreFlowFiles"?: boolean; "ignoreReactLifecycleMethods"?: boolean; "reactModules"?: ReadonlyArray<string> };
  /** Functions, methods and classes have a doc comment, as under ESLint 8. */
  "require-jsdoc": RuleValues["requireJsdoc"];
  /** A blank line parts the description from the tags. */
  requireNewlineAfterDescription: true | { "everywhere"?: boolean; "lines"?: number };
  /** A blank line parts the description from the tags. */
  "require-newline-after-description": RuleValues["requireNewlineAfterDescription"];
  /** A blank line comes before a doc comment. */
  requireNewlineBeforeComment: true | { "lines"?: number; "exceptTags"?: ReadonlyArray<string>; "checkBlockStarts"?: boolean; "checkSameLine"?: boolean; "checkSingleLine"?: boolean };
  /** A blank line comes before a doc comment. */
  "require-newline-before-comment": RuleValues["requireNewlineBeforeComment"];
  /** A reference type says with `?` or `!` whether it admits null. */
  requireNullability: true;
  /** A reference type says with `?` or `!` whether it admits null. */
  "require-nullability": RuleValues["requireNullability"];
  /** Each `@param` has a description. */
  requireParamDescription: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string };
  /** Each `@param` has a description. */
  "require-param-description": RuleValues["requireParamDescription"];
  /** Each `@param` has a type, unless the parameter is annotated. */
  requireParamTypes: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "evenIfAnnotated"?: boolean };
  /** Each `@param` has a type, unless the parameter is annotated. */
  "require-param-types": RuleValues["requireParamTypes"];
  /** A `@typedef` or a `@namespace` of a plain object has `@property` tags. */
  requireProperties: true | { "tag"?: string };
  /** A `@typedef` or a `@namespace` of a plain object has `@property` tags. */
  "require-properties": RuleValues["requireProperties"];
  /** Each `@returns` has a description. */
  requireReturnDescription: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "allowVoid"?: boolean };
  /** Each `@returns` has a description. */
  "require-return-description": RuleValues["requireReturnDescription"];
  /** Each `@returns` has a type, unless the function is annotated. */
  requireReturnTypes: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "evenIfAnnotated"?: boolean };
  /** Each `@returns` has a type, unless the function is annotated. */
  "require-return-types": RuleValues["requireReturnTypes"];
  /** A documented function that returns a value has `@returns`. */
  requireReturns: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "when"?: "value" | "expression" | "async" | "always"; "unique"?: boolean };
  /** A documented function that returns a value has `@returns`. */
  "require-returns": RuleValues["requireReturns"];
  /** `@throws`, `@yields` and `@next` have a type. */
  requireTagTypes: true | "valid";
  /** `@throws`, `@yields` and `@next` have a type. */
  "require-tag-types": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "requireTagTypes/throws": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "require-tag-types/throws": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "requireTagTypes/yields": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "require-tag-types/yields": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "requireTagTypes/next": RuleValues["requireTagTypes"];
  /** `@throws`, `@yields` and `@next` have a type. */
  "require-tag-types/next": RuleValues["requireTagTypes"];
  /** Each type parameter of a documented declaration has a `@template`. */
  requireTemplate: true | { "exemptedBy"?: ReadonlyArray<string>; "separate"?: boolean };
  /** Each type parameter of a documented declaration has a `@template`. */
  "require-template": RuleValues["requireTemplate"];
  /** A documented function that throws has `@throws`. */
  requireThrows: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string };
  /** A documented function that throws has `@throws`. */
  "require-throws": RuleValues["requireThrows"];
  /** A documented generator that yields a value has `@yields`. */
  requireYields: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "always"?: boolean; "generatorTag"?: boolean; "evenWithReturns"?: boolean; "unique"?: boolean };
  /** A documented generator that yields a value has `@yields`. */
  "require-yields": RuleValues["requireYields"];
  /** A doc comment is well formed and complete for its function, as under ESLint 8. */
  validJsdoc: true | { "prefer"?: { [key: string]: string }; "preferType"?: { [key: string]: string }; "requireReturn"?: boolean; "requireReturnType"?: boolean; "requireReturnDescription"?: boolean; "requireParamType"?: boolean; "requireParamDescription"?: boolean; "matchDescription"?: string; "ignore"?: IgnoreOption2; "ignoreFlowFiles"?: boolean; "ignoreReactLifecycleMethods"?: boolean; "reactModules"?: ReadonlyArray<string> };
  /** A doc comment is well formed and complete for its function, as under ESLint 8. */
  "valid-jsdoc": RuleValues["validJsdoc"];
}
