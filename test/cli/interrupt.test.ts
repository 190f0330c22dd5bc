import fs from 'node:fs';
import { sandbox } from '../sandbox.ts';

const WRONG = '/** @type {String} */ var a;';
const RIGHT = WRONG.replace('String', 'string');
const NAMES = ['a.js', 'b.js', 'c.js'];

/** Sends the signal when a temporary file is open and still empty. */
const interrupter = (signal) => `const fs = require('fs'), open = fs.openSync;
  fs.openSync = (path, ...rest) => {
    const descriptor = open(path, ...rest);
    if (/\\.tmp$/.test(path)) process.kill(process.pid, '${signal}');
    return descriptor;
  };`;

describe('cli/interrupt', () => {
  for (const [signal, jobs] of [
    ['SIGINT', '1'],
    ['SIGINT', '2'],
    ['SIGTERM', '2'],
    ['SIGHUP', '1'],
  ]) {
    it(`finishes a write before ${signal} ends --fix --jobs ${jobs}`, function () {
      if (process.platform === 'win32') this.skip();
      const project = sandbox({
        ...Object.fromEntries(NAMES.map((name) => [`src/${name}`, WRONG])),
        '.jscsrc': { jsDoc: { checkTypes: 'strictNativeCase' } },
        'interrupt.cjs': interrupter(signal),
      });
      const result = project.run(['--fix', '--jobs', jobs, 'src'], {
        env: { NODE_OPTIONS: '-r ./interrupt.cjs' },
      });
      expect(result.signal).to.equal(signal);
      expect(fs.readdirSync(project.path('src'))).to.deep.equal(NAMES);
      const texts = NAMES.map((name) => project.read(`src/${name}`));
      expect(texts).to.include(RIGHT);
      for (const text of texts) expect(text).to.be.oneOf([WRONG, RIGHT]);
    });
  }
});
