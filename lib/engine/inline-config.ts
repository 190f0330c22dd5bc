import { createRequire } from 'node:module';
import type * as PluginKit from '@eslint/plugin-kit';
import type { JsFile } from '../source/js-file.ts';
import { ParseError } from '../source/parse-error.ts';
import { withoutReason } from './directives.ts';
import type { RuleSet } from './rule-set.ts';
import { idFor } from './rule.ts';

/** What the comments of a file can ask of its config. */
export interface Adjustable {
  /** Whether this is the id of a rule, on or off, or of a group. */
  knows(id: string): boolean;
  /** Whether this is another tool's name for some of our rules. */
  isAlias(name: string): boolean;
  /** The rules once these entries, in ESLint's form, are added. It throws on a bad one. */
  adjust(entries: readonly Record<string, unknown>[]): RuleSet;
}

const require = createRequire(import.meta.url);

/**
 * Applies comments such as `eslint valid-jsdoc: ["warn", {…}]`, which hold for their whole file.
 * @returns The file's rules, or undefined if no comment speaks of ours.
 * @throws {ParseError} At a comment that does, and is invalid.
 */
export function inlineRules(file: JsFile, config: Adjustable): RuleSet | undefined {
  const entries: Record<string, unknown>[] = [];
  const isOurs = (name: string): boolean => config.knows(idFor(name)) || config.isAlias(name);
  let ruleSet: RuleSet | undefined;
  for (const { type, value, start } of file.getComments()) {
    if (type !== 'Block' || value[0] === '*' || !/^\s*eslint\s/.test(value)) continue;
    const text = withoutReason(value).trim().slice('eslint'.length);
    if (!text.split(/[\s"',:]+/).some(isOurs)) continue;
    try {
      const all = Object.entries(parseEntries(text));
      entries.push(Object.fromEntries(all.filter(([name]) => isOurs(name))));
      ruleSet = config.adjust(entries);
    } catch (error) {
      throw new ParseError((error as Error).message, start);
    }
  }
  return ruleSet;
}

function parseEntries(text: string): Record<string, unknown> {
  const { ConfigCommentParser } = require('@eslint/plugin-kit') as typeof PluginKit;
  const result = new ConfigCommentParser().parseJSONLikeConfig(text);
  if (result.ok) return result.config;
  throw new SyntaxError(
    'This config comment must be a list of `rule: level` or `rule: [level, value]`',
  );
}
