// Written by `npm run generate`.

export type PresetName = "recommended" | "strict" | "closure" | "eslint-google" | "google" | "grunt" | "wikimedia" | "airbnb" | "crockford" | "idiomatic" | "jquery" | "mdcs" | "node-style-guide" | "wordpress";
export type MigratedPresetName = "eslint-jsdoc/recommended" | "eslint-jsdoc/recommended-error" | "eslint-jsdoc/recommended-typescript" | "eslint-jsdoc/recommended-typescript-error" | "eslint-jsdoc/recommended-typescript-flavor" | "eslint-jsdoc/recommended-typescript-flavor-error" | "eslint-jsdoc/recommended-tsdoc" | "eslint-jsdoc/recommended-tsdoc-error" | "eslint-jsdoc/contents-typescript" | "eslint-jsdoc/contents-typescript-error" | "eslint-jsdoc/contents-typescript-flavor" | "eslint-jsdoc/contents-typescript-flavor-error" | "eslint-jsdoc/logical-typescript" | "eslint-jsdoc/logical-typescript-error" | "eslint-jsdoc/logical-typescript-flavor" | "eslint-jsdoc/logical-typescript-flavor-error" | "eslint-jsdoc/requirements-typescript" | "eslint-jsdoc/requirements-typescript-error" | "eslint-jsdoc/requirements-typescript-flavor" | "eslint-jsdoc/requirements-typescript-flavor-error" | "eslint-jsdoc/stylistic-typescript" | "eslint-jsdoc/stylistic-typescript-error" | "eslint-jsdoc/stylistic-typescript-flavor" | "eslint-jsdoc/stylistic-typescript-flavor-error";

type IgnoreOption = ReadonlyArray<"constructors" | "getters" | "setters" | "generators" | "placeholders" | "implementations" | "signatures" | "classSignatures" | "functionTypes" | "otherSymbols" | "detached">;
type AllExceptOption = ReadonlyArray<"arrow" | "exports" | "expressions" | "paramless-procedures" | "paramless-functions" | "constructors" | "paramless-constructors" | "getters" | "setters" | "paired-getters" | "paired-setters" | "overload-implementations">;
type BetweenOption = "any" | "onlyMultiline" | number | ReadonlyArray<number> | { "min": number };
type IgnoreOption2 = ReadonlyArray<string> | { "ArrowFunctionExpression"?: ReadonlyArray<string>; "ClassDeclaration"?: ReadonlyArray<string>; "FunctionDeclaration"?: ReadonlyArray<string>; "FunctionExpression"?: ReadonlyArray<string>; "MethodDefinition"?: ReadonlyArray<string> };

/** The values that each built-in rule takes, by each of its names. */
export interface RuleValues {
  /** The access tags of a comment agree. */
  checkAccessConflicts: true | { "repeats"?: boolean; "levels"?: boolean };
  /** The access tags of a comment agree. */
  "check-access-conflicts": RuleValues["checkAccessConflicts"];
  /** The asterisks of a doc comment stand under the first one of its opener. */
  checkAlignment: true | { "everywhere"?: boolean; "tabsAsSpaces"?: boolean; "checkBlankLines"?: boolean; "innerIndent"?: number };
  /** The asterisks of a doc comment stand under the first one of its opener. */
  "check-alignment": RuleValues["checkAlignment"];
  /** A tag's type agrees with the TypeScript annotation. */
  checkAnnotatedTypes: true | "onlyWrong";
  /** A tag's type agrees with the TypeScript annotation. */
  "check-annotated-types": RuleValues["checkAnnotatedTypes"];
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  checkAnnotations: true | string | { "preset"?: string; "extra"?: { [key: string]: true | false | "some" | null }; "inlineTags"?: boolean | ReadonlyArray<string>; "midLineTags"?: boolean };
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  "check-annotations": RuleValues["checkAnnotations"];
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  "checkAnnotations/unknown": RuleValues["checkAnnotations"];
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  "check-annotations/unknown": RuleValues["checkAnnotations"];
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  "checkAnnotations/content": RuleValues["checkAnnotations"];
  /** Every tag is in the dictionary, and has the content that its entry asks for. */
  "check-annotations/content": RuleValues["checkAnnotations"];
  /** A function with `@async` returns a promise. */
  checkAsync: true;
  /** A function with `@async` returns a promise. */
  "check-async": RuleValues["checkAsync"];
  /** An async function is documented as returning a promise. */
  checkAsyncReturns: true | "onlyWrong";
  /** An async function is documented as returning a promise. */
  "check-async-returns": RuleValues["checkAsyncReturns"];
  /** A block that is written as a doc comment opens with `/**`. */
  checkCommentOpener: true | { "anyTag"?: boolean; "exceptTags"?: ReadonlyArray<string>; "disallowBanners"?: boolean };
  /** A block that is written as a doc comment opens with `/**`. */
  "check-comment-opener": RuleValues["checkCommentOpener"];
  /** The team's own tags have the form that the config declares, and stand where it asks. */
  checkCustomTags: { [key: string]: { "type"?: boolean; "name"?: boolean; "text"?: boolean; "pattern"?: string; "values"?: ReadonlyArray<string>; "repeat"?: boolean; "requiredOn"?: ReadonlyArray<string> } };
  /** The team's own tags have the form that the config declares, and stand where it asks. */
  "check-custom-tags": RuleValues["checkCustomTags"];
  /** The name in `@method`, `@class` or a similar tag is that of the declaration below it. */
  checkDeclaredNames: true | "onlyWrong";
  /** The name in `@method`, `@class` or a similar tag is that of the declaration below it. */
  "check-declared-names": RuleValues["checkDeclaredNames"];
  /** The documented default of a property, an option or a variable is the one in the code. */
  checkDefaultValues: true;
  /** The documented default of a property, an option or a variable is the one in the code. */
  "check-default-values": RuleValues["checkDefaultValues"];
  /** A documented `options.key` is a key of the pattern or the object type of `options`. */
  checkDestructuredParams: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean };
  /** A documented `options.key` is a key of the pattern or the object type of `options`. */
  "check-destructured-params": RuleValues["checkDestructuredParams"];
  /** An example calls the documented function with as many arguments as it takes. */
  checkExampleArity: true;
  /** An example calls the documented function with as many arguments as it takes. */
  "check-example-arity": RuleValues["checkExampleArity"];
  /** An example imports only what the project's package exports. */
  checkExampleImports: true | "onlyWrong";
  /** An example imports only what the project's package exports. */
  "check-example-imports": RuleValues["checkExampleImports"];
  /** An example uses only members that the project's namespaces and classes have. */
  checkExampleMembers: true;
  /** An example uses only members that the project's namespaces and classes have. */
  "check-example-members": RuleValues["checkExampleMembers"];
  /** An example uses what it documents, and not only a sibling. */
  checkExampleSubject: true | "onlyWrong";
  /** An example uses what it documents, and not only a sibling. */
  "check-example-subject": RuleValues["checkExampleSubject"];
  /** An example does not hide what it calls, and uses each variable by its declared name. */
  checkExampleVariables: true | "onlyWrong";
  /** An example does not hide what it calls, and uses each variable by its declared name. */
  "check-example-variables": RuleValues["checkExampleVariables"];
  /** The code in each example parses. */
  checkExamples: true | "onlyWrong";
  /** The code in each example parses. */
  "check-examples": RuleValues["checkExamples"];
  /** `@extends` and `@implements` agree with the heritage clause. */
  checkHeritage: true;
  /** `@extends` and `@implements` agree with the heritage clause. */
  "check-heritage": RuleValues["checkHeritage"];
  /** A function with `@implements` is a constructor. */
  checkImplementsTarget: true | { "contexts"?: ReadonlyArray<string> };
  /** A function with `@implements` is a constructor. */
  "check-implements-target": RuleValues["checkImplementsTarget"];
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  checkLinks: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean };
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  "check-links": RuleValues["checkLinks"];
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  "checkLinks/project": RuleValues["checkLinks"];
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  "check-links/project": RuleValues["checkLinks"];
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  "checkLinks/file": RuleValues["checkLinks"];
  /** Each `{@link}` and each relative Markdown link leads somewhere. */
  "check-links/file": RuleValues["checkLinks"];
  /** Defaults and initial values fit their documented types. */
  checkLiteralTypes: true | "onlyWrong";
  /** Defaults and initial values fit their documented types. */
  "check-literal-types": RuleValues["checkLiteralTypes"];
  /** `@static`, `@readonly`, access tags and the like agree with the declaration. */
  checkModifiers: true | "onlyWrong";
  /** `@static`, `@readonly`, access tags and the like agree with the declaration. */
  "check-modifiers": RuleValues["checkModifiers"];
  /** Optional is spelt in one way: `{T=} name` or `{T} [name]`. */
  checkOptionalStyle: "equals" | "brackets" | "noEquals";
  /** Optional is spelt in one way: `{T=} name` or `{T} [name]`. */
  "check-optional-style": RuleValues["checkOptionalStyle"];
  /** The owner that `@memberof`, `@name` or a similar tag gives exists. */
  checkOwners: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean };
  /** The owner that `@memberof`, `@name` or a similar tag gives exists. */
  "check-owners": RuleValues["checkOwners"];
  /** The documented default of a parameter is the one in the code. */
  checkParamDefaults: true;
  /** The documented default of a parameter is the one in the code. */
  "check-param-defaults": RuleValues["checkParamDefaults"];
  /** A documented function has a `@param` for each parameter. */
  checkParamExistence: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean; "requireKeys"?: boolean; "allowDestructured"?: boolean; "allowNone"?: boolean };
  /** A documented function has a `@param` for each parameter. */
  "check-param-existence": RuleValues["checkParamExistence"];
  /** `@param` tags name the parameters, in their order. */
  checkParamNames: true | "onlyWrong" | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean; "checkKeys"?: boolean };
  /** `@param` tags name the parameters, in their order. */
  "check-param-names": RuleValues["checkParamNames"];
  /** `@param` tags name the parameters, in their order. */
  "checkParamNames/match": RuleValues["checkParamNames"];
  /** `@param` tags name the parameters, in their order. */
  "check-param-names/match": RuleValues["checkParamNames"];
  /** `@param` tags name the parameters, in their order. */
  "checkParamNames/unnamed": RuleValues["checkParamNames"];
  /** `@param` tags name the parameters, in their order. */
  "check-param-names/unnamed": RuleValues["checkParamNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  checkPropertyNames: true | { "grouped"?: boolean; "tag"?: string };
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "check-property-names": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "checkPropertyNames/duplicates": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "check-property-names/duplicates": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "checkPropertyNames/parents": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "check-property-names/parents": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "checkPropertyNames/members": RuleValues["checkPropertyNames"];
  /** No `@property` is documented twice, a dotted one has its parent, and a TypeScript type has each. */
  "check-property-names/members": RuleValues["checkPropertyNames"];
  /** A name in backticks is not a near miss of a real one. */
  checkProseNames: true;
  /** A name in backticks is not a near miss of a real one. */
  "check-prose-names": RuleValues["checkProseNames"];
  /** A function has one access tag at most, and if asked, an underscore to go with it. */
  checkRedundantAccess: true | "enforceLeadingUnderscore" | "enforceTrailingUnderscore";
  /** A function has one access tag at most, and if asked, an underscore to go with it. */
  "check-redundant-access": RuleValues["checkRedundantAccess"];
  /** A function has no more required `@param` tags than parameters. */
  checkRedundantParams: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "exact"?: boolean };
  /** A function has no more required `@param` tags than parameters. */
  "check-redundant-params": RuleValues["checkRedundantParams"];
  /** A function whose `@returns` promises a value returns one. */
  checkRedundantReturns: true | "onlyWrong" | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "everyPath"?: boolean; "unique"?: boolean };
  /** A function whose `@returns` promises a value returns one. */
  "check-redundant-returns": RuleValues["checkRedundantReturns"];
  /** A parameter is documented as variadic if, and only if, it is a rest parameter. */
  checkRestParams: true;
  /** A parameter is documented as variadic if, and only if, it is a rest parameter. */
  "check-rest-params": RuleValues["checkRestParams"];
  /** What a function returns fits the type in `@returns`. */
  checkReturnTypes: true | "onlyWrong";
  /** What a function returns fits the type in `@returns`. */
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
  /** Tags such as `@version`, `@license` and `@kind` have a valid value. */
  checkTagValues: true | { "authors"?: ReadonlyArray<string>; "licenses"?: "any" | ReadonlyArray<string>; "licensePattern"?: string; "numericVariation"?: boolean; "imports"?: boolean };
  /** Tags such as `@version`, `@license` and `@kind` have a valid value. */
  "check-tag-values": RuleValues["checkTagValues"];
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  checkTemplateNames: true | "onlyWrong" | "onlyDeclarations";
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  "check-template-names": RuleValues["checkTemplateNames"];
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  "checkTemplateNames/unused": RuleValues["checkTemplateNames"];
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  "check-template-names/unused": RuleValues["checkTemplateNames"];
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  "checkTemplateNames/undeclared": RuleValues["checkTemplateNames"];
  /** Each `@template` name is used, and in TypeScript, is a type parameter of the code. */
  "check-template-names/undeclared": RuleValues["checkTemplateNames"];
  /** `Array`, `Map` and other built-in types have the right number of type arguments. */
  checkTypeArguments: true;
  /** `Array`, `Map` and other built-in types have the right number of type arguments. */
  "check-type-arguments": RuleValues["checkTypeArguments"];
  /** Each name in a type exists, in this file, in the project or as a global. */
  checkTypeNames: true | "onlyWrong" | { "globals"?: ReadonlyArray<string>; "onlyWrong"?: boolean; "dialect"?: "typescript" | "closure" | "jsdoc" | "any" };
  /** Each name in a type exists, in this file, in the project or as a global. */
  "check-type-names": RuleValues["checkTypeNames"];
  /** Each name in a type exists, in this file, in the project or as a global. */
  "checkTypeNames/project": RuleValues["checkTypeNames"];
  /** Each name in a type exists, in this file, in the project or as a global. */
  "check-type-names/project": RuleValues["checkTypeNames"];
  /** Each name in a type exists, in this file, in the project or as a global. */
  "checkTypeNames/file": RuleValues["checkTypeNames"];
  /** Each name in a type exists, in this file, in the project or as a global. */
  "check-type-names/file": RuleValues["checkTypeNames"];
  /** A parameter's type includes each kind of value that a `typeof` branch handles. */
  checkTypeofBranches: true;
  /** A parameter's type includes each kind of value that a `typeof` branch handles. */
  "check-typeof-branches": RuleValues["checkTypeofBranches"];
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  checkTypes: true | "strictNativeCase" | "capitalizedNativeCase" | { "dialect"?: "typescript" | "closure" | "jsdoc" | "any"; "nativeCase"?: "strict" | "capitalized" | "lowercasePrimitives"; "objects"?: "indexSignature" | "generic"; "prefer"?: { [key: string]: false | string | { "replacement"?: false | string; "message"?: string; "onlyAlone"?: boolean } }; "allow"?: { [key: string]: true | ReadonlyArray<string> } };
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  "check-types": RuleValues["checkTypes"];
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  "checkTypes/syntax": RuleValues["checkTypes"];
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  "check-types/syntax": RuleValues["checkTypes"];
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  "checkTypes/spelling": RuleValues["checkTypes"];
  /** Types are well formed, and if asked, are spelt in the preferred way. */
  "check-types/spelling": RuleValues["checkTypes"];
  /** A function with `@yields` is a generator that yields. */
  checkYields: true | { "ignore"?: IgnoreOption; "exemptedBy"?: ReadonlyArray<string>; "contexts"?: ReadonlyArray<string>; "tag"?: string; "ownYield"?: boolean; "unique"?: boolean };
  /** A function with `@yields` is a generator that yields. */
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
