import fs from 'node:fs';
import { Configuration } from '../../../lib/config/configuration.ts';
import { MAPPINGS } from '../../../lib/config/migrate/mappings.ts';
import { MIGRATED_PRESETS } from '../../../lib/config/migrate/presets.ts';
import { translate } from '../../../lib/config/migrate/translate.ts';
import { Registry } from '../../../lib/config/registry.ts';
import { PAGE, withPluginTable } from '../../../scripts/plugin-table.js';

describe("the mappings of eslint-plugin-jsdoc's rules", () => {
  const registry = new Registry();
  const targets = [...MAPPINGS.values()].flatMap(({ to }) => Object.keys(to));

  it('lead to rules and checks that exist', () => {
    expect(targets.filter((name) => !registry.find(name))).to.eql([]);
  });

  it('share no rule and no check, so that each keeps its own level and directives', () => {
    const shared = targets.filter((name, index) =>
      targets.some((other, at) => at !== index && `${other}/`.startsWith(`${name}/`)),
    );
    expect(shared).to.eql([]);
  });

  it('lose nothing of a config that spells out the defaults', () => {
    for (const [name, { choices = [], options, fixed }] of MAPPINGS) {
      const entry = (...written) => ({ [name]: { level: 'warn', options: written } });
      const lost = (_, part) => expect.fail(`${name} lost ${part}`);
      const spelled = translate(entry(...choices.slice(0, 1), { ...options, ...fixed }), {}, lost);
      expect(spelled, name).to.eql(translate(entry(), {}, lost));
      expect(() => new Configuration({ rules: spelled }), name).to.not.throw();
    }
  });

  it('make presets that load', () => {
    for (const preset of MIGRATED_PRESETS) {
      expect(new Configuration({ preset }).describe('a.js').rules, preset).to.not.eql({});
    }
  });

  it('are in a table that is up to date', () => {
    const page = fs.readFileSync(PAGE, 'utf8');
    expect(page).to.equal(withPluginTable(page), 'Run `npm run generate`');
  });
});
