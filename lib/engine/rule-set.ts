import type { ProblemSource } from './errors.ts';
import type { Rule } from './rule.ts';
import { nodeTypesOf } from './scopes.ts';

/** A rule that the config has turned on. */
export interface ActiveRule extends ProblemSource {
  readonly rule: Rule;
  /** The name under which directives can address it along with others. */
  readonly group: string | undefined;
  readonly value: unknown;
  /** Built-in rules work from offsets. Any other may read `loc` and `parent` on any node. */
  readonly builtIn: boolean;
}

/** The rules that apply to a file, indexed by what they are called for. */
export class RuleSet {
  readonly rules: readonly ActiveRule[];
  readonly forFile: ActiveRule[] = [];
  readonly forComment: ActiveRule[] = [];
  readonly byNodeType = new Map<string, ActiveRule[]>();
  /** Scope rules that need only the nodes with a doc comment. */
  readonly byDocumentedType = new Map<string, ActiveRule[]>();
  readonly byTag = new Map<string, ActiveRule[]>();

  constructor(rules: readonly ActiveRule[]) {
    this.rules = rules;
    for (const active of rules) {
      const { scopes = [], tags, documented } = active.rule;
      if (tags) {
        index(this.byTag, tags, active);
      } else if (scopes.includes('file')) {
        this.forFile.push(active);
      } else if (scopes.includes('comment')) {
        this.forComment.push(active);
      } else {
        index(
          documented ? this.byDocumentedType : this.byNodeType,
          scopes.flatMap(nodeTypesOf),
          active,
        );
      }
    }
  }
}

function index(map: Map<string, ActiveRule[]>, keys: readonly string[], active: ActiveRule): void {
  for (const key of new Set(keys)) map.set(key, [...(map.get(key) ?? []), active]);
}
