// Writes docs/rules/README.md from the rules' metadata.
import { Configuration } from '../lib/config/configuration.ts';
import { PRESETS } from '../lib/config/presets.ts';
import { Registry } from '../lib/config/registry.ts';

export const INDEX = new URL('../docs/rules/README.md', import.meta.url);

const SHOWN_PRESETS = ['recommended', 'strict', 'closure', 'google', 'eslint-google'];
const FIXES = { true: 'safe', unsafe: 'unsafe', both: 'safe and unsafe' };

export function ruleIndex() {
  const presets = SHOWN_PRESETS.filter((name) => Object.hasOwn(PRESETS, name)).map((name) => ({
    name,
    rules: new Configuration({ preset: name }).settingsFor('input').ruleSet.rules,
  }));
  const rows = (entries) =>
    entries.map(({ id, rule }) => {
      const having = presets.filter(({ rules }) => rules.some((it) => it.id === id));
      const cells = [
        `[${id}](${id}.md)`,
        rule.summary.replaceAll('|', '\\|'),
        FIXES[rule.fixable] ?? '',
        having.map(({ name }) => name).join(', '),
      ];
      return `| ${cells.join(' | ')} |`;
    });

  return `<!-- Written by \`npm run generate\`. -->

# Rules

Config and directives take a rule's name in either spelling: \`check-types\` or \`checkTypes\`.

| Rule | Description | [Fixes](../command.md#fixing) | Presets |
| --- | --- | --- | --- |
${rows(new Registry().all.toSorted((a, b) => (a.id < b.id ? -1 : 1))).join('\n')}
`;
}
