import type { JsFile } from '../source/js-file.ts';
import { findDirectives, type Directive } from './directives.ts';
import type { Errors } from './errors.ts';
import type { ActiveRule, RuleSet } from './rule-set.ts';

/** Drops the problems that directives cover. Rules never see this stage. */
export function suppress(file: JsFile, ruleSet: RuleSet, errors: Errors): void {
  if (errors.isEmpty()) return;
  const directives = findDirectives(file);
  if (directives.length === 0) return;

  const byId = new Map(ruleSet.rules.map((active) => [active.id, active]));
  errors.filter((problem) => {
    const active = byId.get(problem.rule);
    return !active || !suppressorOf(active, file.lines.offsetOf(problem), directives);
  });
}

function suppressorOf(
  { id, group }: ActiveRule,
  offset: number,
  directives: readonly Directive[],
): Directive | undefined {
  let disabledBy: Directive | undefined;
  for (const directive of directives) {
    const { action, names, span } = directive;
    if (span.start > offset) continue;
    if (names.length > 0 && !names.some((name) => name === id || name === group)) continue;
    if (action !== 'ignore') disabledBy = action === 'disable' ? directive : undefined;
    else if (offset < span.end) return directive;
  }
  return disabledBy;
}
