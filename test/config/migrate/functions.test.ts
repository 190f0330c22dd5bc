import { verdicts } from './verdicts.ts';

verdicts('require-returns', [
  {
    it: 'what is returned',
    passes: [
      '/** One. */\nfunction f() { return; }',
      '/** One. */\nfunction f() { return new Promise((r) => r()); }',
      '/** One. */\nfunction f() { return new Promise((r, j) => g().then(r).catch(j)); }',
      '/** One. */\nfunction f() { return new Promise((r) => g((r) => r(1))); }',
    ],
    reports: [
      '/** One. */\nfunction f() { return undefined; }',
      '/** One. */\nfunction f() { if (a) return 1; }',
      '/** One. */\nfunction f() { return new Promise((r) => g(() => r(1))); }',
      '/** One. */\nfunction f() { return new Promise((r) => g(r)); }',
    ],
  },
  {
    it: 'tags',
    passes: [
      '/** @returns One. */\nfunction f(a) { return 1; }',
      '/** @abstract */\nfunction f(a) { return 1; }',
      '/** @class */\nfunction f(a) { return 1; }',
      '/** @override */\nfunction f(a) { return 1; }',
    ],
    reports: [
      '/** @return One. */\nfunction f(a) { return 1; }',
      '/**\n * @returns One.\n * @returns Two.\n */\nfunction f(a) { return 1; }',
      '/** @chainable */\nfunction f(a) { return 1; }',
    ],
  },
  {
    it: 'kinds of function',
    ts: true,
    passes: [
      'class A { /** One. */\nconstructor() { return a; } }',
      '/** One. */\ndeclare function f(): void;',
      'interface I { /** One. */\nm(): T }',
    ],
    reports: [
      'class A { /** One. */\nget a() { return 1; } }',
      '/** One. */\nfunction* f() { return 1; }',
      '/** One. */\nfunction f(): void { return g(); }',
      '/** One. */\ndeclare function f(): T;',
    ],
  },
  {
    options: [{ forceRequireReturn: true }],
    passes: [
      '/** @returns {void} */\nfunction f() {}',
      '/** @abstract */\nfunction f() {}',
      'class A { /** One. */\nconstructor() {} /** One. */\nset a(v) {} }',
    ],
    reports: ['/** One. */\nfunction f() {}'],
  },
  {
    options: [{ forceReturnsWithAsync: true }],
    passes: ['/** One. */\nfunction f() {}'],
    reports: [
      '/** One. */\nasync function f() {}',
      '/** One. */\nfunction f() { return new Promise((r) => r()); }',
    ],
  },
  {
    options: [{ checkGetters: false, checkConstructors: true }],
    passes: ['class A { /** One. */\nget a() { return 1; } }'],
    reports: ['class A { /** One. */\nconstructor() { return a; } }'],
  },
  {
    settings: { overrideReplacesDocs: false },
    passes: ['/** @inheritdoc */\nfunction f(a) { return 1; }'],
    reports: ['/** @override */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { mode: 'closure' },
    passes: ['/** @return One. */\nfunction f(a) { return 1; }'],
    reports: ['/** @returns One. */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { tagNamePreference: { returns: 'return' } },
    passes: ['/** @return One. */\nfunction f(a) { return 1; }'],
    reports: ['/** @returns One. */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { tagNamePreference: { returns: { replacement: 'result' } } },
    passes: ['/** @result One. */\nfunction f(a) { return 1; }'],
    reports: ['/** @returns One. */\nfunction f(a) { return 1; }'],
  },
  {
    it: 'leaves a synonym to check-tag-names',
    beside: ['check-tag-names'],
    passes: ['/** @return One. */\nfunction f(a) { return 1; }'],
    reports: ['/** One. */\nfunction f(a) { return 1; }'],
  },
]);

verdicts('require-returns-check', [
  {
    it: 'paths',
    passes: [
      '/** @returns {T} */\nfunction f() { return undefined; }',
      '/** @returns {T} */\nfunction f() { if (a) return 1; else throw e; }',
      '/** @returns {T} */\nfunction f() { switch (a) { case 1: return 1; } }',
      '/** @returns {T} */\nfunction f() { try { return 1; } finally { g(); } }',
      '/** @returns {T} */\nfunction f() { while (true) if (a) return 1; }',
    ],
    reports: [
      '/** @returns {T} */\nfunction f() {  }',
      '/** @returns {T} */\nfunction f() { throw e; }',
      '/** @returns {T} */\nfunction f() { if (a) return 1; }',
      '/** @returns {T} */\nfunction f() { if (a) return 1; else return; }',
      '/** @returns {T} */\nfunction f() { if (a) return; return 1; }',
      '/** @returns {T} */\nfunction f() { switch (a) { case 1: break; default: return 1; } }',
      '/** @returns {T} */\nfunction f() { try { return 1; } catch {} }',
      '/** @returns {T} */\nfunction f() { for (a of b) if (a) return 1; }',
    ],
  },
  {
    it: 'types',
    passes: [
      '/** @returns One. */\nfunction f(a) { if (a) return 1; }',
      '/** @returns {T|undefined} */\nfunction f(a) { if (a) return 1; }',
      '/** @returns {*} */\nfunction f(a) { if (a) return 1; }',
      '/** @return {T} */\nfunction f(a) { if (a) return 1; }',
      '/**\n * @returns {T}\n * @abstract\n */\nfunction f(a) { if (a) return 1; }',
      '/** @returns {T} */\nasync function f() {}',
      '/** @returns {T} */\nfunction* f() {}',
      '/** @interface */\nclass A { /** @returns {T} */\nm() {} }',
    ],
    reports: [
      '/** @returns {?T} */\nfunction f(a) { if (a) return 1; }',
      '/** @returns {never} */\nfunction f(a) { if (a) return 1; }',
      '/**\n * @returns {void}\n * @returns {void}\n */\nfunction f(a) { if (a) return 1; }',
      '/** @returns One. */\nfunction f() {}',
    ],
  },
  {
    settings: { mode: 'jsdoc' },
    passes: ['/** @returns {T} */\nfunction* f() { return 1; }'],
    reports: ['/** @returns {T} */\nfunction* f() {}'],
  },
]);

verdicts('require-returns-type', [
  {
    ts: true,
    passes: ['/** @returns {T} */\nfunction f(): T {}', '/** @return One. */\nfunction f(): T {}'],
    reports: ['/** @returns One. */\nfunction f(): T {}'],
  },
]);

verdicts('require-returns-description', [
  {
    passes: [
      '/** @returns {T} One. */\nfunction f(a) { return 1; }',
      '/** @returns {void} */\nfunction f(a) { return 1; }',
      '/** @returns {Promise<undefined>} */\nfunction f(a) { return 1; }',
      '/** @return {T} */\nfunction f(a) { return 1; }',
    ],
    reports: ['/** @returns {T} */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { tagNamePreference: { returns: 'return' } },
    passes: ['/** @returns {T} */\nfunction f(a) { return 1; }'],
    reports: ['/** @return {T} */\nfunction f(a) { return 1; }'],
  },
]);

verdicts('require-yields', [
  {
    passes: [
      '/** @yields {T} */\nfunction* f() { yield 1; }',
      '/** @override */\nfunction* f() { yield 1; }',
      '/** One. */\nfunction* f() { yield; }',
    ],
    reports: [
      '/** @yield {T} */\nfunction* f() { yield 1; }',
      '/** One. */\nfunction* f() { yield 1; }',
      '/** @returns {Generator<T>} */\nfunction* f() { yield 1; }',
      '/**\n * @yields {T}\n * @yields {U}\n */\nfunction* f() { yield 1; }',
      '/** @generator */\nfunction f() {}',
    ],
  },
  {
    options: [{ forceRequireYields: true, withGeneratorTag: false }],
    passes: ['/** @generator */\nfunction f() {}'],
    reports: ['/** One. */\nfunction* f() {}'],
  },
]);

verdicts('require-yields-check', [
  {
    passes: [
      '/** @yields {string} */\nfunction* f() { yield 1; }',
      '/** @yields {void} */\nfunction* f() {}',
      '/**\n * @yields {T}\n * @abstract\n */\nfunction* f() {}',
    ],
    reports: [
      '/** @yields {string} */\nfunction* f() { yield; }',
      '/** @yields {string} */\nfunction* f() {  }',
      '/** @yields {T} */\nfunction f() { return g(); }',
      '/** @yields {never} */\nfunction* f() { yield 1; }',
      '/**\n * @yields {T}\n * @yields {U}\n */\nfunction* f() { yield 1; }',
    ],
  },
]);

verdicts('require-throws', [
  {
    passes: [
      '/** @throws {E} */\nfunction f() { throw e; }',
      '/** @abstract */\nfunction f() { throw e; }',
      '/** @override */\nfunction f() { throw e; }',
      '/** One. */\nasync function f() { throw e; }',
      'class A { /** One. */\nconstructor() { throw e; } }',
    ],
    reports: [
      '/** One. */\nfunction f() { throw e; }',
      '/** @exception {E} */\nfunction f() { throw e; }',
    ],
  },
]);
