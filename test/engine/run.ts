import { checkText } from '../../lib/engine/check.ts';
import { RuleSet } from '../../lib/engine/rule-set.ts';

/** Settings that turn on each rule, given by its id as `{ check, ...properties }`. */
export function settingsOf(rules) {
  const active = Object.entries(rules).map(([id, { check, group, value, ...properties }]) => ({
    id,
    group,
    value,
    severity: 'error',
    builtIn: false,
    rule: Object.assign(check.bind(null), { options: { [id]: true } }, properties),
  }));
  return { ruleSet: new RuleSet(active), parser: 'oxc' };
}

export const run = (code, rules, filename = 'a.ts') => checkText(code, filename, settingsOf(rules));

/** Each problem as `line:column message`. */
export const reports = (...args) =>
  run(...args)
    .getErrorList()
    .map(({ line, column, message }) => `${line}:${column} ${message}`);
