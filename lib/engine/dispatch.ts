import { isAbsolute, relative } from 'node:path';
import type { Attachment } from '../source/attachment.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Node } from '../source/nodes.ts';
import type { Index } from '../symbols/project-index.ts';
import { originOf } from './error-origin.ts';
import type { Errors } from './errors.ts';
import type { Where } from './place.ts';
import { INTERNAL_ERROR } from './problem.ts';
import type { Context, Rule } from './rule.ts';
import type { ActiveRule, RuleSet } from './rule-set.ts';
import { isInScope } from './scopes.ts';

const NO_RULES: readonly ActiveRule[] = [];
const START_OF_FILE = { start: 0, end: 0 };
/** What JavaScript says when a rule written for jscs asks for tokens. */
const TOKEN_API =
  /\.(\w*Token\w*|getWhitespaceBefore|getDistanceBetween|isOnTheSameLine|cast) is not a function|undefined \(reading '((?:no)?(?:[wW]hitespace|spaces|lines)Between|(?:same|different)Line|indentation|(?:noT|t)okenBefore|noTrailingSpaces)'/;

/** Calls each rule with what its shape asks for. A rule that throws is stopped for this file only. */
export function runRules(file: JsFile, ruleSet: RuleSet, errors: Errors, index: Index): void {
  const failed: ActiveRule[] = [];
  const contextOf = ({ value, checks }: ActiveRule): Context => ({ value, checks, file, index });

  function call(active: ActiveRule, place: Where, args: unknown[]): void {
    if (failed.includes(active)) return;
    errors.source = active;
    errors.defaultPlace = place;
    try {
      const result: unknown = Reflect.apply(active.rule, args.at(-1), args);
      if (result instanceof Promise) {
        result.catch(() => {}); // It is reported now, and must not end the process later.
        throw new TypeError('it is asynchronous, and a rule must report before it returns');
      }
    } catch (error) {
      failed.push(active);
      errors.source = { id: INTERNAL_ERROR, severity: 'error' };
      errors.add(
        `The rule \`${active.id}\` failed: ${explain(error)}${placeOf(error, active)}`,
        place,
      );
    }
  }

  function runScopeRules(node: Node, byType: RuleSet['byNodeType']): void {
    for (const active of byType.get(node.type) ?? NO_RULES) {
      if (isInScope(active.rule.scopes, node))
        call(active, node, [node, errors.add, contextOf(active)]);
    }
  }

  function runTagRules({ doc, nodes }: Attachment): void {
    for (const tag of doc.tags) {
      for (const active of ruleSet.byTag.get(tag.id) ?? NO_RULES) {
        const node = subjectAmong(nodes, active.rule);
        if (node !== undefined) call(active, tag, [node, tag, errors.add, contextOf(active)]);
      }
    }
  }

  if (ruleSet.rules.some(({ builtIn }) => !builtIn)) file.addLocations();
  for (const active of ruleSet.forFile)
    call(active, START_OF_FILE, [file, errors, contextOf(active)]);
  if (ruleSet.byNodeType.size > 0) {
    for (const node of file.getNodes()) {
      errors.subject = node.jsdoc;
      runScopeRules(node, ruleSet.byNodeType);
    }
  }
  for (const attachment of file.getAttachments()) {
    const { doc } = attachment;
    errors.subject = doc;
    for (const active of ruleSet.forComment)
      call(active, doc, [doc, errors.add, contextOf(active)]);
    for (const node of attachment.nodes) runScopeRules(node, ruleSet.byDocumentedType);
    if (ruleSet.byTag.size > 0) runTagRules(attachment);
  }
}

/** The node that a tag rule gets: null if it needs none, and undefined if it is not to be called. */
function subjectAmong(nodes: readonly Node[], rule: Rule): Node | null | undefined {
  if (!rule.scopes?.length || rule.scopes.some((it) => it === 'file' || it === 'comment'))
    return nodes.at(-1) ?? null;
  return nodes.findLast((node) => isInScope(rule.scopes, node));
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
