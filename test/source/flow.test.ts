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
    {
      it: 'needs the pragma at the top',
      filename: 'a.js',
      code: 'const a: ?T = 1;\n// @flow',
      errors: [{ rule: 'parse-error', line: 1 }],
    },
  ]);

  it('says what to install when the parser is not there', () => {
    const project = sandbox({
      'a.js': '// @flow\nconst a: ?T = 1;',
      'b.js': 'const a = 1;',
      'hide.cjs': `const Module = require('module'), find = Module._resolveFilename;
        Module._resolveFilename = (name, ...rest) => find(name.replace('hermes-parser', 'absent'), ...rest);`,
    });
    const { stdout } = project.run(['-r', 'unix', 'a.js', 'b.js'], {
      env: { NODE_OPTIONS: '-r ./hide.cjs' },
    });
    expect(stdout).to.match(/^a\.js:1:1: parse-error: .*npm install --save-dev hermes-parser`\n$/);
  });
});
