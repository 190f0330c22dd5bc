/**
 * The presets of eslint-plugin-jsdoc 62.9, in the plugin's own terms.
 * @module
 */
import type { Level } from '../config.ts';
import { MAPPINGS, PLUGIN_PREFIX } from './mappings.ts';
import type { PluginEntry } from './translate.ts';

/** Each rule that is on, with what follows its level. */
type Rules = Readonly<Record<string, readonly [unknown?]>>;

function on(names: string): Rules {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, []]));
}

function without(rules: Rules, names: string): Rules {
  const off = on(names);
  return Object.fromEntries(Object.entries(rules).filter(([name]) => !(name in off)));
}

const recommended = on(`check-access check-alignment check-param-names check-property-names
  check-tag-names check-types check-values empty-tags escape-inline-tags implements-on-classes
  multiline-blocks no-defaults no-multi-asterisks no-undefined-types reject-any-type
  reject-function-type require-jsdoc require-next-type require-param require-param-description
  require-param-name require-param-type require-property require-property-description
  require-property-name require-property-type require-returns require-returns-check
  require-returns-description require-returns-type require-throws-type require-yields
  require-yields-check require-yields-type tag-lines ts-no-empty-object-type valid-types`);
const flavor = without(recommended, 'no-undefined-types');
const typescript: Rules = {
  ...without(flavor, 'require-param-type require-property-type require-returns-type'),
  'check-tag-names': [{ typed: true }],
  'no-types': [],
};
const contents: Rules = {
  ...on('informative-docs match-description no-blank-block-descriptions no-blank-blocks'),
  'text-escaping': [{ escapeHTML: true }],
};
const logical = on(`check-access check-param-names check-property-names check-syntax check-tag-names
  check-template-names check-types check-values empty-tags escape-inline-tags implements-on-classes
  require-returns-check require-yields-check no-bad-blocks no-defaults no-types no-undefined-types
  valid-types`);
const requirements = on(`require-example require-jsdoc require-next-type require-param
  require-param-description require-param-name require-property require-property-description
  require-property-name require-returns require-returns-description require-throws-type
  require-yields require-yields-type`);
const stylistic: Rules = {
  ...on(`check-alignment check-line-alignment lines-before-block multiline-blocks no-multi-asterisks
    require-asterisk-prefix tag-lines`),
  'require-hyphen-before-param-description': ['never'],
};

const PRESETS: Readonly<Record<string, Rules>> = {
  recommended,
  'recommended-typescript': typescript,
  'recommended-typescript-flavor': flavor,
  'recommended-tsdoc': without(
    typescript,
    'require-next-type require-throws-type require-yields-type',
  ),
  'contents-typescript': contents,
  'contents-typescript-flavor': contents,
  'logical-typescript': logical,
  'logical-typescript-flavor': logical,
  'requirements-typescript': requirements,
  'requirements-typescript-flavor': {
    ...requirements,
    ...on('require-param-type require-property-type require-returns-type require-template'),
  },
  'stylistic-typescript': stylistic,
  'stylistic-typescript-flavor': stylistic,
};

interface PluginPreset {
  readonly level: 'warn' | 'error';
  readonly rules: Rules;
  /** Whether it also turns off each rule that it does not turn on. */
  readonly isExhaustive: boolean;
}

/** By their names without `flat/`. Each has a twin whose name ends in `-error`. */
export const PLUGIN_PRESETS: ReadonlyMap<string, PluginPreset> = new Map(
  Object.entries(PRESETS).flatMap(([name, rules]): [string, PluginPreset][] => {
    const isExhaustive = name.startsWith('recommended');
    return [
      [name, { level: 'warn', rules, isExhaustive }],
      [`${name}-error`, { level: 'error', rules, isExhaustive }],
    ];
  }),
);

export function entriesOf({ level, rules }: PluginPreset): Record<string, PluginEntry> {
  return Object.fromEntries(
    Object.entries(rules).map(([name, options]) => [name, { level, options }]),
  );
}

/** A preset's rules as an ESLint config has them. */
export function eslintRulesOf({
  level,
  rules,
  isExhaustive,
}: PluginPreset): Record<string, [Level, unknown?]> {
  const names = [...(isExhaustive ? MAPPINGS.keys() : []), ...Object.keys(rules)];
  return Object.fromEntries(
    names.map((name) => [PLUGIN_PREFIX + name, rules[name] ? [level, ...rules[name]] : ['off']]),
  );
}
