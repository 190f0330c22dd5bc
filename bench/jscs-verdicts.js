// Runs the `jsDoc` rule of jscs 3.0.7 in this process.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { peer } from './workspace.js';

const require = createRequire(join(peer('jscs'), 'package.json'));
const StringChecker = require('jscs/lib/string-checker');
const JsDocRule = require('jscs/lib/rules/jsdoc');

/**
 * Parses a text once, which is the slow part, and checks it under each setting.
 * @param {string} text The code.
 * @param {[string, unknown][]} settings Each an option of `jsDoc` and its value.
 * @returns For each setting a list of `[line, message]`, or null if jscs fails on the text.
 */
export function jscsVerdicts(text, settings) {
  const file = new StringChecker()._createJsFileInstance('input', text);
  if (file.getParseErrors().length > 0) return settings.map(() => null);

  // jscs counts from the top of the file each time that it is asked for a line.
  const lines = new Map();
  let line = 1;
  for (let token = file.getProgram().getFirstToken(); token; token = token.getNextToken()) {
    lines.set(token, line);
    line += token.getNewlineCount();
  }

  return settings.map(([option, value]) => {
    const found = [];
    const add = (message, element) => found.push([lines.get(element.getFirstToken()), message]);
    const rule = new JsDocRule();
    rule.configure({ [option]: value });
    try {
      rule.check(file, { add });
      return found;
    } catch {
      return null;
    }
  });
}
