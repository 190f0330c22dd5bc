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
  /** Disallows `any` and `*` in types. */
  disallowAnyType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Disallows `any` and `*` in types. */
  "disallow-any-type": RuleValues["disallowAnyType"];
  /** Disallows the type `Function` in place of a signature. */
  disallowBareFunctionType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any"; "everywhere"?: boolean };
  /** Disallows the type `Function` in place of a signature. */
  "disallow-bare-function-type": RuleValues["disallowBareFunctionType"];
  /** Disallows blank lines in place of a description. */
  disallowBlankDescription: true;
  /** Disallows blank lines in place of a description. */
  "disallow-blank-description": RuleValues["disallowBlankDescription"];
  /** Disallows default values in the doc comments of functions. */
  disallowDefaults: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "everywhere"?: boolean; "brackets"?: boolean };
  /** Disallows default values in the doc comments of functions. */
  "disallow-defaults": RuleValues["disallowDefaults"];
  /** Disallows empty doc comments. */
  disallowEmptyComments: true;
  /** Disallows empty doc comments. */
  "disallow-empty-comments": RuleValues["disallowEmptyComments"];
  /** Disallows the type `{}`, which does not mean an empty object. */
  disallowEmptyObjectType: true | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Disallows the type `{}`, which does not mean an empty object. */
  "disallow-empty-object-type": RuleValues["disallowEmptyObjectType"];
  /** Disallows extra asterisks at the start of a line and at the end of a comment. */
  disallowExtraAsterisks: true | { "allowAfterSpace"?: boolean; "allowAtLineStart"?: boolean; "allowAtEnd"?: boolean };
  /** Disallows extra asterisks at the start of a line and at the end of a comment. */
  "disallow-extra-asterisks": RuleValues["disallowExtraAsterisks"];
  /** Disallows more than one space after the leading asterisk. */
  disallowIndentedText: true | { "exceptTags"?: ReadonlyArray<string>; "allowContinuation"?: boolean };
  /** Disallows more than one space after the leading asterisk. */
  "disallow-indented-text": RuleValues["disallowIndentedText"];
  /** Disallows a blank line between the description and the tags. */
  disallowNewlineAfterDescription: true | { "everywhere"?: boolean };
  /** Disallows a blank line between the description and the tags. */
  "disallow-newline-after-description": RuleValues["disallowNewlineAfterDescription"];
  /** Disallows tags that TypeScript has its own syntax for. */
  disallowRedundantTags: true;
  /** Disallows tags that TypeScript has its own syntax for. */
  "disallow-redundant-tags": RuleValues["disallowRedundantTags"];
  /** Disallows types in `@param` and `@returns`. */
  disallowTypes: true | "signatures" | { "contexts"?: ReadonlyArray<string> };
  /** Disallows types in `@param` and `@returns`. */
  "disallow-types": RuleValues["disallowTypes"];
  /** Disallows unescaped words that start with `@` in descriptions. */
  disallowUnescapedTags: true | { "allow"?: ReadonlyArray<string>; "inCode"?: boolean };
  /** Disallows unescaped words that start with `@` in descriptions. */
  "disallow-unescaped-tags": RuleValues["disallowUnescapedTags"];
  /** Disallows wrapper object types, such as `String`. */
  disallowWrapperTypes: true;
  /** Disallows wrapper object types, such as `String`. */
  "disallow-wrapper-types": RuleValues["disallowWrapperTypes"];
  /** Requires a doc comment on every function, or on the code that you select. */
  enforceExistence: true | "exceptExports" | { "allExcept"?: AllExceptOption; "contexts"?: ReadonlyArray<string | { "context": string; "minLineCount"?: number }>; "publicOnly"?: boolean | { "esm"?: boolean; "cjs"?: boolean; "window"?: boolean; "ancestorsOnly"?: boolean }; "minLineCount"?: number };
  /** Requires a doc comment on every function, or on the code that you select. */
  "enforce-existence": RuleValues["enforceExistence"];
  /** Reports examples that show a wrong result. */
  exampleResult: true;
  /** Reports examples that show a wrong result. */
  "example-result": RuleValues["exampleResult"];
  /** Reports examples that throw or do not finish. */
  exampleThrows: true;
  /** Reports examples that throw or do not finish. */
  "example-throws": RuleValues["exampleThrows"];
  /** Enforces minimum and maximum name lengths, like ESLint 8. */
  idLength: true | { "min"?: number; "max"?: number; "properties"?: "always" | "never"; "exceptions"?: ReadonlyArray<string>; "exceptionPatterns"?: ReadonlyArray<string> };
  /** Enforces minimum and maximum name lengths, like ESLint 8. */
  "id-length": RuleValues["idLength"];
  /** Requires an access tag on documented functions whose names start with `_`. */
  leadingUnderscoreAccess: true | "private" | "protected";
  /** Requires an access tag on documented functions whose names start with `_`. */
  "leading-underscore-access": RuleValues["leadingUnderscoreAccess"];
  /** Requires the opening and closing of a multi-line comment to be on their own lines. */
  preferBlockStyle: true | { "allowFirstLineText"?: boolean; "allowLastLineText"?: boolean; "disallowSingleLine"?: boolean; "singleLineTags"?: ReadonlyArray<string>; "disallowMultiline"?: boolean; "multilineTags"?: ReadonlyArray<string>; "multilineFromLength"?: number; "allowMultipleTags"?: boolean };
  /** Requires the opening and closing of a multi-line comment to be on their own lines. */
  "prefer-block-style": RuleValues["preferBlockStyle"];
  /** Requires or disallows an asterisk at the start of each line. */
  preferLinePrefix: true | { "asterisk"?: "always" | "never" | "any"; "description"?: "always" | "never" | "any"; "tags"?: { [key: string]: "always" | "never" | "any" } };
  /** Requires or disallows an asterisk at the start of each line. */
  "prefer-line-prefix": RuleValues["preferLinePrefix"];
  /** Enforces the alignment of types, names and descriptions in tags. */
  preferTagColumns: true | { "align"?: "always" | "never" | "any"; "tags"?: ReadonlyArray<string>; "wrapIndent"?: "any" | number; "allowIndentedDescription"?: boolean };
  /** Enforces the alignment of types, names and descriptions in tags. */
  "prefer-tag-columns": RuleValues["preferTagColumns"];
  /** Enforces the order of tags. */
  preferTagOrder: true | { "groups"?: ReadonlyArray<ReadonlyArray<string>>; "alphabetizeOthers"?: boolean; "linesBetweenGroups"?: number; "disallowLinesInGroup"?: boolean };
  /** Enforces the order of tags. */
  "prefer-tag-order": RuleValues["preferTagOrder"];
  /** Enforces the number of blank lines after each tag. */
  preferTagSpacing: true | { "between"?: BetweenOption; "end"?: BetweenOption; "tags"?: { [key: string]: "any" | "onlyMultiline" | number | ReadonlyArray<number> | { "min": number } }; "requireAtEnd"?: boolean };
  /** Enforces the number of blank lines after each tag. */
  "prefer-tag-spacing": RuleValues["preferTagSpacing"];
  /** Enforces preferred tag names, and disallows the tags that you list. */
  preferTags: true | { "synonyms"?: boolean; "midLineTags"?: boolean; [key: string]: string | { "replacement"?: string; "message"?: string } | boolean | undefined };
  /** Enforces preferred tag names, and disallows the tags that you list. */
  "prefer-tags": RuleValues["preferTags"];
  /** Requires a type, a name and a description for each `@property`. */
  requireCompleteProperties: true | { "infer"?: boolean; "tag"?: string };
  /** Requires a type, a name and a description for each `@property`. */
  "require-complete-properties": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "requireCompleteProperties/type": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "require-complete-properties/type": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "requireCompleteProperties/name": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "require-complete-properties/name": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "requireCompleteProperties/description": RuleValues["requireCompleteProperties"];
  /** Requires a type, a name and a description for each `@property`. */
  "require-complete-properties/description": RuleValues["requireCompleteProperties"];
  /** Requires a description for functions, or for the code that you select. */
  requireDescription: true | { "contexts"?: ReadonlyArray<string>; "allExcept"?: AllExceptOption; "exemptedBy"?: ReadonlyArray<string>; "style"?: "body" | "tag" | "any" };
  /** Requires a description for functions, or for the code that you select. */
  "require-description": RuleValues["requireDescription"];
  /** Requires descriptions to be complete sentences. */
  requireDescriptionCompleteSentence: true | { "contexts"?: ReadonlyArray<string>; "tags"?: boolean | ReadonlyArray<string>; "abbreviations"?: ReadonlyArray<string>; "allowCapitalLines"?: boolean; "plainText"?: boolean };
  /** Requires descriptions to be complete sentences. */
  "require-description-complete-sentence": RuleValues["requireDescriptionCompleteSentence"];
  /** Requires descriptions to match a regular expression. */
  requireDescriptionPattern: true | { "pattern"?: string; "message"?: string; "description"?: boolean | string | { "pattern"?: string; "message"?: string }; "tags"?: { [key: string]: boolean | string | { "pattern"?: string; "message"?: string } }; "contexts"?: ReadonlyArray<string> };
  /** Requires descriptions to match a regular expression. */
  "require-description-pattern": RuleValues["requireDescriptionPattern"];
  /** Requires an `@example` for functions, or for the code that you select. */
  requireExample: true | { "contexts"?: ReadonlyArray<string>; "allExcept"?: AllExceptOption; "exemptedBy"?: ReadonlyArray<string> };
  /** Requires an `@example` for functions, or for the code that you select. */
  "require-example": RuleValues["requireExample"];
  /** Requires one `@file`, or other tags that you list, at the top of each file. */
  requireFileOverview: true | { "tags": { [key: string]: { "required"?: boolean; "once"?: boolean; "atTop"?: boolean } } };
  /** Requires one `@file`, or other tags that you list, at the top of each file. */
  "require-file-overview": RuleValues["requireFileOverview"];
  /** Requires `@function` on variables that JSDoc would not recognize as functions. */
  requireFunctionTag: true;
  /** Requires `@function` on variables that JSDoc would not recognize as functions. */
  "require-function-tag": RuleValues["requireFunctionTag"];
  /** Requires a hyphen before each `@param` description. */
  requireHyphenBeforeDescription: true | { [key: string]: "always" | "never" | "any" };
  /** Requires a hyphen before each `@param` description. */
  "require-hyphen-before-description": RuleValues["requireHyphenBeforeDescription"];
  /** Requires doc comments on functions, methods and classes, like ESLint 8. */
  requireJsdoc: true | { "require"?: { "ArrowFunctionExpression"?: boolean; "ClassDeclaration"?: boolean; "FunctionDeclaration"?: boolean; "FunctionExpression"?: boolean; "MethodDefinition"?: boolean }; "ignore"?: IgnoreOption2; "ignoreFlowFiles"?: boolean; "ignoreReactLifecycleMethods"?: boolean; "reactModules"?: ReadonlyArray<string> };
  /** Requires doc comments on functions, methods and classes, like ESLint 8. */
  "require-jsdoc": RuleValues["requireJsdoc"];
  /** Requires a blank line between the description and the tags. */
  requireNewlineAfterDescription: true | { "everywhere"?: boolean; "lines"?: number };
  /** Requires a blank line between the description and the tags. */
  "require-newline-after-description": RuleValues["requireNewlineAfterDescription"];
  /** Requires a blank line before a doc comment. */
  requireNewlineBeforeComment: true | { "lines"?: number; "exceptTags"?: ReadonlyArray<string>; "checkBlockStarts"?: boolean; "checkSameLine"?: boolean; "checkSingleLine"?: boolean };
  /** Requires a blank line before a doc comment. */
  "require-newline-before-comment": RuleValues["requireNewlineBeforeComment"];
  /** Requires `?` or `!` on reference types. */
  requireNullability: true;
  /** Requires `?` or `!` on reference types. */
  "require-nullability": RuleValues["requireNullability"];
  /** Requires a description for each `@param`. */
  requireParamDescription: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string };
  /** Requires a description for each `@param`. */
  "require-param-description": RuleValues["requireParamDescription"];
  /** Requires a type for each `@param`, unless the code has one. */
  requireParamTypes: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "evenIfAnnotated"?: boolean };
  /** Requires a type for each `@param`, unless the code has one. */
  "require-param-types": RuleValues["requireParamTypes"];
  /** Requires `@property` tags on a `@typedef` or `@namespace` of a plain object. */
  requireProperties: true | { "tag"?: string };
  /** Requires `@property` tags on a `@typedef` or `@namespace` of a plain object. */
  "require-properties": RuleValues["requireProperties"];
  /** Requires a description for each `@returns`. */
  requireReturnDescription: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "allowVoid"?: boolean };
  /** Requires a description for each `@returns`. */
  "require-return-description": RuleValues["requireReturnDescription"];
  /** Requires a type for each `@returns`, unless the code has one. */
  requireReturnTypes: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "evenIfAnnotated"?: boolean };
  /** Requires a type for each `@returns`, unless the code has one. */
  "require-return-types": RuleValues["requireReturnTypes"];
  /** Requires `@returns` on documented functions that return a value. */
  requireReturns: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "when"?: "value" | "expression" | "async" | "always"; "unique"?: boolean };
  /** Requires `@returns` on documented functions that return a value. */
  "require-returns": RuleValues["requireReturns"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  requireTagTypes: true | "valid";
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "require-tag-types": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "requireTagTypes/throws": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "require-tag-types/throws": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "requireTagTypes/yields": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "require-tag-types/yields": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "requireTagTypes/next": RuleValues["requireTagTypes"];
  /** Requires a type for `@throws`, `@yields` and `@next`. */
  "require-tag-types/next": RuleValues["requireTagTypes"];
  /** Requires a `@template` for each type parameter of a documented declaration. */
  requireTemplate: true | { "exemptedBy"?: ReadonlyArray<string>; "separate"?: boolean };
  /** Requires a `@template` for each type parameter of a documented declaration. */
  "require-template": RuleValues["requireTemplate"];
  /** Requires `@throws` on documented functions that throw. */
  requireThrows: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string };
  /** Requires `@throws` on documented functions that throw. */
  "require-throws": RuleValues["requireThrows"];
  /** Requires `@yields` on documented generators that yield a value. */
  requireYields: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "always"?: boolean; "generatorTag"?: boolean; "evenWithReturns"?: boolean; "unique"?: boolean };
  /** Requires `@yields` on documented generators that yield a value. */
  "require-yields": RuleValues["requireYields"];
  /** Requires valid and complete doc comments on functions, like ESLint 8. */
  validJsdoc: true | { "prefer"?: { [key: string]: string }; "preferType"?: { [key: string]: string }; "requireReturn"?: boolean; "requireReturnType"?: boolean; "requireReturnDescription"?: boolean; "requireParamType"?: boolean; "requireParamDescription"?: boolean; "matchDescription"?: string; "ignore"?: IgnoreOption2; "ignoreFlowFiles"?: boolean; "ignoreReactLifecycleMethods"?: boolean; "reactModules"?: ReadonlyArray<string> };
  /** Requires valid and complete doc comments on functions, like ESLint 8. */
  "valid-jsdoc": RuleValues["validJsdoc"];
}
