import { Configuration } from '../config/configuration.ts';
import { optionNameOf } from '../engine/rule.ts';
import { CONFIG_FLAGS, configFrom } from './configure.ts';
import { EXIT } from './exit.ts';
import type { Command } from './flags.ts';
import { print } from './terminal.ts';

export const rules: Command<typeof CONFIG_FLAGS> = {
  usage: `Usage: tagwright rules [options]

Lists every rule, with the level that the config gives it.`,
  flags: CONFIG_FLAGS,

  run(values) {
    const configuration = new Configuration(configFrom(values));
    const active = configuration.settingsFor('input').ruleSet.rules;
    for (const { id, rule } of configuration.registry.all) {
      const level = active.find((it) => it.id === id)?.severity ?? 'off';
      const alias = optionNameOf(rule) === id ? '' : ` (${optionNameOf(rule)})`;
      const head = `${level.padEnd(8)}${id}${alias}${rule.fixable ? ', fixable' : ''}`;
      print(rule.summary ? `${head}\n        ${rule.summary}\n` : `${head}\n`);
    }
    return EXIT.clean;
  },
};
