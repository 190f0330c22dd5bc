import { isDeepStrictEqual } from 'node:util';
import { exemptingTags } from '../exempting-tags.ts';
import { mapping, type Mapping, type Source } from '../mapping.ts';
import { selectorsOf, type PluginContext } from './contexts.ts';
import { isBanned } from './tag-preferences.ts';
import { WORDING } from './wording.ts';

interface Members {
  checkConstructors: boolean;
  checkGetters: boolean | 'no-setter';
  checkSetters: boolean | 'no-getter';
}

interface Existence extends Members {
  require: Readonly<Record<string, boolean>>;
  contexts: readonly PluginContext[];
  publicOnly: boolean | object;
  minLineCount: number | undefined;
  checkAllFunctionExpressions: boolean;
  exemptEmptyConstructors: boolean;
  exemptEmptyFunctions: boolean;
  exemptOverloadedImplementations: boolean;
}

interface Content extends Members {
  contexts: readonly PluginContext[] | undefined;
  exemptedBy: readonly string[];
}

const MEMBERS = { checkConstructors: true, checkGetters: true, checkSetters: true };
const CONTENT: Content = { ...MEMBERS, contexts: undefined, exemptedBy: ['inheritdoc'] };

/** The plugin's rules on which comments, descriptions and examples there must be. */
export const PRESENCE: Readonly<Record<string, Mapping>> = {
  ...WORDING,

  'require-jsdoc': mapping<Existence>({
    options: {
      ...MEMBERS,
      require: {},
      contexts: [],
      publicOnly: false,
      minLineCount: undefined,
      checkAllFunctionExpressions: false,
      exemptEmptyConstructors: false,
      exemptEmptyFunctions: false,
      exemptOverloadedImplementations: false,
    },
    fixed: { skipInterveningOverloadedDeclarations: true },
    moot: ['enableFixer', 'fixerMessage'],
    to: {
      'enforce-existence': ({ options }) => {
        const allExcept = exceptionsOf(options, {
          'paramless-constructors': options.exemptEmptyConstructors,
          'paramless-procedures': options.exemptEmptyFunctions,
          'overload-implementations': options.exemptOverloadedImplementations,
        });
        return {
          contexts: requiredContexts(options),
          allExcept: unless([], allExcept),
          publicOnly: options.publicOnly || undefined,
          minLineCount: options.minLineCount,
        };
      },
    },
    difference:
      'No empty comment is inserted. A comment is also accepted after a decorator, or above the `export` of a variable or a namespace.',
  }),

  'require-description': mapping({
    options: { ...CONTENT, descriptionStyle: 'body' },
    to: {
      'require-description': (source) =>
        !isBanned('description', source.settings) && {
          ...contentOptions(source),
          allExcept: unless([], exceptionsOf(source.options)),
          style: unless('body', source.options.descriptionStyle),
        },
    },
    reportsAtComment: true,
  }),

  'require-example': mapping({
    options: { ...CONTENT, checkGetters: false, checkSetters: false, exemptNoArguments: false },
    moot: ['enableFixer'],
    to: {
      'require-example': (source) => {
        const more = { 'paramless-functions': source.options.exemptNoArguments };
        const allExcept = unless(['getters', 'setters'], exceptionsOf(source.options, more));
        return { ...contentOptions(source), allExcept };
      },
    },
    reportsAtComment: true,
    difference: 'No empty `@example` is inserted.',
  }),
};

/** A value, unless it is our rule's default. */
function unless<Value>(usual: Value, value: Value): Value | undefined {
  return isDeepStrictEqual(usual, value) ? undefined : value;
}

function contentOptions(source: Source<Content>): object {
  const usual = ['ignore', 'implements', 'inheritdoc', 'override'];
  return {
    contexts: selectorsOf(source),
    exemptedBy: unless(usual, exemptingTags(source).sort()),
  };
}

function exceptionsOf(options: Members, more: Record<string, boolean> = {}): string[] {
  const exceptions = {
    constructors: !options.checkConstructors,
    getters: !options.checkGetters,
    setters: !options.checkSetters,
    'paired-getters': options.checkGetters === 'no-setter',
    'paired-setters': options.checkSetters === 'no-getter',
    ...more,
  };
  return Object.entries(exceptions).flatMap(([name, isOn]) => (isOn ? name : []));
}

/** `require` and `contexts` as one list. A context that names a type again can give it a length. */
function requiredContexts({
  require,
  contexts,
  checkAllFunctionExpressions,
}: Existence): unknown[] {
  const types = Object.entries({ FunctionDeclaration: true, ...require });
  const lengths = new Map<string, number | undefined>(
    types.flatMap(([type, isOn]) => (isOn ? [[type, undefined]] : [])),
  );
  for (const item of contexts) {
    const { context = 'any', minLineCount } = typeof item === 'string' ? { context: item } : item;
    // There is no comment for `any` to select.
    if (context !== 'any') lengths.set(context, minLineCount);
  }
  return [...lengths].map(([selector, minLineCount]) => {
    const isWidened = checkAllFunctionExpressions && selector === 'FunctionExpression';
    const context = isWidened ? '* > FunctionExpression' : selector;
    return minLineCount ? { context, minLineCount } : context;
  });
}
