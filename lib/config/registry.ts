import { fullNameOf, hyphenate, idFor, optionNameOf, ruleIdOf, type Rule } from '../engine/rule.ts';
import { assertRule } from '../engine/rule-form.ts';
import type { ActiveRule } from '../engine/rule-set.ts';
import { DICTIONARIES, type TagDictionary } from '../jsdoc/dictionaries.ts';
import { eslintRules, type RuleList } from '../rules/index.ts';
import { jsDocRules } from '../rules/validate-jsdoc.ts';
import { fromClassRule, isClassRule } from './class-rule.ts';
import type { Config } from './config.ts';
import { causeOf, ConfigError } from './config-error.ts';
import { EXAMPLE_RULE_IDS, exampleRules } from './examples.ts';
import { PRESETS } from './presets.ts';
import { RESERVED_NAMES } from './reserved-names.ts';

export type Registered = Pick<ActiveRule, 'rule' | 'id' | 'check' | 'group' | 'builtIn' | 'source'>;

/** The one check that was named, or else all that the rule has. */
export function checksOf({ rule, check }: Registered): Set<string> {
  return new Set(check === undefined ? rule.checks : [check]);
}

export const JSDOC_GROUP = hyphenate('jsDoc');

/** By id. Each is loaded when a config first names it. */
const BUILT_IN = new Map([
  ...entriesOf(jsDocRules, JSDOC_GROUP),
  ...entriesOf(eslintRules),
  ...entriesOf(Object.fromEntries(exampleRules().map((rule) => [optionNameOf(rule), () => rule]))),
]);

function entriesOf(rules: RuleList, group?: string): [id: string, load: () => Registered][] {
  return Object.entries(rules).map(([name, load]) => {
    const id = hyphenate(name);
    return [id, () => ({ rule: load(), id, group, builtIn: true })];
  });
}

/** The rules, presets and tag dictionaries that a config can name. */
export class Registry {
  readonly presets = new Map<string, { config: Config; folder?: string }>(
    Object.entries(PRESETS).map(([name, config]) => [name, { config }]),
  );
  readonly dictionaries: Record<string, TagDictionary> = { ...DICTIONARIES };
  readonly #byId = new Map(BUILT_IN);
  /** By what their modules export, so that a rule which is named twice is loaded once. */
  readonly #byExport = new Map<unknown, Registered>();

  /** Those that a config can turn on, which the rules of `--run-examples` are not. */
  get all(): Registered[] {
    return this.#loadAll().filter(({ id }) => !EXAMPLE_RULE_IDS.includes(id));
  }

  /** Both spellings of every rule's name, and the names of its checks. */
  get names(): string[] {
    return this.#loadAll().flatMap(({ id, rule }) => [
      optionNameOf(rule),
      id,
      ...(rule.checks ?? []).map((check) => fullNameOf({ id, check })),
    ]);
  }

  /** Takes either spelling of a rule's name, and the name of a check, such as `check-types/syntax`. */
  find(name: string): Registered | undefined {
    const id = idFor(name);
    const cut = id.lastIndexOf('/');
    if (cut === -1 || this.#byId.has(id)) return this.#byId.get(id)?.();
    const [whole, check] = [this.#byId.get(id.slice(0, cut))?.(), id.slice(cut + 1)];
    return whole?.rule.checks?.includes(check) ? { ...whole, check } : undefined;
  }

  /**
   * Adds a user's rule, of any shape.
   * @throws {ConfigError} If it is malformed, or its name is taken.
   */
  add(exported: unknown, source: string): Registered {
    const known = this.#byExport.get(exported);
    if (known) return known;
    const rule = toRule(exported, source);
    const id = ruleIdOf(rule);
    const rival = this.find(id);
    if (rival?.rule === rule) return rival;
    if (rival?.builtIn && !RESERVED_NAMES.has(rival.id)) {
      this.#dropFromPresets(optionNameOf(rival.rule));
    } else if (rival) {
      const owner = rival.builtIn ? 'a built-in rule' : `the rule in ${rival.source}`;
      throw new ConfigError(
        source,
        `\`${optionNameOf(rule)}\` is already the name of ${owner}; rename its option`,
      );
    }
    const group = isClassRule(exported) ? undefined : JSDOC_GROUP;
    const registered = { rule, id, group, builtIn: false, source };
    this.#byId.set(id, () => registered);
    this.#byExport.set(exported, registered);
    return registered;
  }

  #loadAll(): Registered[] {
    return [...this.#byId.values()].map((load) => load());
  }

  /** The value that our presets give a built-in rule is not meant for the rule that replaces it. */
  #dropFromPresets(option: string): void {
    for (const name of Object.keys(PRESETS)) {
      const { config } = this.presets.get(name)!;
      if (!config.rules) continue;
      const rules = Object.entries(config.rules).filter(([key]) => key !== option);
      this.presets.set(name, { config: { ...config, rules: Object.fromEntries(rules) } });
    }
  }
}

function toRule(exported: unknown, source: string): Rule {
  try {
    const rule = isClassRule(exported) ? fromClassRule(exported) : exported;
    assertRule(rule);
    return rule;
  } catch (error) {
    throw new ConfigError(source, `this is not a valid rule: ${causeOf(error)}`);
  }
}
