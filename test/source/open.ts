import { LineIndex } from '../../lib/jsdoc/location.ts';
import { JsFile } from '../../lib/source/js-file.ts';
import { parse } from '../../lib/source/parse.ts';

/** Parses code in which `§` stands for a doc comment. */
export function open(code, filename = 'a.js', parser = 'oxc') {
  const text = code.replaceAll('§', '/** Doc. */');
  return new JsFile(filename, new LineIndex(text), parse(text, filename, parser));
}

/** The ways to read each kind of code: a file name and a parser. */
export const READINGS = {
  ES2017: [
    ['a.js', 'oxc'],
    ['a.js', 'esprima'],
    ['a.tsx', 'oxc'],
  ],
  'current JavaScript': [
    ['a.js', 'oxc'],
    ['a.ts', 'oxc'],
  ],
  TypeScript: [['a.ts', 'oxc']],
};
