import type { Rule } from '../engine/rule.ts';

export { jsDocRules } from './validate-jsdoc.ts';

/** The rules that ESLint 8 had. `jscs:disable jsDoc` does not reach them. */
export const eslintRules: readonly Rule[] = [];
