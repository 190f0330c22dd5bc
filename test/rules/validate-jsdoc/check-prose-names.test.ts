describe('lib/rules/validate-jsdoc/check-prose-names', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it("refuses 'always'", () => {
      expect(() => configure({ checkProseNames: 'always' })).to.throw(/accepted values/);
    });
  });

  describe('behaviour', () => {
    rules({ checkProseNames: true });
    cases([
      ...Object.entries({
        'makeCrat(a, b)': 1,
        'makeCrate(a, b)': 0,
        MAX_RETRIS: 1,
        MAX_RETRIES: 0,
        'geo.Piont': 1,
        'geo.Point': 0,
        'Queue#puhs()': 1,
        'queue.push()': 0,
        FunctionBody: 0,
        tileScale: 0,
        tiemScale: 1,
        timeScsle: 1,
        CornerN: 0,
        TIME_SCALE: 0,
      }).map(([name, errors]) => ({
        it: `${errors ? 'reports' : 'accepts'} ${name}, by other files`,
        files: {
          'all.ts': `export function makeCrate() {}
            export const MAX_RETRIES = 1;
            export const timeScale = 1;
            export const corner1 = 1;
            export class FunctionNode {}
            export namespace geo { export class Point {} }`,
          'queue.cjs': 'class Queue { push() {} }\nmodule.exports = Queue;',
        },
        code: `/** See \`${name}\`. */`,
        errors,
      })),
      ...['listTray()', 'lsitTrays', 'Cart.listTray()', 'Cart#listTray', 'makeCrat()'].map(
        (name) => ({
          it: `reports ${name}`,
          files: { 'a.js': 'export function makeCart() {}' },
          code: `class Cart { listTrays() {} /** See \`${name}\`. */ load() {} }`,
          errors: 1,
          output: null,
        }),
      ),
      ...[
        'listTrays()',
        'structuredClone()',
        'myLoader()',
        'ShopCarts',
        'shopCart',
        'loads',
        'makeCarts()',
      ].map((name) => ({
        it: `accepts ${name}`,
        files: { 'a.js': 'lib.makeCarts(); export function makeCart() {}' },
        code: `class ShopCart { listTrays() {} /** See \`${name}\`. */ load() {} }`,
      })),
      { it: 'passes over examples', code: '/** @example `listTray()` */ function listTrays() {}' },
    ]);
  });

  describe('parameters and options', () => {
    rules({ checkProseNames: true });
    cases([
      {
        it: 'reports a parameter',
        code: '/** Tries `retires` times. */ function send(options: { timeout: number }, retries, size) {}',
        errors: 1,
        unsafeOutput:
          '/** Tries `retries` times. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'reports a member of a type',
        code: '/** @throws If `options.timout` is 0. */ function send(options: { timeout: number }, retries, size) {}',
        errors: 1,
        unsafeOutput:
          '/** @throws If `options.timeout` is 0. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'reports another letter case',
        code: '/** Waits for `timeOut`. */ function send(options: { timeout: number }, retries, size) {}',
        errors: 1,
        unsafeOutput:
          '/** Waits for `timeout`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'reports a destructured key',
        code: '/** See `lenght`. */ function send({ length }) {}',
        errors: 1,
        unsafeOutput: '/** See `length`. */ function send({ length }) {}',
      },
      {
        it: 'reports a documented key',
        code: '/** See `o.colour`.\n@param o.color */ function send(o) {}',
        errors: 1,
        unsafeOutput: '/** See `o.color`.\n@param o.color */ function send(o) {}',
      },
      {
        it: 'reports an argument of a call',
        code: '/** Use `send({ timout })`. */ function send(options: { timeout: number }, retries, size) {}',
        errors: 1,
        unsafeOutput:
          '/** Use `send({ timeout })`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts retries',
        code: '/** See `retries`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts option',
        code: '/** See `option`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts Options',
        code: '/** See `Options`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts side',
        code: '/** See `side`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts sized',
        code: '/** See `sized`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts time_out',
        code: '/** See `time_out`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts other.timout',
        code: '/** See `other.timout`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts other(timout)',
        code: '/** See `other(timout)`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
      {
        it: 'accepts a name that the file has',
        code: 'let timout; /** See `timout`. */ function send(options: { timeout: number }, retries, size) {}',
        filename: 'case.ts',
      },
    ]);
  });

  describe('locations', () => {
    rules({ checkProseNames: true });
    cases([
      {
        it: 'points at the name, and offers the near one',
        code: '/** See `listTray()`. */ function listTrays() {}',
        errors: [{ column: 9, message: '`listTray` does not exist; did you mean `listTrays`?' }],
        unsafeOutput: '/** See `listTrays()`. */ function listTrays() {}',
      },
    ]);
  });

  describe('other forms', () => {
    rules({ checkProseNames: true });
    cases([
      { it: 'accepts a word of the language', code: '/** Is a `string`. */\nfunction f(sting) {}' },
      {
        it: 'reports an option that the body reads',
        code: '/** Uses `opts.retires`. */\nfunction f(opts) { return opts.retries; }',
        errors: 1,
      },
      {
        it: 'reports a name in a comparison',
        code: '/** Fails if `limti > 0`. */\nfunction f(limit) {}',
        errors: 1,
      },
    ]);
  });
});
