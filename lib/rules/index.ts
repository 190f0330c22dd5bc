import type { Rule } from '../rule.ts';
import idLength from './id-length.ts';
import requireJsdoc from './require-jsdoc.ts';
import validJsdoc from './valid-jsdoc.ts';

/** The rules that ESLint 8 had. */
export const eslintRules: readonly Rule[] = [idLength, requireJsdoc, validJsdoc];
