/**
 * As much of ESLint's API as the plugin uses, so that our types do not need ESLint installed.
 * @module
 */
import type { Position } from '../jsdoc.ts';
import type { adoptTree } from '../source/foreign-tree.ts';

interface SourceCode {
  /** ESLint's types allow for languages that have none. */
  readonly text?: string;
  readonly ast?: unknown;
  getAllComments?(): Parameters<typeof adoptTree>[1];
}

export type Fixer = () => { range: [number, number]; text: string };

export interface RuleContext {
  readonly options: readonly unknown[];
  readonly filename: string;
  readonly cwd?: string;
  readonly sourceCode: SourceCode;
  report(problem: {
    message: string;
    loc: { start: Position; end: Position };
    fix?: Fixer;
    suggest?: { desc: string; fix: Fixer }[];
  }): void;
}

export type RuleType = 'problem' | 'suggestion' | 'layout';

export interface EslintRule {
  readonly meta: {
    type: RuleType;
    docs: { description?: string; url?: string };
    fixable?: 'code';
    hasSuggestions?: boolean;
    schema: object[];
  };
  create(context: RuleContext): { Program(): void };
}
