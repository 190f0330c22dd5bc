import { exemptingTags } from '../exempting-tags.ts';
import { mapping, type Mapping } from '../mapping.ts';
import { CONTEXTS, forTag, onTags, UNVISITED } from './function-scope.ts';
import { PARAMS } from './params.ts';

/** The tags of a function whose body says nothing of its result. */
const BODILESS = ['abstract', 'class', 'interface'];

/** The plugin's rules on the parameters and results of functions. */
export const FUNCTIONS: Readonly<Record<string, Mapping>> = {
  ...PARAMS,

  'require-returns': mapping({
    options: {
      ...CONTEXTS,
      checkConstructors: false,
      checkGetters: true,
      exemptedBy: ['inheritdoc'],
      forceRequireReturn: false,
      forceReturnsWithAsync: false,
    },
    fixed: { publicOnly: false },
    moot: ['enableFixer'],
    to: {
      'require-returns': forTag('returns', (source) => {
        const { checkConstructors, checkGetters, forceRequireReturn, forceReturnsWithAsync } =
          source.options;
        return {
          when: forceRequireReturn ? 'always' : forceReturnsWithAsync ? 'async' : 'expression',
          unique: !source.isOn('require-returns-check') || undefined,
          ignore: [
            ...UNVISITED,
            'setters',
            ...(checkConstructors ? [] : ['constructors']),
            ...(checkGetters ? [] : ['getters']),
          ],
          exemptedBy: [...exemptingTags(source), 'type', ...BODILESS],
        };
      }),
    },
    reportsAtComment: true,
    difference:
      'With `check-tag-names` on, `@return` counts as `@returns`, and only its spelling is reported. The same applies to the other rules that require a tag.',
  }),

  'require-returns-check': mapping({
    options: { exemptGenerators: undefined as boolean | undefined },
    // Async functions are exempt, so their types are not looked at.
    fixed: { exemptAsync: true, reportMissingReturnForUndefinedTypes: false },
    moot: ['noNativeTypes'],
    to: {
      'check-redundant-returns': onTags(
        'returns',
        ({ options, settings: { mode = 'typescript' } }) => ({
          everyPath: true,
          unique: true,
          ignore: [
            ...UNVISITED,
            'constructors',
            ...((options.exemptGenerators ?? mode === 'typescript') ? ['generators'] : []),
          ],
          exemptedBy: BODILESS,
        }),
      ),
    },
    reportsAtComment: true,
    difference:
      'A type such as `(string|undefined)` or `string=` allows a path that returns nothing.',
  }),

  'require-returns-type': mapping({
    options: CONTEXTS,
    to: {
      'require-return-types': onTags('returns', () => ({
        evenIfAnnotated: true,
        ignore: UNVISITED,
      })),
    },
    difference: 'An inline tag such as `{@link Bell}` is not treated as a type.',
  }),

  'require-returns-description': mapping({
    options: CONTEXTS,
    to: {
      'require-return-description': onTags('returns', () => ({
        allowVoid: true,
        ignore: UNVISITED,
      })),
    },
  }),

  'require-yields': mapping({
    options: {
      ...CONTEXTS,
      exemptedBy: ['inheritdoc'],
      forceRequireYields: false,
      withGeneratorTag: true,
    },
    fixed: { forceRequireNext: false, next: false, nextWithGeneratorTag: false },
    to: {
      'require-yields': forTag('yields', (source) => ({
        always: source.options.forceRequireYields || undefined,
        generatorTag: source.options.withGeneratorTag || undefined,
        evenWithReturns: true,
        unique: !source.isOn('require-yields-check') || undefined,
        ignore: UNVISITED,
        exemptedBy: [...exemptingTags(source), 'type', ...BODILESS],
      })),
    },
    difference: 'A `yield` counts anywhere, including inside `await` or `new`.',
    reportsAtComment: true,
  }),

  'require-yields-check': mapping({
    options: CONTEXTS,
    fixed: { checkGeneratorsOnly: false, next: false },
    to: {
      'check-yields': onTags('yields', () => ({
        ownYield: true,
        unique: true,
        ignore: [...UNVISITED, 'constructors'],
        exemptedBy: BODILESS,
      })),
    },
    reportsAtComment: true,
  }),

  'require-throws': mapping({
    options: { ...CONTEXTS, exemptedBy: ['inheritdoc'] },
    to: {
      'require-throws': forTag('throws', (source) => ({
        ignore: [...UNVISITED, 'constructors', 'getters', 'setters'],
        exemptedBy: [...exemptingTags(source), 'type', 'abstract', 'class'],
      })),
    },
    reportsAtComment: true,
    difference:
      'A `throw` in a `try` that has no `catch` needs `@throws`. `@throws {never}` is not compared with the code.',
  }),
};
