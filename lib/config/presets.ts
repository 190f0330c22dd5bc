import type { Config } from './config.ts';

const google = {
  checkAnnotations: 'closurecompiler',
  checkParamNames: true,
  checkRedundantAccess: true,
  checkRedundantParams: true,
  checkRedundantReturns: true,
  checkReturnTypes: true,
  checkTypes: true,
  requireNewlineAfterDescription: true,
  requireParamTypes: true,
  requireReturnTypes: true,
};

export const PRESETS: Readonly<Record<string, Config>> = {
  /** Reports comments that are wrong, never ones that are absent, partial or in another style. */
  recommended: {
    jsDoc: {
      checkAccessConflicts: true,
      checkAsync: true,
      checkCommentOpener: true,
      checkDestructuredParams: true,
      checkParamDefaults: true,
      checkParamNames: 'onlyWrong',
      checkPropertyNames: true,
      checkRedundantReturns: 'onlyWrong',
      checkRestParams: true,
      checkReturnTypes: 'onlyWrong',
      checkTagSpelling: true,
      checkTypes: true,
      checkYields: true,
    },
    // What joins a released preset is a warning, so that an upgrade leaves exit codes alone.
    rules: {
      checkAnnotatedTypes: ['warn', 'onlyWrong'],
      checkAsyncReturns: ['warn', 'onlyWrong'],
      checkDeclaredNames: ['warn', 'onlyWrong'],
      checkDefaultValues: 'warn',
      checkExampleArity: 'warn',
      checkExampleImports: ['warn', 'onlyWrong'],
      checkExampleMembers: 'warn',
      checkExampleSubject: ['warn', 'onlyWrong'],
      checkExampleVariables: ['warn', 'onlyWrong'],
      checkExamples: ['warn', 'onlyWrong'],
      checkHeritage: 'warn',
      checkLinks: ['warn', 'onlyWrong'],
      checkLiteralTypes: ['warn', 'onlyWrong'],
      checkModifiers: ['warn', 'onlyWrong'],
      checkOwners: ['warn', 'onlyWrong'],
      checkProseNames: 'warn',
      checkTagSyntax: 'warn',
      checkTemplateNames: ['warn', 'onlyWrong'],
      checkTypeArguments: 'warn',
      checkTypeNames: ['warn', 'onlyWrong'],
    },
  },

  /** Also asks that comments be complete, and that all they name exists. */
  strict: {
    preset: 'recommended',
    jsDoc: {
      checkAlignment: true,
      checkAsyncReturns: true,
      checkExamples: true,
      checkLinks: true,
      checkTemplateNames: true,
      checkTypeNames: true,
      requireCompleteProperties: true,
      requireReturns: true,
      requireThrows: true,
      requireYields: true,
    },
    rules: {
      checkAnnotatedTypes: ['warn', true],
      checkDeclaredNames: ['warn', true],
      checkExampleImports: ['warn', true],
      checkExampleSubject: ['warn', true],
      checkExampleVariables: ['warn', true],
      checkModifiers: ['warn', true],
      checkOwners: ['warn', true],
      checkTypeofBranches: 'warn',
    },
  },

  /** Holds types to the meaning that the Closure Compiler gives them. */
  closure: {
    preset: 'recommended',
    jsDoc: {
      checkLiteralTypes: true,
      checkOptionalStyle: 'equals',
      // checkLiteralTypes finds all that it does.
      checkReturnTypes: false,
      disallowBareFunctionType: true,
      disallowWrapperTypes: true,
      requireFunctionTag: true,
      requireNullability: true,
    },
  },

  /** eslint-config-google's settings for the two rules that ESLint 9 removed. */
  'eslint-google': {
    rules: {
      'require-jsdoc': [
        'error',
        { require: { FunctionDeclaration: true, MethodDefinition: true, ClassDeclaration: true } },
      ],
      'valid-jsdoc': [
        'error',
        {
          requireParamDescription: false,
          requireReturnDescription: false,
          requireReturn: false,
          prefer: { returns: 'return' },
        },
      ],
    },
  },

  // The `jsDoc` part of each preset of jscs 3.0.7.
  google: { jsDoc: google },
  grunt: { jsDoc: google },
  wikimedia: { jsDoc: { ...google, checkAnnotations: 'jsduck5', checkTypes: 'strictNativeCase' } },
  airbnb: {},
  crockford: {},
  idiomatic: {},
  jquery: {},
  mdcs: {},
  'node-style-guide': {},
  wordpress: {},
};
