import { ConfigError } from '../config/config-error.ts';
import { Configuration } from '../config/configuration.ts';
import { Registry } from '../config/registry.ts';
import { optionNameOf } from '../engine/rule.ts';
import { CONFIG_FLAGS, configFrom } from './configure.ts';
import { EXIT } from './exit.ts';
import type { Command, Values } from './flags.ts';
import { explainRule } from './rule-page.ts';
import { notify, print } from './terminal.ts';

export const rules: Command<typeof CONFIG_FLAGS> = {
  usage: `Usage: tagwright rules [options] [name...]

Lists every rule and its configured level. With a name, prints the documentation of that rule.`,
  flags: CONFIG_FLAGS,

  run(values, names) {
    if (names.length === 0) printList(new Configuration(configFrom(values)));
    else printPages(names, registryFrom(values));
    return EXIT.clean;
  },
};

function printList(configuration: Configuration): void {
  const active = configuration.settingsFor('input').ruleSet.rules;
  for (const { id, rule } of configuration.registry.all) {
    const level = active.find((it) => it.id === id)?.severity ?? 'off';
    const alias = optionNameOf(rule) === id ? '' : ` (${optionNameOf(rule)})`;
    const head = `${level.padEnd(8)}${id}${alias}${rule.fixable ? ', fixable' : ''}`;
    print(rule.summary ? `${head}\n        ${rule.summary}\n` : `${head}\n`);
  }
}

function printPages(names: readonly string[], registry: Registry): void {
  print(names.map((name) => explainRule(name, registry)).join('\n'));
}

/** A rule's page is most needed when the config gets that rule wrong. */
function registryFrom(values: Values<typeof CONFIG_FLAGS>): Registry {
  try {
    return new Configuration(configFrom(values)).registry;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    notify(`only the built-in rules are available until the config is fixed: ${error.message}`);
    return new Registry();
  }
}
