import type { Config } from '../config/config.ts';
import { CONFIG_FLAGS, configFrom, fromWorkingFolder } from './configure.ts';
import { parseInteger, type Values } from './flags.ts';

export const CHECK_FLAGS = {
  ...CONFIG_FLAGS,
  fix: { type: 'boolean', short: 'x', help: 'Fix what can be fixed, and report the rest' },
  'fix-dry-run': { type: 'boolean', help: 'Print the fixes as a diff, and change no file' },
  reporter: {
    type: 'string',
    short: 'r',
    value: 'name',
    help: 'console, text, inline, inlinesingle, unix, summary, json, checkstyle, junit, or a module',
  },
  'max-errors': {
    type: 'string',
    short: 'm',
    value: 'number',
    help: 'Show at most this many problems; -1 for all',
  },
  'error-filter': {
    type: 'string',
    short: 'f',
    value: 'path',
    help: 'A module that says which problems to keep',
  },
  'stdin-filename': {
    type: 'string',
    value: 'path',
    help: 'Check standard input as if it were this file',
  },
  'no-colors': { type: 'boolean', short: 'n', help: 'Print no colours' },
} as const;

export type CheckValues = Values<typeof CHECK_FLAGS>;

/** The config, with the keys that flags overrule. */
export function configWithFlags(values: CheckValues): Config {
  const config = configFrom(values);
  const { 'max-errors': maxErrors, 'error-filter': errorFilter } = values;
  if (maxErrors !== undefined) config.maxErrors = parseInteger('max-errors', maxErrors, -1);
  if (errorFilter !== undefined) config.errorFilter = fromWorkingFolder(errorFilter);
  return config;
}
