import type { Problem } from '../engine/problem.ts';
import type { Rule } from '../engine/rule.ts';
import type { Schema } from '../engine/schema.ts';
import type { TagDictionary } from '../jsdoc/dictionaries.ts';
import { PARSERS, type ParserName } from '../source/parse.ts';
import type { ClassRule } from './class-rule.ts';

export type Level = 'off' | 'warn' | 'error' | 0 | 1 | 2;

/** What a config says of its files, and an override of some. Rules take either spelling of a name. */
export interface RuleConfig {
  /** What to start from: a name, a path or a package. Of several, the later ones win. */
  preset?: string | readonly string[] | null;
  /** jscs's form: each option with its value, as an error. `false` or `null` is off. */
  jsDoc?: Record<string, unknown> | false | null;
  /** ESLint's form: a level, or a level and a value. */
  rules?: Record<string, Level | readonly [Level, unknown?]>;
  /** Doc comments that are not checked. */
  ignoreComments?: {
    /** Those with one of these tags or levels of access. */
    tags?: readonly string[];
    /** Those whose opener has no whitespace after its two asterisks, such as banners. */
    unspaced?: boolean;
    /** The rules that check them all the same. */
    except?: readonly string[];
  };
  overrides?: readonly Override[];
}

export interface Override extends RuleConfig {
  files: string | readonly string[];
  excludedFiles?: string | readonly string[];
}

/** What a plugin's module exports. */
export interface Plugin {
  rules?: readonly (Rule | ClassRule)[] | Readonly<Record<string, Rule | ClassRule>>;
  /** The rules that are on once the plugin is loaded, in ESLint's form. */
  rulesConfig?: RuleConfig['rules'];
  presets?: Readonly<Record<string, Config>>;
  /** For `checkAnnotations` to name. */
  dictionaries?: Readonly<Record<string, TagDictionary>>;
}

/** A config as users write it. */
export interface Config extends RuleConfig {
  /** Files, folders and globs, or in a JavaScript config the rules themselves. */
  additionalRules?: readonly (string | Rule | ClassRule)[];
  plugins?: readonly (string | Plugin)[];
  excludeFiles?: readonly string[];
  fileExtensions?: string | readonly string[];
  /** The files whose script blocks are checked: globs, or `true` for HTML, Vue, Svelte and Astro. */
  extract?: boolean | readonly string[];
  /** Whether a config in a subfolder takes the place of this one, for the files below it. */
  nestedConfigs?: boolean;
  fix?: boolean;
  reportUnusedDirectives?: boolean;
  /** -1 and null mean no limit. */
  maxErrors?: number | null;
  /** A function, or the path of a module that exports one. It keeps a problem by returning true. */
  errorFilter?: string | ((problem: Problem) => unknown) | null;
  parser?: ParserName;
  /** How `--run-examples` runs them. This does not turn it on. */
  examples?: {
    /** The path of a module whose exports are available in every example. */
    setup?: string;
    /** The time limit for one example, in milliseconds. */
    timeout?: number;
  };
  /** The file that this config came from. Paths and globs in it are relative to that file. */
  configPath?: string;
}

const string = { type: 'string' } as const;
const strings = { type: 'array', items: string } as const;
const boolean = { type: 'boolean' } as const;
export const oneOrMore = { anyOf: [string, strings] };
const OVERRIDE_KEYS: Record<string, Schema> = {
  files: { ...oneOrMore, description: 'Globs of the files that the override applies to.' },
  excludedFiles: {
    ...oneOrMore,
    description: 'Globs of the files that the override does not apply to.',
  },
};
const ruleKeys = {
  jsDoc: {
    description:
      "Rules in jscs's format. A value turns a rule on as an error, and `false` turns it off.",
    anyOf: [{ type: 'object' }, { enum: [false, null] }],
  },
  rules: {
    description: "Rules in ESLint's format. Each takes a level, or `[level, value]`.",
    type: 'object',
  },
  preset: {
    description: 'The preset to extend, or a list of presets. Each is a name, a path or a package.',
    anyOf: [string, strings, { enum: [null] }],
  },
  overrides: {
    description: 'Settings for specific files. Later overrides take precedence.',
    type: 'array',
    items: {
      type: 'object',
      properties: OVERRIDE_KEYS,
      required: ['files'],
      additionalProperties: false,
    },
  },
  ignoreComments: {
    description: 'Doc comments that are not checked.',
    type: 'object',
    properties: {
      tags: { ...strings, description: 'Ignore comments with one of these tags or access levels.' },
      unspaced: { ...boolean, description: 'Ignore comments with no whitespace after `/**`.' },
      except: { ...strings, description: 'The rules that still check these comments.' },
    },
    additionalProperties: false,
  },
} as const;
// An override may have overrides of its own.
Object.assign(OVERRIDE_KEYS, ruleKeys);

export const CONFIG_KEYS: Record<keyof Config, Schema> = {
  ...ruleKeys,
  additionalRules: {
    description: 'Files, directories or globs to load custom rules from.',
    type: 'array',
  },
  plugins: { description: 'Packages or modules that provide rules and presets.', type: 'array' },
  extract: {
    description:
      'Check the script blocks of files that match these globs. `true` selects HTML, Vue, Svelte and Astro files.',
    anyOf: [boolean, strings],
  },
  fix: { ...boolean, description: 'Apply safe fixes, as `--fix` does.' },
  reportUnusedDirectives: { ...boolean, description: 'Report unused directives.' },
  excludeFiles: {
    ...strings,
    description: 'Globs of files to ignore, even if they are passed on the command line.',
  },
  fileExtensions: {
    ...oneOrMore,
    description: 'The file extensions to check in a directory, or `"*"` for all.',
  },
  nestedConfigs: {
    ...boolean,
    description: 'Check each file with its nearest config instead of this one.',
  },
  maxErrors: {
    description: 'Show at most this many problems; -1 and `null` show all.',
    anyOf: [{ type: 'integer', minimum: 1 }, { enum: [-1, null] }],
  },
  errorFilter: {
    description:
      'A function that returns true to keep a problem, or the path of a module that exports one.',
  },
  parser: {
    description: 'The parser: `oxc`, the default, or `esprima`, which reads only ES2017 and JSX.',
    enum: PARSERS,
  },
  examples: {
    description: 'How `--run-examples` runs examples.',
    type: 'object',
    properties: {
      setup: { ...string, description: 'A module whose exports are available in every example.' },
      timeout: {
        description: 'The time limit for one example, in milliseconds.',
        type: 'integer',
        minimum: 1,
      },
    },
    additionalProperties: false,
  },
  configPath: { ...string, description: 'The file that paths and globs are relative to.' },
};
