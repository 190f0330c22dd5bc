import { countBelow } from '../jsdoc/location.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Directive } from './directives.ts';
import type { Errors } from './errors.ts';
import { UNUSED_DIRECTIVE } from './problem.ts';
import type { ActiveRule, RuleSet } from './rule-set.ts';

/** For each directive that suppressed something, the rules whose problems those were. */
type Uses = Map<Directive, Set<ActiveRule>>;

/** Drops the problems that directives cover. Rules never see this stage. */
export function suppress(
  file: JsFile,
  directives: readonly Directive[],
  { rules }: RuleSet,
  errors: Errors,
): Uses {
  const uses: Uses = new Map();
  if (directives.length === 0) return uses;

  const byId = new Map(rules.map((it) => [it.id, { active: it, at: coverOf(it, directives) }]));
  errors.filter((problem) => {
    const rule = byId.get(problem.rule);
    const covering = rule?.at(problem.line, file.lines.offsetOf(problem)) ?? [];
    for (const it of covering) uses.set(it, (uses.get(it) ?? new Set()).add(rule!.active));
    return covering.length === 0;
  });
  return uses;
}

function addresses(name: string, { id, group }: ActiveRule): boolean {
  return name === id || name === group;
}

/** Gives a function that finds the directives which silence a rule at a place. */
function coverOf(
  active: ActiveRule,
  directives: readonly Directive[],
): (line: number, offset: number) => Directive[] {
  const byLine = new Map<number, Directive>();
  const offsets: number[] = [];
  /** What is in force after each of those offsets. */
  const states: Directive[][] = [[]];

  for (const directive of directives) {
    const { names, lines, action, tool, comment } = directive;
    if (names.length > 0 && !names.some((name) => addresses(name, active))) continue;
    if (lines) {
      for (let line = lines[0]; line <= lines[1]; line++) byLine.set(line, directive);
    } else {
      // `eslint-enable` does not undo `jscs:disable`, nor the other way round.
      const others = states.at(-1)!.filter((it) => (it.tool === 'eslint') !== (tool === 'eslint'));
      offsets.push(comment.start);
      states.push(action === 'disable' ? [...others, directive] : others);
    }
  }
  return (line, offset) => states[countBelow(offsets, offset + 1)]!.concat(byLine.get(line) ?? []);
}

/** Reports the directives that suppressed nothing, but for those that may be another tool's. */
export function reportUnused(
  directives: readonly Directive[],
  uses: Uses,
  isOurs: (name: string) => boolean,
  idleRules: readonly string[],
  errors: Errors,
): void {
  errors.source = { id: UNUSED_DIRECTIVE, severity: 'error' };
  for (const directive of directives) {
    const { action, tool, names, comment } = directive;
    if (action === 'enable') continue;
    const served = [...(uses.get(directive) ?? [])];
    if (names.length === 0 && served.length === 0 && tool !== 'eslint') {
      errors.add('This directive suppresses no problem', comment);
    }
    for (const name of names) {
      if (idleRules.includes(name) || (tool !== 'tagwright' && !isOurs(name))) continue;
      if (served.some((active) => addresses(name, active))) continue;
      errors.add(`This directive suppresses no problem of \`${name}\``, comment);
    }
  }
}
