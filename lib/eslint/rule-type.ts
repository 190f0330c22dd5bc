import type { RuleType } from './api.ts';

/** The rules that are only about white space, line breaks and asterisks. */
const LAYOUT = new Set([
  'check-alignment',
  'disallow-extra-asterisks',
  'disallow-indented-text',
  'disallow-newline-after-description',
  'prefer-block-style',
  'prefer-line-prefix',
  'prefer-tag-columns',
  'prefer-tag-spacing',
  'require-newline-after-description',
  'require-newline-before-comment',
]);

/** What `eslint --fix-type` selects a rule by. A name starts with `check` if the comment is wrong. */
export function ruleTypeOf(id: string): RuleType {
  if (LAYOUT.has(id)) return 'layout';
  return id.startsWith('check-') ? 'problem' : 'suggestion';
}
