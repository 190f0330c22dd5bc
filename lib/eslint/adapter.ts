import type { Registered } from '../config/registry.ts';
import { findDirectives } from '../engine/directives.ts';
import { runRules } from '../engine/dispatch.ts';
import { Errors } from '../engine/errors.ts';
import { joinEdits } from '../engine/fixer.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { defaultValueOf, schemaOf, type Vocabulary } from '../engine/rule.ts';
import { findFault } from '../engine/schema.ts';
import { suppress } from '../engine/suppression.ts';
import type { Position } from '../jsdoc.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { adoptTree } from '../source/foreign-tree.ts';
import { JsFile } from '../source/js-file.ts';
import type { Parsed } from '../source/nodes.ts';

/** As much of ESLint's API as is used here, so that our types do not need ESLint installed. */
interface SourceCode {
  /** ESLint's types allow for languages that have none. */
  readonly text?: string;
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

/** ESLint creates all of a file's rules before it runs one, so each learns of the others' tags. */
const declaredTags = new WeakMap<object, string[]>();

function tagsDeclaredFor({ sourceCode }: RuleContext): string[] {
  const tree = sourceCode.ast as object;
  if (!declaredTags.has(tree)) declaredTags.set(tree, []);
  return declaredTags.get(tree)!;
}

function fileOf({ sourceCode, filename }: RuleContext): JsFile {
  const tree = sourceCode.ast as Parsed['tree'];
  let file = files.get(tree);
  if (!file) {
    const parsed = adoptTree(tree, sourceCode.getAllComments?.() ?? []);
    files.set(tree, (file = new JsFile(filename, new LineIndex(sourceCode.text!), parsed)));
  }
  return file;
}

/** Runs a rule through our own engine, on ESLint's tree. */
export function toEslintRule(registered: Registered, vocabulary: Vocabulary): EslintRule {
  const { rule } = registered;
  const ruleSets = new Map<string, RuleSet>();

  function create(context: RuleContext): { Program(): void } {
    const written = context.options[0] ?? defaultValueOf(rule);
    // ESLint checks only a value that is written out.
    const fault = context.options.length === 0 && findFault(written, schemaOf(rule), registered.id);
    if (fault) throw new TypeError(`This rule needs a value after its level: ${fault}`);
    const declared = tagsDeclaredFor(context);
    declared.push(...(rule.declares?.(written as never) ?? []));
    return { Program: () => check(context, ruleSetFor(written, declared)) };
  }

  function ruleSetFor(written: unknown, declared: readonly string[]): RuleSet {
    const key = JSON.stringify([written, declared]);
    if (!ruleSets.has(key)) {
      const ownTags = new Set([...vocabulary.ownTags, ...declared]);
      const value = rule.configure
        ? rule.configure(written as never, { ...vocabulary, ownTags })
        : written;
      ruleSets.set(key, new RuleSet([{ ...registered, severity: 'error', value }]));
    }
    return ruleSets.get(key)!;
  }

  function check(context: RuleContext, ruleSet: RuleSet): void {
    const file = fileOf(context);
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
    create,
  };
}
