/**
 * The form of the data that says what becomes of each rule of eslint-plugin-jsdoc.
 * @module
 */

/** What is under `settings.jsdoc`, as far as it carries over. */
export interface PluginSettings {
  /** No setting of the plugin's, but the team's own globals in ESLint, which it takes for types. */
  readonly globals?: readonly string[];
  readonly mode?: 'jsdoc' | 'closure' | 'typescript' | 'permissive';
  readonly tagNamePreference?: Readonly<Record<string, Preference>>;
  readonly preferredTypes?: Readonly<Record<string, Preference>>;
  readonly ignorePrivate?: boolean;
  readonly ignoreInternal?: boolean;
  readonly overrideReplacesDocs?: boolean;
  readonly ignoreReplacesDocs?: boolean;
  readonly implementsReplacesDocs?: boolean;
  readonly augmentsExtendsReplacesDocs?: boolean;
}

/** What to write instead of a tag or a type. With no replacement, it is banned. */
export type Preference =
  | string
  | false
  | {
      readonly replacement?: string | false;
      readonly message?: string;
      readonly [more: string]: unknown;
    };

/** How a config sets one of the plugin's rules. */
export interface Source<Options> {
  /** The word before the options, such as `'never'`. */
  readonly choice: string | undefined;
  /** With the plugin's defaults for those that the config does not give. */
  readonly options: Options;
  readonly settings: PluginSettings;
  /** Whether another of the plugin's rules is on for the same files. */
  readonly isOn: (rule: string) => boolean;
  /** Says why a part of an option, such as `contexts[2]`, cannot carry over. With no part, it is the whole rule. */
  readonly leaveOut: (part: string | undefined, reason: string) => void;
}

export interface Mapping<Options = Record<string, unknown>> {
  /** The words that the rule takes before its options. The first is its default. */
  readonly choices?: readonly string[];
  /** The options that carry over, each with the plugin's default. */
  readonly options?: Options;
  /** The options of which only this value, the plugin's default, carries over. */
  readonly fixed?: Readonly<Record<string, unknown>>;
  /** The options that make no difference here, such as those for a fix that inserts a stub. */
  readonly moot?: readonly string[];
  /**
   * Our rules and checks that take its place, each with its value. `false` leaves one off. No other
   * mapping may name them, so that levels, overrides and directives carry over one by one.
   */
  readonly to: Readonly<Record<string, true | string | ((source: Source<Options>) => unknown)>>;
  /** Whether the plugin reports at the first line of the comment, and not at a tag or in the code. */
  readonly reportsAtComment?: boolean;
  /** For the manual: where our verdict or fix is not the plugin's. */
  readonly difference?: string;
}

/** Gives a mapping's functions the types of its options. */
export function mapping<Options>(entry: Mapping<Options>): Mapping {
  return entry as unknown as Mapping;
}
