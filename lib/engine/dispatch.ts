import { isAbsolute, relative } from 'node:path';
import type { DocTag } from '../jsdoc.ts';
import type { Attachment } from '../source/attachment.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Node } from '../source/nodes.ts';
import type { Index } from '../symbols/project-index.ts';
import { originOf } from './error-origin.ts';
import type { Errors } from './errors.ts';
import type { Where } from './place.ts';
import { INTERNAL_ERROR } from './problem.ts';
import type { Context } from './rule.ts';
import type { ActiveRule, Callee, RuleSet } from './rule-set.ts';
import { isInScope } from './scopes.ts';

const NO_RULES: readonly Callee[] = [];
const START_OF_FILE = { start: 0, end: 0 };
/** What JavaScript says when a rule written for jscs asks for tokens. */
const TOKEN_API =
  /\.(\w*Token\w*|getWhitespaceBefore|getDistanceBetween|isOnTheSameLine|cast) is not a function|undefined \(reading '((?:no)?(?:[wW]hitespace|spaces|lines)Between|(?:same|different)Line|indentation|(?:noT|t)okenBefore|noTrailingSpaces)'/;

/** Calls each rule with what its shape asks for. A rule that throws is stopped for this file only. */
export function runRules(file: JsFile, ruleSet: RuleSet, errors: Errors, index: Index): void {
  /** By the slots of the rules. One that has failed has none. */
  const contexts = ruleSet.rules.map(({ value, checks }): Context | undefined => ({
    value,
    checks,
    file,
    index,
  }));
  const { add } = errors;

  /** A tag rule gets its tag too, which is its place. */
  function call({ active, slot, run }: Callee, place: Where, subject: unknown, tag?: DocTag): void {
    const context = contexts[slot];
    if (!context) return;
    errors.source = active;
    errors.defaultPlace = place;
    try {
      const check = run as (this: Context, ...args: unknown[]) => unknown;
      const result = tag
        ? check.call(context, subject, tag, add, context)
        : check.call(context, subject, subject === file ? errors : add, context);
      if (result instanceof Promise) {
        result.catch(() => {}); // It is reported now, and must not end the process later.
        throw new TypeError('it is asynchronous, but a rule must report before it returns');
      }
    } catch (error) {
      contexts[slot] = undefined;
      errors.source = { id: INTERNAL_ERROR, severity: 'error' };
      add(`The rule \`${active.id}\` failed: ${explain(error)}${placeOf(error, active)}`, place);
    }
  }

  function runScopeRules(node: Node, byType: RuleSet['byNodeType']): void {
    for (const callee of byType.get(node.type) ?? NO_RULES) {
      if (isInScope(callee.scopes, node)) call(callee, node, node);
    }
  }

  function runTagRules({ doc, nodes }: Attachment): void {
    for (const tag of doc.tags) {
      for (const callee of ruleSet.byTag.get(tag.id) ?? NO_RULES) {
        const node = subjectAmong(nodes, callee.scopes);
        if (node !== undefined) call(callee, tag, node, tag);
      }
    }
  }

  if (ruleSet.rules.some(({ builtIn }) => !builtIn)) file.addLocations();
  for (const callee of ruleSet.forFile) call(callee, START_OF_FILE, file);
  if (ruleSet.byNodeType.size > 0) {
    for (const node of file.getNodes()) {
      errors.subject = node.jsdoc;
      runScopeRules(node, ruleSet.byNodeType);
    }
  }
  for (const attachment of file.getAttachments()) {
    const { doc } = attachment;
    errors.subject = doc;
    for (const callee of ruleSet.forComment) call(callee, doc, doc);
    for (const node of attachment.nodes) runScopeRules(node, ruleSet.byDocumentedType);
    if (ruleSet.byTag.size > 0) runTagRules(attachment);
  }
}

/** The node that a tag rule gets: null if it needs none, and undefined if it is not to be called. */
function subjectAmong(nodes: readonly Node[], scopes: readonly string[]): Node | null | undefined {
  if (scopes.length === 0) return nodes.at(-1) ?? null;
  for (let at = nodes.length - 1; at >= 0; at--)
    if (isInScope(scopes, nodes[at]!)) return nodes[at];
  return undefined;
}

/** The author of a rule needs its file and line. What is thrown may have no stack, as a string has none. */
function placeOf(error: unknown, { builtIn, source }: ActiveRule): string {
  if (builtIn) return '';
  const place = originOf(error, source) ?? (source && isAbsolute(source) && relative('.', source));
  return place ? ` (at ${place})` : '';
}

function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const [, method, assertion] = TOKEN_API.exec(message) ?? [];
  const missing = method ?? (assertion && `assert.${assertion}`);
  if (!(error instanceof TypeError) || !missing) return message;
  return `it calls \`${missing}\`, from jscs's token API, which tagwright does not have; use nodes, comments or \`getLines()\``;
}
