import type { Problem } from '../engine/problem.ts';
import type { Schema } from '../engine/schema.ts';
import { PARSERS, type ParserName } from '../source/parse.ts';

export type Level = 'off' | 'warn' | 'error' | 0 | 1 | 2;

/** The two ways to turn rules on. Both take either spelling of a rule's name. */
export interface RuleConfig {
  /** jscs's form: each option with its value, as an error. `false` or `null` is off. */
  jsDoc?: Record<string, unknown> | false | null;
  /** ESLint's form: a level, or a level and a value. */
  rules?: Record<string, Level | readonly [Level, unknown?]>;
}

export interface Override extends RuleConfig {
  files: string | readonly string[];
  excludedFiles?: string | readonly string[];
}

/** A config as users write it. */
export interface Config extends RuleConfig {
  preset?: string | null;
  overrides?: readonly Override[];
  plugins?: readonly string[];
  excludeFiles?: readonly string[];
  fileExtensions?: string | readonly string[];
  /** -1 and null mean no limit. */
  maxErrors?: number | null;
  /** A function, or the path of a module that exports one. It keeps a problem by returning true. */
  errorFilter?: string | ((problem: Problem) => unknown) | null;
  parser?: ParserName;
  /** The file that this config came from. Paths and globs in it are relative to that file. */
  configPath?: string;
}

const string = { type: 'string' } as const;
const strings = { type: 'array', items: string } as const;
const oneOrMore = { anyOf: [string, strings] };
const ruleKeys = {
  jsDoc: { anyOf: [{ type: 'object' }, { enum: [false, null] }] },
  rules: { type: 'object' },
} as const;

export const CONFIG_KEYS: Record<keyof Config, Schema> = {
  ...ruleKeys,
  preset: { anyOf: [string, { enum: [null] }] },
  overrides: {
    type: 'array',
    items: {
      type: 'object',
      properties: { files: oneOrMore, excludedFiles: oneOrMore, ...ruleKeys },
      required: ['files'],
      additionalProperties: false,
    },
  },
  plugins: strings,
  excludeFiles: strings,
  fileExtensions: oneOrMore,
  maxErrors: { anyOf: [{ type: 'integer', minimum: 1 }, { enum: [-1, null] }] },
  errorFilter: {},
  parser: { enum: PARSERS },
  configPath: string,
};
