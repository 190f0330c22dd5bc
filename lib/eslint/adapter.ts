import type { Registered } from '../config/registry.ts';
import { findDirectives } from '../engine/directives.ts';
import { runRules } from '../engine/dispatch.ts';
import { Errors } from '../engine/errors.ts';
import { joinEdits } from '../engine/fixer.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { defaultValueOf, schemaOf, type Vocabulary } from '../engine/rule.ts';
import { suppress } from '../engine/suppression.ts';
import type { Position } from '../jsdoc.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { adoptTree } from '../source/foreign-tree.ts';
import { JsFile } from '../source/js-file.ts';
import type { Parsed } from '../source/nodes.ts';

/** As much of ESLint's API as is used here, so that our types do not need ESLint installed. */
interface SourceCode {
  readonly text: string;
  readonly ast?: unknown;
  getAllComments?(): Parameters<typeof adoptTree>[1];
}

interface RuleContext {
  readonly options: readonly unknown[];
  readonly filename: string;
  readonly sourceCode: SourceCode;
  report(problem: {
    message: string;
    loc: { start: Position; end: Position };
    fix: () => { range: [number, number]; text: string } | null;
  }): void;
}

export interface EslintRule {
  readonly meta: { docs: { description?: string }; fixable?: 'code'; schema: object[] };
  create(context: RuleContext): { Program(): void };
}

/** All our rules share one attachment and one scan of each comment. */
const files = new WeakMap<object, JsFile>();

function fileOf({ sourceCode, filename }: RuleContext): JsFile {
  const tree = sourceCode.ast as Parsed['tree'];
  let file = files.get(tree);
  if (!file) {
    const parsed = adoptTree(tree, sourceCode.getAllComments?.() ?? []);
    files.set(tree, (file = new JsFile(filename, new LineIndex(sourceCode.text), parsed)));
  }
  return file;
}

/** Runs a rule through our own engine, on ESLint's tree. */
export function toEslintRule(registered: Registered, vocabulary: Vocabulary): EslintRule {
  const { rule } = registered;
  const ruleSets = new Map<string, RuleSet>();

  function ruleSetFor(written: unknown): RuleSet {
    const key = JSON.stringify(written);
    if (!ruleSets.has(key)) {
      const value = rule.configure ? rule.configure(written as never, vocabulary) : written;
      ruleSets.set(key, new RuleSet([{ ...registered, severity: 'error', value }]));
    }
    return ruleSets.get(key)!;
  }

  function check(context: RuleContext): void {
    const file = fileOf(context);
    const ruleSet = ruleSetFor(context.options[0] ?? defaultValueOf(rule));
    const errors = new Errors(context.filename, () => file.lines);
    runRules(file, ruleSet, errors);
    if (errors.isEmpty()) return;
    // ESLint applies its own directives, and tells of those that are unused.
    suppress(
      file,
      findDirectives(file).filter(({ tool }) => tool !== 'eslint'),
      ruleSet,
      errors,
    );

    for (const { message, loc, endLine, endColumn, fix } of errors.getErrorList()) {
      const edit = fix && joinEdits(fix, file.getSource());
      context.report({
        message,
        loc: { start: loc, end: { line: endLine, column: endColumn } },
        fix: () => (edit ? { range: [edit.start, edit.end], text: edit.text } : null),
      });
    }
  }

  // ESLint refuses a fix from a rule that has not declared any, and a user's rule need not.
  const fixable = rule.fixable || !registered.builtIn ? ({ fixable: 'code' } as const) : {};
  return {
    meta: { docs: { description: rule.summary }, schema: [schemaOf(rule)], ...fixable },
    create: (context) => ({ Program: () => check(context) }),
  };
}
