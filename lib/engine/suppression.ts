import type { DocComment } from '../jsdoc.ts';
import { countBelow } from '../jsdoc/location.ts';
import type { JsFile } from '../source/js-file.ts';
import { memo } from '../source/memo.ts';
import type { Directive } from './directives.ts';
import type { Errors } from './errors.ts';
import { UNUSED_DIRECTIVE } from './problem.ts';
import { fullNameOf } from './rule.ts';
import type { ActiveRule, RuleSet } from './rule-set.ts';

/** For each directive that suppressed something, the rules whose problems those were. */
type Uses = Map<Directive, Set<ActiveRule>>;

/** Finds the directives that silence a rule at a place. */
type Cover = (line: number, offset: number) => Directive[];

/** Drops the problems that directives cover, and those of ignored comments. Rules never see this stage. */
export function suppress(
  file: JsFile,
  directives: readonly Directive[],
  { rules }: RuleSet,
  errors: Errors,
): Uses {
  const uses: Uses = new Map();
  if (directives.length === 0 && !rules.some(({ ignores }) => ignores)) return uses;

  const byName = new Map(rules.map((it) => [fullNameOf(it), it]));
  const covers = new Map<ActiveRule, Cover>();
  errors.filter((problem) => {
    const active = byName.get(fullNameOf({ id: problem.rule, check: problem.check }));
    if (!active) return true;
    const offset = file.lines.offsetOf(problem);
    const doc = errors.subjectOf(problem) ?? commentAround(offset, file);
    if (doc && active.ignores?.(doc)) return false;

    if (!covers.has(active)) covers.set(active, coverOf(active, directives));
    const cover = covers.get(active)!;
    const atComment = doc ? cover(doc.loc.start.line, doc.start) : [];
    const covering = [
      ...cover(problem.line, offset),
      ...atComment.filter((it) => aimsAtComment(it, active)),
    ];
    for (const it of covering) uses.set(it, (uses.get(it) ?? new Set()).add(active));
    return covering.length === 0;
  });
  return uses;
}

function commentAround(offset: number, file: JsFile): DocComment | undefined {
  const attachments = file.getAttachments();
  const doc = attachments[countBelow(startsOfComments(file), offset + 1) - 1]?.doc;
  return doc && offset < doc.end ? doc : undefined;
}

const startsOfComments = memo((file: JsFile) => file.getDocComments().map(({ start }) => start));

function aimsAtComment({ names, tool }: Directive, { aliases }: ActiveRule): boolean {
  const namesAll = tool === 'eslint' && names.length === 0;
  return (aliases?.() ?? []).some(
    (it) => it.reportsAtComment && (namesAll || names.includes(it.name)),
  );
}

function addresses(name: string, { id, group, checks, aliases }: ActiveRule): boolean {
  if (name === id || name === group || aliases?.().some((it) => it.name === name)) return true;
  return name.startsWith(`${id}/`) && checks.has(name.slice(id.length + 1));
}

function coverOf(active: ActiveRule, directives: readonly Directive[]): Cover {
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
      errors.add('Unused directive: no problems were reported', comment);
    }
    for (const name of names) {
      if (idleRules.includes(name) || (tool !== 'tagwright' && !isOurs(name))) continue;
      if (served.some((active) => addresses(name, active))) continue;
      errors.add(`Unused directive: no problems were reported by \`${name}\``, comment);
    }
  }
}
