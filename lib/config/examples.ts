/**
 * What a config says about running examples. Nothing here runs one: only the flag does.
 * @module
 */
import { resolve } from 'node:path';
import type { Errors } from '../engine/errors.ts';
import { defineRule, hyphenate, type Rule } from '../engine/rule.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Layer } from './layer.ts';

export const EXAMPLE_RESULT = 'example-result';
export const EXAMPLE_THROWS = 'example-throws';
export const EXAMPLE_RULE_IDS: readonly string[] = [EXAMPLE_RESULT, EXAMPLE_THROWS];

const SUMMARIES = {
  exampleResult: 'Reports examples that show a wrong result.',
  exampleThrows: 'Reports examples that throw or do not finish.',
};
const DEFAULT_TIMEOUT = 2000;

export interface ExampleSettings {
  /** An absolute path. */
  readonly setup: string | undefined;
  readonly timeout: number;
}

export function exampleSettingsOf(layers: readonly Layer[]): ExampleSettings {
  const withSetup = layers.findLast(({ config }) => config.examples?.setup !== undefined);
  const withTimeout = layers.findLast(({ config }) => config.examples?.timeout !== undefined);
  return {
    setup: withSetup && resolve(withSetup.folder, withSetup.config.examples!.setup!),
    timeout: withTimeout?.config.examples!.timeout ?? DEFAULT_TIMEOUT,
  };
}

/** @param report Reports the problems of one rule. Without it, the rules are only names. */
export function exampleRules(report?: (id: string, file: JsFile, errors: Errors) => void): Rule[] {
  return Object.entries(SUMMARIES).map(([name, summary]) =>
    defineRule({
      summary,
      scopes: ['file'],
      options: { [name]: { allowedValues: [true] } },
      check: (file, errors) => report?.(hyphenate(name), file, errors),
    }),
  );
}
