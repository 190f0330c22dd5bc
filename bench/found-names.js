// Which of the names that eslint-plugin-jsdoc calls undefined our index finds.
import fs from 'node:fs';
import { Checker } from '../dist/index.js';
import { defineRule } from '../dist/rule.js';

const checkers = new Map();
let pending = [];

const findNames = defineRule({
  scopes: ['comment'],
  options: { findNames: { allowedValues: [true] } },
  check(doc, _err, { index }) {
    const { start, end } = doc.loc;
    for (const report of pending.filter(({ line }) => start.line <= line && line <= end.line)) {
      const [, name] = /'(.*)'/.exec(report.message);
      const link = new RegExp(String.raw`\{@link\w*\s+${name.replace(/\W/g, '\\$&')}`).test(
        doc.source,
      );
      report.found ||= index.lookup(name, doc, { link }).status === 'found';
    }
  },
});

/** Sets `found` on a file's reports of `no-undefined-types`, by a full lookup of each name. */
export function markFoundNames(path, reports) {
  pending = reports.filter(({ rule }) => rule === 'no-undefined-types');
  if (pending.length === 0) return;
  if (!checkers.has(process.cwd())) {
    const checker = new Checker();
    checker.configure({ additionalRules: [findNames], rules: { 'find-names': ['warn', true] } });
    checkers.set(process.cwd(), checker);
  }
  checkers.get(process.cwd()).checkString(fs.readFileSync(path, 'utf8'), path);
}
