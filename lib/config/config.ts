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
    /** Those whose opener has no white space after its two asterisks, such as banners. */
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
  /** The files whose script blocks are checked: globs, or `true` for HTML, Vue and Svelte. */
  extract?: boolean | readonly string[];
  fix?: boolean;
  reportUnusedDirectives?: boolean;
  /** -1 and null mean no limit. */
  maxErrors?: number | null;
  /** A function, or the path of a module that exports one. It keeps a problem by returning true. */
  errorFilter?: string | ((problem: Problem) => unknown) | null;
  parser?: ParserName;
  /** How `--run-examples` runs them. This does not turn it on. */
  examples?: {
    /** The path of a module whose exports every example has in scope. */
    setup?: string;
    /** The milliseconds that one example may take. */
    timeout?: number;
  };
  /** The file that this config came from. Paths and globs in it are relative to that file. */
  configPath?: string;
}

const string = { type: 'string' } as const;
const strings = { type: 'array', items: string } as const;
const boolean = { type: 'boolean' } as const;
export const oneOrMore = { anyOf: [string, strings] };
const OVERRIDE_KEYS: Record<string, Schema> = { files: oneOrMore, excludedFiles: oneOrMore };
const ruleKeys = {
  jsDoc: { anyOf: [{ type: 'object' }, { enum: [false, null] }] },
  rules: { type: 'object' },
  preset: { anyOf: [string, strings, { enum: [null] }] },
  overrides: {
    type: 'array',
    items: {
      type: 'object',
      properties: OVERRIDE_KEYS,
      required: ['files'],
      additionalProperties: false,
    },
  },
  ignoreComments: {
    type: 'object',
    properties: { tags: strings, unspaced: boolean, except: strings },
    additionalProperties: false,
  },
} as const;
// An override may have overrides of its own.
Object.assign(OVERRIDE_KEYS, ruleKeys);

export const CONFIG_KEYS: Record<keyof Config, Schema> = {
  ...ruleKeys,
  additionalRules: { type: 'array' },
  plugins: { type: 'array' },
  extract: { anyOf: [boolean, strings] },
  fix: boolean,
  reportUnusedDirectives: boolean,
  excludeFiles: strings,
  fileExtensions: oneOrMore,
  maxErrors: { anyOf: [{ type: 'integer', minimum: 1 }, { enum: [-1, null] }] },
  errorFilter: {},
  parser: { enum: PARSERS },
  examples: {
    type: 'object',
    properties: { setup: string, timeout: { type: 'integer', minimum: 1 } },
    additionalProperties: false,
  },
  configPath: string,
};
