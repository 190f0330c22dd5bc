// Compares eslint-plugin-jsdoc with what `--init` makes of its config, comment by comment.
//
//   node bench/compare-plugin.js [--list] [--in NAME,...] [--config JSON] [RULE...]
//
// JavaScript is checked with the plugin's `recommended` and TypeScript with `recommended-typescript`,
// unless `--config` gives the `rules` and `settings` of a flat config. A report of an undefined type is
// set aside if our index finds the name.
import fs from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ignoredComments } from '../build/config/migrate/ignored-comments.js';
import { MAPPINGS } from '../build/config/migrate/mappings.js';
import { PLUGIN_PRESETS } from '../build/config/migrate/plugin-presets.js';
import { translate } from '../build/config/migrate/translate.js';
import { fullNameOf } from '../build/engine/rule.js';
import { Checker } from '../dist/index.js';
import { markFoundNames } from './found-names.js';
import { pluginVerdicts } from './plugin-verdicts.js';
import { corpus, projects } from './workspace.js';

const { values, positionals } = parseArgs({
  options: { list: { type: 'boolean' }, in: { type: 'string' }, config: { type: 'string' } },
  allowPositionals: true,
});
const isWanted = (rule) => positionals.length === 0 || positionals.includes(rule);
const SOURCE_OF = new Map(
  [...MAPPINGS].flatMap(([rule, { to }]) => Object.keys(to).map((target) => [target, rule])),
);
/** Its reports are about code that has no comment, so they are compared by line. */
const ABOUT_CODE = 'require-jsdoc';

const folders = [corpus(), projects()].flatMap((root) =>
  fs
    .readdirSync(root)
    .filter((name) => values.in?.split(',').includes(name) ?? true)
    .map((name) => join(root, name)),
);

for (const [language, preset] of [
  ['js', 'recommended'],
  ['ts', 'recommended-typescript'],
]) {
  const config = values.config ? JSON.parse(values.config) : configOf(preset);
  const rows = {};
  const comments = { passed: 0, passedHere: 0 };
  for (const folder of folders) {
    // A folder with no package.json is a project only if it is the working folder.
    process.chdir(folder);
    const checker = checkerFor(config);
    for (const verdict of await pluginVerdicts(folder, language, config)) {
      const path = join(folder, verdict.file);
      const problems = checker.checkString(fs.readFileSync(path, 'utf8'), path).getErrorList();
      const ours = problems.map(({ rule: id, check, line, message }) => {
        return { rule: SOURCE_OF.get(fullNameOf({ id, check })) ?? id, line, message };
      });
      if (isWanted('no-undefined-types')) markFoundNames(path, verdict.reports);
      compare(path, verdict, ours, rows, comments);
    }
  }
  console.log(
    `\n${language}: of ${comments.passed} comments that the plugin passes, we pass ${share(comments.passedHere, comments.passed)}`,
  );
  for (const row of Object.values(rows)) {
    Object.assign(row, {
      bySameRule: share(row.bySameRule, row.plugin),
      byAnyRule: share(row.byAnyRule, row.plugin),
    });
  }
  console.table(Object.fromEntries(Object.entries(rows).sort()));
}

function configOf(preset) {
  const rules = Object.entries(PLUGIN_PRESETS.get(preset).rules);
  return {
    rules: Object.fromEntries(
      rules.map(([rule, options]) => [`jsdoc/${rule}`, ['warn', ...options]]),
    ),
  };
}

function checkerFor({ rules, settings = {} }) {
  const source = Object.entries(rules).map(([name, entry]) => {
    const [level, ...options] = [entry].flat();
    return [name.slice('jsdoc/'.length), { level, options }];
  });
  const entries = Object.entries(translate(Object.fromEntries(source), settings.jsdoc)).filter(
    ([target]) => isWanted(SOURCE_OF.get(target)),
  );
  const checker = new Checker();
  const ours = Object.fromEntries(entries);
  checker.configure({ rules: ours, ignoreComments: ignoredComments(settings.jsdoc ?? {}, ours) });
  return checker;
}

function compare(path, { comments: ranges, reports }, problems, rows, comments) {
  // A report in the code belongs to the comment above it.
  const placeOf = ({ rule, line }) =>
    rule === ABOUT_CODE ? -line : ranges.findLast(([first]) => first <= line)?.[0];
  const [theirs, ours] = [reports, problems].map(
    (all) => new Map(all.map((it) => [`${it.rule} ${placeOf(it)}`, it])),
  );
  const [theirPlaces, ourPlaces] = [reports, problems].map((all) => new Set(all.map(placeOf)));
  const passed = ranges.filter(([first]) => !theirPlaces.has(first));
  comments.passed += passed.length;
  comments.passedHere += passed.filter(([first]) => !ourPlaces.has(first)).length;

  const toReport = new Set(
    reports.filter((it) => !it.found).map((it) => `${it.rule} ${placeOf(it)}`),
  );
  for (const [key, report] of new Map([...ours, ...theirs])) {
    if (theirs.has(key) && !toReport.has(key)) continue;
    const { rule, line, message } = report;
    if (!isWanted(rule) && !rule.endsWith('-error')) continue;
    const row = (rows[rule] ??= {
      plugin: 0,
      bySameRule: 0,
      byAnyRule: 0,
      onlyHere: 0,
      inPassed: 0,
    });
    if (theirs.has(key)) {
      row.plugin++;
      if (ours.has(key)) row.bySameRule++;
      if (ourPlaces.has(placeOf(report))) row.byAnyRule++;
    } else {
      row.onlyHere++;
      if (!theirPlaces.has(placeOf(report))) row.inPassed++;
    }
    if (values.list && theirs.has(key) !== ours.has(key)) {
      console.log(
        `${path}:${line} ${rule}, only ${ours.has(key) ? 'tagwright' : 'the plugin'}: ${message}`,
      );
    }
  }
}

function share(part, whole) {
  return whole === 0 ? '' : `${((100 * part) / whole).toFixed(2)}%`;
}
