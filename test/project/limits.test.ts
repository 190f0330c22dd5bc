import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { Checker } from '../../lib/index.ts';
import { findPossibleDepth } from '../../lib/source/depth-estimate.ts';
import { COMMAND, sandbox } from '../sandbox.ts';

const WRONG = '\n/** @type {a b} */ let last;';
const TOO_DEEP = 'parse-error: The code is nested too deeply to be checked';

const nest =
  (open, core, close = '', head = '') =>
  (depth) =>
    head + open.repeat(depth) + core + close.repeat(depth);

/** By file name, code that is nested to a given depth. */
const SHAPES = {
  'array.js': nest('[', '', ']'),
  'arrow.js': nest('a=>', 'a'),
  'assignment.js': nest('a=', 'a'),
  'block.js': nest('{a;', '', '}'),
  'call.js': nest('', 'a', '(b,c)'),
  'cast.ts': nest('', 'a', ' as {}'),
  'do.js': nest('do ', 'a;', 'while(a);'),
  'else-if.js': nest('if(a)b,c;/**/else ', 'a'),
  'else-if-block.js': nest('if(a){b;}\nelse ', '{}'),
  'else-if-comma.js': nest('if(a)b,c\nelse ', 'a'),
  'function.js': nest('function a(){b;\n', '', '}'),
  'generic.ts': nest('A<B,', 'A', '>', 'type T='),
  'in.js': nest('{} in ', 'a', '', 'a='),
  'jsx.js': nest('<a b="/">;', '', '</a>'),
  'jsx-text.js': nest("<a>it's :) http://b ", '', '</a>'),
  'member.js': nest('a.', 'a'),
  'misleading-comment.js': nest('[/*]*/ //]\n', '', ']'),
  'misleading-regexp.js': nest('[/[/]\\]/,a/b,', '', ']'),
  'misleading-string.js': nest("[\"]\",'\\']',`]${a}]`,", '', ']'),
  'misread-regexp.js': nest('[', '', ']', 'if(a)/"/.test(b);'),
  'object.js': nest('{a:', '1', '}', 'a='),
  'or.js': nest("'a'||", 'a'),
  'parentheses.js': nest('(', 'a', ')'),
  'plus.js': nest('"a"+\n', 'a'),
  'tagged.js': nest('', 'a', '``'),
  'template.js': nest('`${', 'a', '}`'),
  'ternary.js': nest('a?b:', 'a'),
  'typeof.js': nest('typeof\u00a0', 'a'),
  'unary.js': nest('!', 'a'),
};

function messagesFor(text, filename = 'a.js', config = {}) {
  const checker = new Checker();
  checker.configure({ jsDoc: { checkTypes: true }, ...config });
  const problems = checker.checkString(text, filename).getErrorList();
  return problems.map(({ rule, message }) => `${rule}: ${message}`);
}

function firstMessages({ stdout }) {
  const files = Object.entries(JSON.parse(stdout));
  return Object.fromEntries(files.map(([name, [it]]) => [name, `${it?.rule}: ${it?.message}`]));
}

describe('project/limits', () => {
  const [FOUND] = messagesFor(WRONG);

  describe('the estimate of depth', () => {
    for (const [name, shape] of Object.entries(SHAPES)) {
      it(`is never below the depth of ${name}`, () => {
        expect(findPossibleDepth(shape(201), 200)).not.to.equal(-1);
      });
    }

    it('finds a depth that only the last character reaches', () => {
      const head = `${'a;'.repeat(500)}${'['.repeat(150)}/* ${'b '.repeat(500)} */`;
      expect(findPossibleDepth(head + '['.repeat(50), 200)).to.equal(-1);
      expect(findPossibleDepth(head + '['.repeat(51), 200)).to.equal(head.length + 50);
    });

    for (const [what, unit] of Object.entries({
      statements: 'if (a) { b(c / d, /[(]/); }\nlet e = f + g;\n',
      'a table of data': '{"a": [1.5, -2], "(": null},',
      'a long string': `a = "${'['.repeat(300)}";`,
      'a long template': `a = \`${'['.repeat(300)}\${b}\`;`,
      'a long comment': `/* ${'['.repeat(300)} */`,
      functions: 'function a(b) { c(); }\n',
      components: 'function A() { return <a href="/">b</a>; };\n',
    })) {
      it(`stays low for ${what}, however many`, () => {
        expect(findPossibleDepth(unit.repeat(500), 200)).to.equal(-1);
      });
    }
  });

  for (const [open, close] of [
    ['do a; while(()=>{', '})'],
    ['try{}catch{', '}'],
    ['{}else{', '}'],
  ]) {
    it(`counts the statements that are still open at ${open}`, () => {
      expect(findPossibleDepth(nest('if(a)'.repeat(20) + open, '', close)(11), 200)).not.to.equal(
        -1,
      );
    });
  }

  for (const before of [
    '1./',
    'of/',
    'a.#in/',
    'a as void/',
    'a<b>/',
    '#!a/*\n',
    '-->`\n',
    '++/`/.a;',
    'break a\n/`/;',
  ]) {
    it(`finds depth after ${JSON.stringify(before)}, which it may misread`, () => {
      expect(findPossibleDepth(before + '('.repeat(201), 200)).not.to.equal(-1);
    });
  }

  it('takes a long list of comparisons for shallow enough to need no trial', () => {
    expect(findPossibleDepth(`${"a.b === 'c' || ".repeat(400)}d`, 2000)).to.equal(-1);
  });

  it('does not quote all of a huge invalid type', () => {
    expect(messagesFor(`/** @type {${'A<'.repeat(5000)}} */`)[0]).to.match(
      /^check-types: `(?:A<){100}…` is not a valid type$/,
    );
  });

  it('checks code that is nested 1,000 deep', () => {
    for (const name of ['array.js', 'else-if.js', 'generic.ts', 'object.js', 'plus.js']) {
      expect(messagesFor(SHAPES[name](1000) + WRONG, name), name).to.deep.equal([FOUND]);
    }
  });

  it('draws the line at a tree 2,500 deep, however much stack is left', () => {
    const messages = (depth) =>
      messagesFor(SHAPES['array.js'](depth) + WRONG, 'a.js', {
        rules: { 'id-length': [2, { min: 1 }] },
      });
    expect(messages(2490)).to.deep.equal([FOUND]);
    expect(messages(2510)[0]).to.match(/^parse-error: .*too deeply/);
  });

  it('checks flat code that the estimate takes for deep, and finds its syntax errors', () => {
    const flat = 'a < b;\n'.repeat(3000);
    expect(findPossibleDepth(flat, 2000)).not.to.equal(-1);
    expect(messagesFor(`${flat}return;${WRONG}`)).to.deep.equal([FOUND]);
    expect(messagesFor(`${flat}}`)).to.deep.equal(messagesFor('}'));
  });

  it('refuses what is past a limit, and checks the other files', () => {
    const project = sandbox({
      'array.js': SHAPES['array.js'](200_000),
      'plus.js': SHAPES['plus.js'](100_000),
      'generic.ts': SHAPES['generic.ts'](50_000),
      'flow.js': `// @flow\n${'('.repeat(200_000)}`,
      'page.html': `<script>${SHAPES['unary.js'](200_000)}</script>`,
      'image.js': Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
      'huge.js': '',
      'nul.js': `"\0";${WRONG}`,
    });
    truncateSync(project.path('huge.js'), 32 * 1024 * 1024 + 1);
    const result = project.run(['-r', 'json', '.', 'page.html']);
    expect(result).to.include({ status: 2, stderr: '' });
    expect(firstMessages(result)).to.deep.equal({
      'array.js': TOO_DEEP,
      'plus.js': TOO_DEEP,
      'generic.ts': TOO_DEEP,
      'flow.js': TOO_DEEP,
      'page.html': TOO_DEEP,
      'image.js': 'parse-error: The file is binary, or is UTF-16 with no byte-order mark',
      'huge.js': 'parse-error: Cannot read the file: it is larger than the limit of 32 MiB',
      'nul.js': FOUND,
    });
  });

  it('stops reading an input that has no end', () => {
    const result = sandbox().run(['-r', 'json', '/dev/zero', '-'], {
      input: Buffer.alloc(33 << 20),
    });
    for (const name of ['/dev/zero', 'input']) {
      expect(firstMessages(result)[name]).to.contain('larger than the limit');
    }
  });

  it('gets through a type that is nested 50,000 deep, and 500,000 braces in a tag', () => {
    for (const type of [nest('A<', 'A', '>')(50_000), '{'.repeat(500_000)]) {
      const messages = messagesFor(`/** @param {${type}} a */ function f(a) {}`);
      expect(messages.map((it) => it.split(':')[0])).to.deep.equal(['check-types']);
    }
  });

  it('makes a parse-error of a stack overflow in esprima', () => {
    const messages = messagesFor(SHAPES['array.js'](50_000), 'a.js', { parser: 'esprima' });
    expect(messages).to.deep.equal([TOO_DEEP]);
  });

  it('blames a stack overflow in a rule on the file only if the file is deep', () => {
    const endless = () => endless() + 1;
    Object.assign(endless, { scopes: ['file'], options: { endless: { allowedValues: [true] } } });
    const config = { additionalRules: [endless], rules: { endless: 'error' } };
    expect(messagesFor(SHAPES['array.js'](600), 'a.js', config)).to.deep.equal([TOO_DEEP]);
    expect(messagesFor('a', 'a.js', config)[0]).to.match(/^internal-error: The rule `endless`/);
  });

  it('runs under `ulimit -v`', function () {
    if (process.platform !== 'linux') this.skip();
    const project = sandbox({
      // Large enough to ask for raw transfer.
      'a.js': ' '.repeat(300_000) + WRONG,
      'deep.js': SHAPES['array.js'](200_000),
      'long.js': SHAPES['plus.js'](1500) + WRONG,
    });
    const args = ['-c', 'ulimit -v 2000000 && exec "$@"', 'sh', process.execPath, COMMAND];
    const result = spawnSync('sh', [...args, '-r', 'json', '.'], { cwd: project.folder });
    expect(firstMessages(result)).to.deep.equal({
      'a.js': FOUND,
      'deep.js': TOO_DEEP,
      'long.js': FOUND,
    });
  });
});
