import { parse } from '../../lib/source/parse.ts';
import { sandbox } from '../sandbox.ts';

describe('lib/source/parsers/flow', () => {
  const { rules, cases } = checker();
  rules({ checkParamNames: true, requireParamTypes: true });

  cases([
    {
      it: 'reads a Flow file, at the right places',
      code: "#!/bin/x\n'use strict';\n/** 😀 @flow */\nopaque type A = {| a: ?string |};\n/** @param b B. */ export function f(a: A, c?: mixed) { return (a: any); }",
      errors: [{ line: 5, column: 11, rule: 'check-param-names' }],
    },
    {
      it: 'reports its syntax errors',
      code: '// @flow\nconst a: = 1;',
      errors: [{ rule: 'parse-error', line: 2 }],
    },
  ]);

  it('reads Flow with no pragma, in JavaScript files only', () => {
    const code = 'opaque type A = {| a: ?string |};';
    expect(parse(code, 'a.js').tree.body[0].type).to.equal('OpaqueType');
    for (const name of ['a.ts', 'A.vue.js', 'code']) expect(() => parse(code, name)).to.throw();
  });

  it('reports the real syntax error of a file with no pragma', () => {
    const code = 'let a: ?T;\nlet b = ;';
    expect(() => parse(code, 'a.js'))
      .to.throw()
      .with.property('offset', code.length - 1);
    expect(() => parse('a b', 'a.js')).to.throw('Expected a semicolon');
  });

  it('says what to install when the parser is not there', () => {
    const project = sandbox({
      'a.js': '// @flow\nconst a: ?T = 1;',
      'b.js': 'const a = 1;',
      'c.js': 'function f(a?: T) {}',
      'd.js': 'import { type A } from "a";',
      'e.js': 'export opaque type A = 1;',
      'f.js': 'a b',
      'hide.cjs': `const Module = require('module'), find = Module._resolveFilename;
        Module._resolveFilename = (name, ...rest) => find(name.replace('hermes-parser', 'absent'), ...rest);`,
    });
    const { stdout } = project.run(['-r', 'unix', '.'], {
      env: { NODE_OPTIONS: '-r ./hide.cjs' },
    });
    const hinted = stdout
      .trim()
      .split('\n')
      .map((line) => [line[0], line.endsWith('npm install --save-dev hermes-parser`')]);
    expect(Object.fromEntries(hinted)).to.deep.equal({
      a: true,
      c: true,
      d: true,
      e: true,
      f: false,
    });
  });
});
