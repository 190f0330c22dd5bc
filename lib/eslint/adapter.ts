import { checksOf, type Registered } from '../config/registry.ts';
import { findDirectives } from '../engine/directives.ts';
import { runRules } from '../engine/dispatch.ts';
import { Errors } from '../engine/errors.ts';
import { joinEdits, type Edit } from '../engine/fix.ts';
import type { Problem } from '../engine/problem.ts';
import { defaultValueOf, schemaOf, type Vocabulary } from '../engine/rule.ts';
import { RuleSet } from '../engine/rule-set.ts';
import { findFault } from '../engine/schema.ts';
import { suppress } from '../engine/suppression.ts';
import { LineIndex } from '../jsdoc/location.ts';
import { rulePageUrl } from '../project/docs.ts';
import { adoptTree } from '../source/foreign-tree.ts';
import { JsFile } from '../source/js-file.ts';
import type { Parsed } from '../source/nodes.ts';
import { ProjectIndex, type Index } from '../symbols/project-index.ts';
import type { EslintRule, Fixer, RuleContext } from './api.ts';
import { hostFor } from './host.ts';
import { ruleTypeOf } from './rule-type.ts';

/** What our rules share for one file. ESLint creates all of them before it runs one. */
interface Shared {
  /** One attachment, and one scan of each comment. */
  file?: JsFile;
  index?: Index;
  readonly declaredTags: string[];
  /** The contexts of the advisory twins that are on, by the ids of their rules. */
  readonly twins: Map<string, RuleContext>;
}

const HAS_FIXES = { fixable: 'code', hasSuggestions: true } as const;
const sharedByTree = new WeakMap<object, Shared>();

function sharedFor({ sourceCode }: RuleContext): Shared {
  const tree = sourceCode.ast as object;
  if (!sharedByTree.has(tree)) sharedByTree.set(tree, { declaredTags: [], twins: new Map() });
  return sharedByTree.get(tree)!;
}

function adoptFile({ sourceCode, filename }: RuleContext): JsFile {
  const parsed = adoptTree(sourceCode.ast as Parsed['tree'], sourceCode.getAllComments?.() ?? []);
  return new JsFile(filename, new LineIndex(sourceCode.text!), parsed);
}

function metaOf(
  { id, builtIn }: Registered,
  description: string | undefined,
): Pick<EslintRule['meta'], 'type' | 'docs'> {
  const docs = builtIn ? { description, url: rulePageUrl(id).href } : { description };
  return { type: ruleTypeOf(id), docs };
}

/** In ESLint a rule has one level, so a rule's advisory reports are made in the name of this twin. */
export function toAdvisoryRule(registered: Registered): EslintRule {
  const { id } = registered;
  const description = `Sets a separate level for the advisory reports of ${id}.`;
  return {
    meta: { ...metaOf(registered, description), schema: [], ...HAS_FIXES },
    create(context) {
      sharedFor(context).twins.set(id, context);
      return { Program() {} };
    },
  };
}

/** Runs a rule through our own engine, on ESLint's tree. */
export function toEslintRule(registered: Registered, vocabulary: Vocabulary): EslintRule {
  const { rule, id } = registered;
  const ruleSets = new Map<string, RuleSet>();

  function create(context: RuleContext): { Program(): void } {
    const written = context.options[0] ?? defaultValueOf(rule);
    // ESLint checks only a value that is written out.
    const fault = context.options.length === 0 && findFault(written, schemaOf(rule), id);
    if (fault) throw new TypeError(`This rule needs a value after its level: ${fault}`);
    const { declaredTags } = sharedFor(context);
    declaredTags.push(...(rule.declares?.(written as never) ?? []));
    return { Program: () => check(context, ruleSetFor(written, declaredTags)) };
  }

  function ruleSetFor(written: unknown, declared: readonly string[]): RuleSet {
    const key = JSON.stringify([written, declared]);
    if (!ruleSets.has(key)) {
      const ownTags = new Set([...vocabulary.ownTags, ...declared]);
      const value = rule.configure
        ? rule.configure(written as never, { ...vocabulary, ownTags })
        : written;
      const levels = { severity: 'error', advisorySeverity: 'warning' } as const;
      const checks = checksOf(registered);
      ruleSets.set(key, new RuleSet([{ ...registered, ...levels, value, checks }]));
    }
    return ruleSets.get(key)!;
  }

  function check(context: RuleContext, ruleSet: RuleSet): void {
    const shared = sharedFor(context);
    const file = (shared.file ??= adoptFile(context));
    const errors = new Errors(context.filename, () => file.lines);
    runRules(file, ruleSet, errors, (shared.index ??= new ProjectIndex(file, hostFor(context))));
    if (errors.isEmpty()) return;
    // ESLint applies its own directives, and tells of those that are unused.
    const directives = findDirectives(file).filter(({ tool }) => tool !== 'eslint');
    suppress(file, directives, ruleSet, errors);

    const twin = shared.twins.get(id) ?? context;
    for (const problem of errors.getErrorList()) {
      report(problem, file.getSource(), problem.severity === 'warning' ? twin : context);
    }
  }

  // ESLint refuses a fix from a rule that has not declared any, and a user's rule need not.
  const fixes = rule.fixable || !registered.builtIn ? HAS_FIXES : {};
  return {
    meta: { ...metaOf(registered, rule.summary), schema: [schemaOf(rule)], ...fixes },
    create,
  };
}

function report(problem: Problem, source: string, context: RuleContext): void {
  const { message, loc, endLine, endColumn, fix, unsafeFix, fixTitle } = problem;
  const fixer = (edits: readonly Edit[]): Fixer => {
    const { start, end, text } = joinEdits(edits, source);
    return () => ({ range: [start, end], text });
  };
  context.report({
    message,
    loc: { start: loc, end: { line: endLine, column: endColumn } },
    ...(fix && { fix: fixer(fix) }),
    ...(unsafeFix && { suggest: [{ desc: fixTitle!, fix: fixer(unsafeFix) }] }),
  });
}
