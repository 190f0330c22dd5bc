import type { Rule } from '../rule.ts';
import idLength from './id-length.ts';
import requireJsdoc from './require-jsdoc.ts';
import validJsdoc from './valid-jsdoc.ts';

/** Rules by the names of their options. In the bundle, a rule is not loaded until its function is called. */
export type RuleList = Readonly<Record<string, () => Rule>>;

/** The rules that ESLint 8 had. */
export const eslintRules: RuleList = {
  idLength: () => idLength,
  requireJsdoc: () => requireJsdoc,
  validJsdoc: () => validJsdoc,
};
