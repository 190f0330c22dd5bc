import type { DocComment } from '../jsdoc.ts';
import type { ProblemSource } from './errors.ts';
import type { Rule } from './rule.ts';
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
  readonly aliases?: readonly Alias[];
  readonly value: unknown;
  readonly checks: ReadonlySet<string>;
  /** Tells the comments that it is to report nothing about. */
  readonly ignores?: (doc: DocComment) => boolean;
  /** Built-in rules work from offsets. Any other may read `loc` and `parent` on any node. */
  readonly builtIn: boolean;
  /** The file of a user's rule. */
  readonly source?: string;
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
      const { scopes = [], tags, tagsFor, documented } = active.rule;
      if (tags) {
        index(this.byTag, tagsFor?.(active.value as never) ?? tags, active);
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
