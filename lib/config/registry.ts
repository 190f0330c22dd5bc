import type { ActiveRule } from '../engine/rule-set.ts';
import { hyphenate, idOf, optionNameOf, type Rule } from '../engine/rule.ts';
import { jsDocRules } from '../rules/validate-jsdoc.ts';

export type Registered = Pick<ActiveRule, 'rule' | 'id' | 'group' | 'builtIn'>;

export const JSDOC_GROUP = hyphenate('jsDoc');

/** The rules that a config can name. */
export class Registry {
  readonly #byId = new Map<string, Registered>();

  constructor() {
    for (const rule of jsDocRules) this.#register(rule, JSDOC_GROUP, true);
  }

  get all(): Registered[] {
    return [...this.#byId.values()];
  }

  /** Both spellings of every rule's name. */
  get names(): string[] {
    return this.all.flatMap(({ id, rule }) => [optionNameOf(rule), id]);
  }

  /** Takes either spelling. */
  find(name: string): Registered | undefined {
    return this.#byId.get(hyphenate(name));
  }

  #register(rule: Rule, group: string | undefined, builtIn: boolean): void {
    this.#byId.set(idOf(rule), { rule, id: idOf(rule), group, builtIn });
  }
}
