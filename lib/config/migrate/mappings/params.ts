import { exemptingTags } from '../exempting-tags.ts';
import { mapping, type Mapping } from '../mapping.ts';
import { CONTEXTS, forTag, inContexts, onTags, UNVISITED } from './function-scope.ts';

/** check-param-names also visits the methods of interfaces. */
const EXACT = { exact: true, ignore: ['detached', 'classSignatures', 'functionTypes'] };
const KEY_DEFAULTS = {
  checkRestProperty: false,
  checkTypesPattern: '/^(?:[oO]bject|[aA]rray|PlainObject|Generic(?:Object|Array))$/v',
  useDefaultObjectProperties: false,
};

/** The plugin's rules on the parameters of functions. */
export const PARAMS: Readonly<Record<string, Mapping>> = {
  'check-param-names': mapping({
    options: { allowExtraTrailingParamDocs: false, checkDestructured: true },
    fixed: {
      ...KEY_DEFAULTS,
      disableExtraPropertyReporting: false,
      disableMissingParamChecks: false,
    },
    moot: ['enableFixer'],
    to: {
      'check-param-names/match': onTags('param', ({ options }) => ({
        ...EXACT,
        checkKeys: options.checkDestructured && undefined,
      })),
      'check-redundant-params': onTags(
        'param',
        ({ options }) => !options.allowExtraTrailingParamDocs && EXACT,
      ),
      'check-destructured-params': onTags(
        'param',
        ({ options }) => options.checkDestructured && EXACT,
      ),
    },
    difference:
      'Regardless of `enableFixer`, `--fix` corrects a misspelled name and removes a duplicate tag that adds nothing. Removing a duplicate with a description or a different type requires `--fix-unsafe`.',
  }),

  'require-param-name': mapping({
    options: CONTEXTS,
    to: {
      'check-param-names/unnamed': onTags('param', () => ({ exact: true, ignore: UNVISITED })),
    },
  }),

  'require-param': mapping({
    options: {
      ...CONTEXTS,
      checkConstructors: true,
      checkDestructured: true,
      checkDestructuredRoots: true,
      checkSetters: false,
      exemptedBy: ['inheritdoc'],
      ignoreWhenAllParamsMissing: false,
    },
    fixed: { ...KEY_DEFAULTS, interfaceExemptsParamsCheck: false },
    // A getter has no parameters.
    moot: [
      'autoIncrementBase',
      'checkGetters',
      'enableFixer',
      'enableRestElementFixer',
      'enableRootFixer',
      'unnamedRootBase',
    ],
    to: {
      'check-param-existence': forTag('param', (source) => {
        const { options } = source;
        return {
          exact: true,
          requireKeys: (options.checkDestructured && options.checkDestructuredRoots) || undefined,
          allowDestructured: !options.checkDestructuredRoots || undefined,
          allowNone: options.ignoreWhenAllParamsMissing || undefined,
          ignore: [
            ...UNVISITED,
            ...(options.checkConstructors ? [] : ['constructors']),
            ...(options.checkSetters ? [] : ['setters']),
          ],
          exemptedBy: [
            ...exemptingTags(source),
            'type',
            ...(options.checkConstructors ? [] : ['class']),
          ],
        };
      }),
    },
    reportsAtComment: true,
    difference:
      'No fix inserts an empty `@param`, so `unnamedRootBase` and the other options of that fix have no effect. A tag that names a type, as in `@param {Options} options`, needs no tags for its keys, even if the parameter has an inline type.',
  }),

  'require-param-type': mapping({
    options: CONTEXTS,
    fixed: { setDefaultDestructuredRootType: false },
    moot: ['defaultDestructuredRootType'],
    difference: 'An inline tag such as `{@link Bell}` is not treated as a type.',
    to: {
      'require-param-types': onTags('param', () => ({ evenIfAnnotated: true, ignore: UNVISITED })),
    },
  }),

  'require-param-description': mapping({
    options: CONTEXTS,
    fixed: { setDefaultDestructuredRootDescription: false },
    moot: ['defaultDestructuredRootDescription'],
    to: { 'require-param-description': onTags('param', () => ({ ignore: UNVISITED })) },
  }),

  'no-defaults': mapping({
    options: { ...CONTEXTS, noOptionalParamNames: false },
    to: {
      'disallow-defaults': (source) => {
        const { contexts, noOptionalParamNames } = source.options;
        const brackets = noOptionalParamNames || undefined;
        if (contexts?.includes('any')) return { everywhere: true, brackets };
        return inContexts({ brackets, ignore: UNVISITED }, source);
      },
    },
    difference: 'The fix deletes information, so it requires `--fix-unsafe`.',
  }),
};
