import type { DocComment } from '../jsdoc.ts';
import type { ProblemSource } from './errors.ts';
import { functionOf, type Rule } from './rule.ts';
import { nodeTypesOf } from './scopes.ts';

/** Another tool's name for a rule, by which directives can address it. */
export interface Alias {
  readonly name: string;
  /** Whether that tool reports at the first line of the doc comment, which is where its directives aim. */
  readonly reportsAtComment: boolean;
}

/** A rule that the config has turned on. A check with a setting of its own runs as one of these. */
export interface ActiveRule extends ProblemSource {
  readonly rule: Rule;
  /** The name under which directives can address it along with others. */
  readonly group: string | undefined;
  readonly aliases?: () => readonly Alias[];
  readonly value: unknown;
  readonly checks: ReadonlySet<string>;
  /** Tells the comments that it is to report nothing about. */
  readonly ignores?: (doc: DocComment) => boolean;
  /** Built-in rules work from offsets. Any other may read `loc` and `parent` on any node. */
  readonly builtIn: boolean;
  /** The file of a user's rule. */
  readonly source?: string;
}

/** What a call of a rule needs. Rules are functions of many shapes, which are slow to read from. */
export interface Callee {
  readonly active: ActiveRule;
  /** Its index among the rules of the set. */
  readonly slot: number;
  readonly run: ReturnType<typeof functionOf>;
  /** The scopes that stand for nodes. A tag rule with none is called whatever its comment documents. */
  readonly scopes: readonly string[];
}

/** The rules that apply to a file, indexed by what they are called for. */
export class RuleSet {
  readonly rules: readonly ActiveRule[];
  readonly forFile: Callee[] = [];
  readonly forComment: Callee[] = [];
  readonly byNodeType = new Map<string, Callee[]>();
  /** Scope rules that need only the nodes with a doc comment. */
  readonly byDocumentedType = new Map<string, Callee[]>();
  readonly byTag = new Map<string, Callee[]>();

  constructor(rules: readonly ActiveRule[]) {
    this.rules = rules;
    for (const [slot, active] of rules.entries()) {
      const { scopes = [], tags, tagsFor, documented } = active.rule;
      const isWhole = scopes.includes('file') || scopes.includes('comment');
      const callee = { active, slot, run: functionOf(active.rule), scopes: isWhole ? [] : scopes };
      if (tags) {
        index(this.byTag, tagsFor?.(active.value as never) ?? tags, callee);
      } else if (isWhole) {
        (scopes.includes('file') ? this.forFile : this.forComment).push(callee);
      } else {
        index(
          documented ? this.byDocumentedType : this.byNodeType,
          scopes.flatMap(nodeTypesOf),
          callee,
        );
      }
    }
  }
}

function index(map: Map<string, Callee[]>, keys: readonly string[], callee: Callee): void {
  for (const key of new Set(keys)) map.set(key, [...(map.get(key) ?? []), callee]);
}
