// Renames one documented parameter in each file of the corpus, and counts how often the preset
// `recommended` finds the stale tag. The new name has nothing of the old one, so `--fix` must leave
// the tag alone.
//
//   node bench/rename-params.js [SEED] [--misses]
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Configuration } from '../build/config/configuration.js';
import { checkText } from '../build/engine/check.js';
import { fixText } from '../build/engine/fixer.js';
import { defineRule, describeFunction } from '../build/index.js';
import { RuleSet } from '../build/engine/rule-set.js';
import { corpus, sourceFiles } from './workspace.js';

const { values, positionals } = parseArgs({
  options: { misses: { type: 'boolean' } },
  allowPositionals: true,
});
const [seed = '1'] = positionals;
const settings = new Configuration({ preset: 'recommended' }).settingsFor('input');

/** Each gives the text with a stale tag, and the text in which that tag is right. */
const TRIALS = {
  'in the signature': (text, { bindings, tags }, name) => ({
    stale: replace(text, bindings, name),
    right: replace(text, [...tags, ...bindings], name),
  }),
  'in the comment': (text, { tags }, name) => ({ stale: replace(text, tags, name), right: text }),
};

const files = sourceFiles(corpus()).flatMap((path) => {
  const text = fs.readFileSync(join(corpus(), path), 'utf8');
  const params = documentedParams(text, path);
  const dice = createHash('sha1').update(`${seed} ${path}`).digest();
  if (params.length === 0) return [];
  const name = `v${dice.toString('hex', 4, 7)}`;
  return { path, text, name, param: params[dice.readUInt32BE() % params.length] };
});

for (const [where, trial] of Object.entries(TRIALS)) {
  let found = 0;
  let renamed = 0;
  for (const { path, text, name, param } of files) {
    const { stale, right } = trial(text, param, name);
    const isFound = checkText(stale, path, settings)
      .getErrorList()
      .some(({ rule, line }) => rule === 'check-param-names' && line === param.line);
    // The file may have faults of its own, which are fixed on both sides.
    const isFixed = fixText(stale, path, settings).output === fixText(right, path, settings).output;
    found += Number(isFound);
    renamed += Number(isFixed);
    if (values.misses && (!isFound || isFixed)) {
      console.log(`  ${isFound ? 'renamed' : 'not found'}: ${path}:${param.line}`);
    }
  }
  const share = (count) => `${count} (${((100 * count) / files.length).toFixed(1)}%)`;
  console.log(
    `Renamed ${where}: ${files.length} files, ${share(found)} found, ${renamed} renamed by --fix`,
  );
}

/** Every parameter that a `@param` names, with the places of that name in the code and the tags. */
function documentedParams(text, path) {
  const params = [];
  const rule = defineRule({
    options: { collect: {} },
    scopes: ['function'],
    documented: true,
    check(node) {
      const names = node.jsdoc.getTags(['param', 'arg', 'argument']).flatMap((it) => it.name ?? []);
      const fn = describeFunction(node);
      const all = [fn, ...fn.overloads].flatMap(({ params }) => params);
      for (const { name } of fn.params) {
        const own = names.find(({ value }) => value === name);
        if (!own) continue;
        const place = ({ start }) => ({ start, end: start + name.length });
        const tags = names.filter(({ value }) => value.split(/[.[]/)[0] === name).map(place);
        // While an overload has the old name, the tag is still true.
        const bindings = all.filter((it) => it.name === name).map((it) => place(it.binding));
        params.push({ line: own.loc.line, bindings, tags });
      }
    },
  });
  const ruleSet = new RuleSet([{ rule, id: 'collect', severity: 'error', builtIn: true }]);
  const [failure] = checkText(text, path, { ...settings, ruleSet }).getErrorList();
  if (failure) throw new Error(`${path}: ${failure.message}`);
  return params;
}

function replace(text, places, name) {
  return places
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end }) => result.slice(0, start) + name + result.slice(end), text);
}
