import { verdicts } from './verdicts.ts';

verdicts('check-param-names', [
  {
    it: 'names and order',
    passes: [
      '/** @param a */\nfunction f(a, b) {}',
      '/**\n * @param a\n * @param a[].x\n */\nfunction f(a) {}',
      '/** @param {...T} a */\nfunction f(...a) {}',
      '/** @param [a=1] */\nfunction f(a) {}',
      '/** @arg z */\nfunction f(a) {}',
    ],
    reports: [
      '/** @param b */\nfunction f(a, b) {}',
      '/**\n * @param b\n * @param a\n */\nfunction f(a, b) {}',
      '/**\n * @param a\n * @param [b]\n */\nfunction f(a) {}',
      '/**\n * @param a\n * @param a\n */\nfunction f(a, b) {}',
      '/**\n * @param a\n * @param b\n * @param a.x\n */\nfunction f(a, b) {}',
      '/** @param a, */\nfunction f(a) {}',
      '/** @param ...a */\nfunction f(...a) {}',
      '/**\n * @override\n * @param z\n */\nfunction f(a) {}',
    ],
  },
  {
    it: 'keys',
    passes: [
      '/** @param {Options} o */\nfunction f({ a }) {}',
      '/**\n * @param o\n * @param o.b\n * @param o.a\n */\nfunction f({ a, b }) {}',
      '/**\n * @param o\n * @param o.a\n * @param o.b\n */\nfunction f({ a, ...rest }) {}',
      '/**\n * @param o\n * @param {Point} o.a\n */\nfunction f({ a: { x } }) {}',
      '/**\n * @param o\n * @param o."0"\n */\nfunction f([a]) {}',
    ],
    reports: [
      '/** @param o */\nfunction f({ a }) {}',
      '/**\n * @param o\n * @param o.a\n * @param o.b\n */\nfunction f({ a }) {}',
      '/**\n * @param o\n * @param o.a\n */\nfunction f({ a: { x } }) {}',
    ],
  },
  {
    it: 'TypeScript',
    ts: true,
    passes: [
      '/**\n * @param o\n * @param o.a\n */\nfunction f(o: { a: T }) {}',
      '/**\n * @param this\n * @param a\n */\nfunction f(this: T, a) {}',
      '/** @param z */\ntype T = (a) => void;',
      'abstract class A { /** @param z */\nabstract m(a): void }',
    ],
    reports: [
      '/** @param o */\nfunction f(o: { a: T }) {}',
      'interface I { /** @param z */\nm(a): void }',
      'type T = { /** @param z */\nm: (a) => void }',
      '/** @param z */\nfunction f(a): void; function f(z) {}',
    ],
  },
  {
    options: [{ checkDestructured: false }],
    passes: [
      '/** @param o */\nfunction f({ a }) {}',
      '/**\n * @param o\n * @param o.z\n */\nfunction f({ a }) {}',
      '/**\n * @param o\n * @param p.a\n */\nfunction f({ a }) {}',
    ],
    reports: [
      '/** @param z */\nfunction f(a) {}',
      '/**\n * @param o\n * @param o.a\n * @param o.a\n */\nfunction f({ a }) {}',
    ],
  },
  {
    options: [{ allowExtraTrailingParamDocs: true }],
    passes: ['/**\n * @param a\n * @param b\n */\nfunction f(a) {}'],
    reports: [
      '/**\n * @param b\n * @param a\n */\nfunction f(a) {}',
      '/**\n * @param a\n * @param b\n * @param b\n */\nfunction f(a) {}',
    ],
  },
  {
    options: [{ enableFixer: true }],
    passes: ['/** @param a */\nfunction f(a) {}'],
    reports: ['/**\n * @param a\n * @param a\n */\nfunction f(a) {}'],
  },
  {
    settings: { tagNamePreference: { param: 'arg' } },
    passes: ['/** @param z */\nfunction f(a) {}'],
    reports: ['/** @arg z */\nfunction f(a) {}'],
  },
]);

verdicts('require-param-name', [
  {
    passes: [
      '/** @param {T} a */\nfunction f(a) {}',
      '/** @param {T} z */\nfunction f(a) {}',
      '/** @param {T} - One. */\nfunction f(a) {}',
      '/** @arg */\nfunction f(a) {}',
    ],
    reports: ['/** @param {T} */\nfunction f(a) {}', '/** @param {T} */\nfunction f({ a }) {}'],
  },
]);

verdicts('require-param', [
  {
    it: 'names and keys',
    passes: [
      '/**\n * @param b\n * @param a\n */\nfunction f(a, b) {}',
      '/**\n * @param o\n * @param o.a\n */\nfunction f({ a }) {}',
      '/** @param {Options} o */\nfunction f({ a }) {}',
      '/** @see X */\nfunction f({}) {}',
    ],
    reports: [
      '/** @param z */\nfunction f(a) {}',
      '/** @arg a */\nfunction f(a) {}',
      '/** @param o */\nfunction f({ a }) {}',
      '/** @see X */\nfunction f({ a }) {}',
    ],
  },
  {
    it: 'exempting tags',
    passes: [
      '/** @inheritdoc */\nfunction f(a) { return 1; }',
      '/** @inheritDoc */\nfunction f(a) { return 1; }',
      '/** @override */\nfunction f(a) { return 1; }',
      '/** @ignore */\nfunction f(a) { return 1; }',
      '/** @implements {I} */\nfunction f(a) { return 1; }',
      '/** @type {Function} */\nfunction f(a) { return 1; }',
      '/** @ignore */\nclass A { /** One. */\nm(a) {} }',
    ],
    reports: [
      '/** @class */\nfunction f(a) { return 1; }',
      '/** @abstract */\nfunction f(a) { return 1; }',
      '/** {@inheritDoc g} */\nfunction f(a) { return 1; }',
      '/** @inheritdoc */\nclass A { /** One. */\nm(a) {} }',
    ],
  },
  {
    it: 'which comments it finds',
    ts: true,
    passes: [
      '/** One. */\n\nfunction f(a) {}',
      '/** One. */\n/* Two. */\nfunction f(a) {}',
      '/**One. */ function f(a) {}',
      'export /** One. */\nfunction f(a) {}',
      'class A { @bound /** One. */\nm(a) {} }',
      'class A { /** One. */\nset m(a) {} }',
      '/** One. */\nconst f = memo((a) => 1);',
      'interface I { /** One. */\nm(a): void }',
      '/** One. */\nf = /** @type {T} */ (function (a) {});',
    ],
    reports: [
      '/** One. */\n// Two.\nfunction f(a) {}',
      'class A { /** One. */\n@bound m(a) {} }',
      '/** One. */\ndeclare function f(a);',
    ],
  },
  {
    options: [{ unnamedRootBase: ['options'] }],
    passes: ['/**\n * @param o\n * @param o.a\n */\nfunction f({ a }) {}'],
    reports: ['/** @see X */\nfunction f({ a }) {}'],
  },
  {
    options: [{ checkDestructured: false }],
    passes: ['/** @param o */\nfunction f({ a }) {}'],
    reports: ['/** @see X */\nfunction f({ a }) {}'],
  },
  {
    options: [{ checkDestructuredRoots: false }],
    passes: ['/** @see X */\nfunction f({ a }) {}'],
    reports: ['/** @see X */\nfunction f(a) {}'],
  },
  {
    options: [{ ignoreWhenAllParamsMissing: true }],
    passes: ['/** @see X */\nfunction f(a) {}'],
    reports: ['/** @param a */\nfunction f(a, b) {}'],
  },
  {
    options: [{ checkConstructors: false, checkSetters: true }],
    passes: ['class A { /** One. */\nconstructor(a) {} }', '/** @class */\nfunction A(a) {}'],
    reports: ['class A { /** One. */\nset m(a) {} }'],
  },
  {
    options: [{ exemptedBy: ['internal'] }],
    passes: ['/** @internal */\nfunction f(a) { return 1; }'],
    reports: ['/** @inheritdoc */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { overrideReplacesDocs: false },
    passes: ['/** @ignore */\nfunction f(a) { return 1; }'],
    reports: [
      '/** @override */\nfunction f(a) { return 1; }',
      '/** @override */\nclass A { /** One. */\nm(a) {} }',
    ],
  },
  {
    settings: {
      ignoreReplacesDocs: false,
      implementsReplacesDocs: false,
      augmentsExtendsReplacesDocs: true,
    },
    passes: ['/** @augments B */\nfunction f(a) { return 1; }'],
    reports: [
      '/** @ignore */\nfunction f(a) { return 1; }',
      '/** @implements {I} */\nfunction f(a) { return 1; }',
    ],
  },
  {
    settings: { tagNamePreference: { param: 'arg' } },
    passes: ['/** @arg a */\nfunction f(a) { return 1; }'],
    reports: ['/** @param a */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { tagNamePreference: { param: false } },
    passes: ['/** One. */\nfunction f(a) { return 1; }'],
  },
  {
    settings: { tagNamePreference: { param: 'parameter' } },
    passes: ['/** @parameter a */\nfunction f(a) { return 1; }'],
    reports: ['/** @parameter b */\nfunction f(a) { return 1; }'],
  },
]);

verdicts('require-param-type', [
  {
    ts: true,
    passes: [
      '/** @param {T} a */\nfunction f(a) {}',
      '/** @arg a */\nfunction f(a) {}',
      'interface I { /** @param a */\nm(a): void }',
    ],
    reports: ['/** @param a */\nfunction f(a) {}', '/** @param a */\nfunction f(a: T) {}'],
  },
]);

verdicts('require-param-description', [
  {
    passes: [
      '/** @param a One. */\nfunction f(a) {}',
      '/** @param a - */\nfunction f(a) {}',
      '/** @param a @deprecated */\nfunction f(a) {}',
      '/** @private @param a */\nfunction f(a) {}',
      '/** @param{T} a */\nfunction f(a) {}',
      '/**\n * @callback C\n * @param a\n */\n',
    ],
    reports: ['/** @param a */\nfunction f(a) {}'],
  },
]);

verdicts('no-defaults', [
  {
    passes: [
      '/** @param [a] */\nfunction f(a) {}',
      '/** @default */\nfunction f() {}',
      '/** @defaultValue 1 */\nfunction f() {}',
      '/** @property [a=1] */\nfunction f() {}',
      '/** @default 1 */\nlet a;',
    ],
    reports: [
      '/** @param [a=1] */\nfunction f(a) {}',
      '/** @arg [a=1] */\nfunction f(a) {}',
      '/** @default 1 */\nfunction f() {}',
    ],
  },
  {
    options: [{ noOptionalParamNames: true }],
    passes: ['/** @param {T=} a */\nfunction f(a) {}'],
    reports: ['/** @param [a] */\nfunction f(a) {}'],
  },
  {
    options: [{ contexts: ['any'] }],
    passes: ['/** @default */\nlet a;'],
    reports: ['/** @default 1 */\nlet a;'],
  },
]);
