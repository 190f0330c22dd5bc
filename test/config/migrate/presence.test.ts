import { translate } from '../../../lib/config/migrate/translate.ts';
import { Checker } from '../../../lib/project/checker.ts';
import { verdicts } from './verdicts.ts';

describe('lib/config/migrate/mappings/presence', () => {
  verdicts('require-jsdoc', [
    {
      passes: [
        '/** A. */\nfunction f() {}',
        '/** A. */\n// Note.\nexport function f() {}',
        '/** */\r\nfunction f() {}',
        'const f = () => {};',
        'class A { m() {} }',
      ],
      reports: [
        'function f() {}',
        '/** A. */\n\nfunction f() {}',
        '/*** A. */\nfunction f() {}',
        '/** A. */\nfunction f() { function g() {} }',
        'export default function () {}',
      ],
    },
    {
      ts: true,
      passes: [
        '/** A. */\nexport function f(a: 1);\nexport function f(a) {}',
        'declare function f();',
      ],
      reports: ['function f(a: 1);\nfunction f(a) {}', '/** A. */\nfunction g();\nfunction f() {}'],
    },
    {
      options: [
        {
          enableFixer: false,
          require: {
            FunctionDeclaration: false,
            ArrowFunctionExpression: true,
            FunctionExpression: true,
          },
        },
      ],
      passes: [
        'function f() {}',
        'run(() => {});',
        '/** A. */\nexport const f = () => {};',
        '/** A. */\na.b = function () {};',
        'class A { m() {} }',
      ],
      reports: ['const f = () => {};', '/** A. */\nx = { m() {} };', 'class A { f = () => {}; }'],
    },
    {
      options: [{ require: { ClassDeclaration: true, ClassExpression: true } }],
      ts: true,
      passes: ['/** A. */\n@sealed\nexport class A {}', '/** A. */\nconst A = class {};'],
      reports: ['class A {}', 'use(class {});'],
    },
    {
      options: [{ require: { MethodDefinition: true }, checkConstructors: false }],
      passes: ['class A { constructor(a) {} }', 'x = { m() {} };'],
      reports: ['class A { m() {} }', 'class A { get a() {} }'],
    },
    {
      options: [
        {
          require: { MethodDefinition: true },
          checkGetters: false,
          checkSetters: 'no-getter',
          exemptEmptyConstructors: true,
        },
      ],
      passes: ['class A { get a() {} set a(b) {} }', 'class A { constructor() {} }'],
      reports: ['class A { set a(b) {} }', 'class A { constructor(a) {} }'],
    },
    {
      options: [
        { require: { MethodDefinition: true }, checkGetters: 'no-setter', checkSetters: false },
      ],
      passes: ['class A { get a() {} set a(b) {} }'],
      reports: ['class A { get a() {} }'],
    },
    {
      options: [{ exemptEmptyFunctions: true }],
      passes: ['function f() { return; }'],
      reports: ['function f(a) {}', 'function f() { return 1; }'],
    },
    {
      options: [{ exemptOverloadedImplementations: true }],
      ts: true,
      passes: ['function f();\nfunction f() {}'],
      reports: ['function f() {}'],
    },
    {
      options: [{ require: { FunctionExpression: true }, checkAllFunctionExpressions: true }],
      passes: ['run(/** A. */ function () {});'],
      reports: ['run(function () {});'],
    },
    {
      options: [
        {
          minLineCount: 2,
          contexts: [
            { context: 'ClassDeclaration', minLineCount: 3, inlineCommentBlock: true },
            'any',
          ],
        },
      ],
      passes: ['function f() {}', 'class A {\n}'],
      reports: ['function f() {\n}', 'class A {\n\n}'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['TSInterfaceDeclaration'] }],
      ts: true,
      passes: ['/** A. */\nexport interface A {}'],
      reports: ['interface A {}'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['TSPropertySignature'] }],
      ts: true,
      passes: ['interface A { /** A. */ a: 1 }'],
      reports: ['/** A. */\ntype A = { a: 1 };'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['TSMethodSignature'] }],
      ts: true,
      passes: ['interface A { /** A. */ m(): void }'],
      reports: ['interface A { m(): void }'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['MethodDefinition'] }],
      ts: true,
      passes: ['interface I { /** A. */ m(): void }\nclass A implements I { m() {} }'],
      reports: ['interface I { m(): void }\nclass A implements I { m() {} }'],
    },
    {
      options: [
        {
          require: { FunctionDeclaration: false },
          contexts: ['PropertyDefinition[accessibility=undefined]'],
        },
      ],
      ts: true,
      passes: ['class A { public a = 1; }'],
      reports: ['class A { a = 1; }'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['TSEnumMember'] }],
      ts: true,
      passes: ['enum A { /** A. */ a }'],
      reports: ['enum A { a }'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: ['PropertyDefinition'] }],
      ts: true,
      passes: ['class A { /** A. */ @input() a = 1; }'],
      reports: ['class A { a = 1; }'],
    },
    {
      options: [{ contexts: ['ClassProperty'] }],
      ts: true,
      passes: ['class A { a = 1; }'],
      reports: ['function f() {}'],
    },
    {
      options: [
        {
          require: { FunctionDeclaration: false },
          contexts: ['MethodDefinition:not([accessibility="private"])'],
        },
      ],
      ts: true,
      passes: ['class A { private m() {} }'],
      reports: ['class A { m() {} }'],
    },
    {
      options: [
        {
          require: { FunctionDeclaration: false },
          contexts: ['ExportNamedDeclaration > VariableDeclaration'],
        },
      ],
      ts: true,
      passes: ['const a = 1;'],
      reports: ['export const a = 1;'],
    },
    {
      options: [
        {
          require: { FunctionDeclaration: false },
          contexts: ['ExportNamedDeclaration[declaration.type="VariableDeclaration"]'],
        },
      ],
      ts: true,
      passes: ['/** A. */\nexport const a = 1;'],
      reports: ['export const a = 1;'],
    },
    {
      options: [
        {
          require: { FunctionDeclaration: false },
          contexts: [
            'Program > VariableDeclaration > VariableDeclarator > ArrowFunctionExpression',
          ],
        },
      ],
      passes: ['{ const f = () => {}; }'],
      reports: ['const f = () => {};'],
    },
    {
      options: [{ require: { FunctionDeclaration: false }, contexts: [':function'] }],
      passes: ['/** A. */\nconst a = b || (() => {});'],
      reports: ['/** A. */\nrun(() => {});', '/** A. */\nconst a = (() => 1)();'],
    },
    {
      options: [
        { require: { FunctionDeclaration: false }, contexts: ['ClassDeclaration:has(Decorator)'] },
      ],
      ts: true,
      passes: ['class A {}'],
      reports: ['class A { @bound m() {} }'],
    },
    {
      options: [
        {
          require: {
            ArrowFunctionExpression: true,
            FunctionExpression: true,
            ClassDeclaration: true,
            MethodDefinition: true,
          },
          publicOnly: true,
        },
      ],
      passes: [
        'function f() {}',
        'export const a = { m() {} };',
        '/** A. */\nexport function f() { function g() {} }',
        '/** A. */\nexport class A { #m() {} }',
        'function f() {}\nexport default wrap(f);',
        'module.exports = f;\nfunction f() {}',
        'module.exports = {};\nexports.f = () => {};',
        '/** A. */\nexport default class extends B { m() {} }',
      ],
      reports: [
        'export const f = () => {};',
        'function f() {}\nexport { f as g };',
        '/** A. */\nclass A { m() {} }\nexport default A;',
        'exports.f = function () {};',
        'const f = () => {};\nmodule.exports = { a: { f } };',
        '/** A. */\nfunction F() {}\nF.prototype.m = function () {};\nmodule.exports = F;',
      ],
    },
    {
      options: [
        {
          require: {
            ArrowFunctionExpression: true,
            FunctionExpression: true,
            ClassDeclaration: true,
            MethodDefinition: true,
          },
          publicOnly: true,
          contexts: ['TSPropertySignature'],
        },
      ],
      ts: true,
      passes: [
        'interface A { a: 1 }',
        '/** A. */\nexport function f(a: { b: 1 }) {}',
        '/** A. */\nexport class A { protected m() {} }',
      ],
      reports: [
        '/** A. */\nexport interface A { a: 1 }',
        '/** A. */\nexport type A = Readonly<{ a: 1 }>;',
      ],
    },
    {
      options: [{ publicOnly: { cjs: false } }],
      passes: ['function f() {}\nexports.f = f;'],
      reports: ['export function f() {}'],
    },
    {
      options: [{ publicOnly: { esm: false } }],
      passes: ['export function f() {}'],
      reports: ['function f() {}\nexports.f = f;'],
    },
    {
      options: [
        {
          require: {
            ArrowFunctionExpression: true,
            FunctionExpression: true,
            ClassDeclaration: true,
            MethodDefinition: true,
          },
          publicOnly: { ancestorsOnly: true },
        },
      ],
      passes: ['function f() {}\nexport { f };'],
      reports: ['export function f() {}', 'module.exports = { m() {} };'],
    },
    {
      options: [
        {
          require: {
            ArrowFunctionExpression: true,
            FunctionExpression: true,
            ClassDeclaration: true,
            MethodDefinition: true,
          },
          publicOnly: { window: true },
        },
      ],
      passes: ['let f = () => {};'],
      reports: ['var f = () => {};', 'window.f = () => {};'],
    },
  ]);

  verdicts('require-description', [
    {
      passes: [
        '/** A. */\nfunction f() {}',
        '/** @inheritDoc */\nfunction f(a) {}',
        '/** @override */\nfunction f(a) {}',
        '/** @implements {A} */\nfunction f(a) {}',
        '/** @private */\nclass A {}',
        '/** @private */\n\nfunction f() {}',
        '/** @ignore */\nclass A { /** @private */\nm() {} }',
      ],
      reports: [
        '/** @private */\nconst f = () => {};',
        '/** @description A. */\nfunction f(a) {}',
        'class A { /** @private */\nconstructor() {} }',
      ],
    },
    {
      options: [{ checkConstructors: false, checkGetters: false, exemptedBy: ['internal'] }],
      passes: [
        'class A { /** @private */\nconstructor() {} }',
        '/** @constructor */\nfunction f(a) {}',
        'x = { /** @private */\nget a() {} };',
        '/** @internal */\nfunction f(a) {}',
      ],
      reports: ['x = { /** @private */\nset a(b) {} };', '/** @inheritdoc */\nfunction f(a) {}'],
    },
    {
      options: [{ contexts: ['any'] }],
      passes: ['/** A. */\n'],
      reports: ['/** @typedef {string} A */'],
    },
    {
      options: [{ contexts: [{ context: 'TSInterfaceDeclaration' }] }],
      ts: true,
      passes: ['/** @private */\nfunction f() {}'],
      reports: ['/** @private */\nexport interface A {}'],
    },
    {
      options: [
        { contexts: ['ClassDeclaration', { comment: 'JsdocBlock:has(JsdocTag[tag=beta])' }] },
      ],
      leftOut: ['contexts[1]'],
      passes: ['/** A. */\nclass A {}'],
      reports: ['/** @private */\nclass A {}'],
    },
    {
      options: [{ descriptionStyle: 'any' }],
      passes: ['/** @description A. */\nfunction f(a) {}'],
      reports: ['/** @description */\nfunction f(a) {}'],
    },
    {
      settings: { overrideReplacesDocs: false },
      passes: ['/** @ignore */\nfunction f(a) {}'],
      reports: ['/** @override */\nfunction f(a) {}'],
    },
  ]);

  verdicts('require-example', [
    {
      passes: [
        '/**\n * @example\n * f(1);\n */\nfunction f(a) {}',
        'class A { /** A. */\nget a() {} }',
        '/** A. */\nclass A {}',
      ],
      reports: ['/**\n * A.\n */\nfunction f(a) {}', '/**\n * @example\n */\nfunction f(a) {}'],
    },
    {
      options: [{ contexts: ['ClassDeclaration'], enableFixer: false }],
      passes: ['/**\n * A.\n */\nfunction f(a) {}'],
      reports: ['/** A. */\nexport class A {}'],
    },
    {
      options: [{ checkGetters: true, checkConstructors: false }],
      passes: ['class A { /** A. */\nconstructor() {} }'],
      reports: ['class A { /** A. */\nget a() {} }'],
    },
    {
      options: [{ exemptNoArguments: true }],
      passes: ['/** A. */\nconst f = () => 1;'],
      reports: ['/** A. */\nconst f = (a) => a;'],
    },
  ]);

  verdicts('require-description-complete-sentence', [
    {
      passes: [
        '/** Is it on? */',
        '/**\n * Takes:\n *\n * a number.\n */\nfunction f(a) {}',
        '/**\n * Asks\n * Alice.\n */\nfunction f(a) {}',
        '/**\n * # Use\n *\n * Rings.\n * ```\n * ring()\n * ```\n */\nfunction f(a) {}',
        '/**\n * @param a - A number.\n */\nfunction f(a) {}',
        '/**\n * @see ring\n */\nfunction f(a) {}',
        '/**\n * @returns {void}\n */\nfunction f(a) {}',
      ],
      reports: [
        '/** rings. */',
        '/**\n * Calls `ring`\n */\nfunction f(a) {}',
        '/**\n * Rings, e.g. twice.\n */\nfunction f(a) {}',
        '/**\n * Rings\n *\n * Stops.\n */\nfunction f(a) {}',
        '/**\n * @param a - a number.\n */\nfunction f(a) {}',
        '/**\n * @return The sum\n */\nfunction f(a) {}',
      ],
    },
    {
      options: [{ abbreviations: ['e.g.', 'etc'], tags: ['see'] }],
      passes: ['/**\n * Rings, e.g. bells etc. twice.\n */\nfunction f(a) {}'],
      reports: [
        '/**\n * @see ring\n */\nfunction f(a) {}',
        '/**\n * @param a number\n */\nfunction f(a) {}',
      ],
    },
    {
      options: [{ newlineBeforeCapsAssumesBadSentenceEnd: true }],
      passes: [
        '/**\n * Rings.\n * Stops.\n */\nfunction f(a) {}',
        '/**\n * @param a Asks\n *   Alice.\n */\nfunction f(a) {}',
      ],
      reports: ['/**\n * Rings\n * Stops.\n */\nfunction f(a) {}'],
    },
  ]);

  verdicts('match-description', [
    {
      passes: [
        '/**\n * Rings\n * twice!\n */\nfunction f(a) {}',
        '/**\n * @param a number\n */\nfunction f(a) {}',
        '/** rings */\nclass A {}',
      ],
      reports: [
        '/**\n * rings.\n */\nfunction f(a) {}',
        '/**\n * @summary Rings\n */\nfunction f(a) {}',
        '/**\n * @see\n */\nfunction f(a) {}',
      ],
    },
    {
      options: [
        { tags: { param: true, returns: '^The ', template: { match: true, message: 'No.' } } },
      ],
      passes: [
        '/**\n * @param {T} a - A number.\n */\nfunction f(a) {}',
        '/**\n * @param a\n */\nfunction f(a) {}',
        '/**\n * @arg a number\n */\nfunction f(a) {}',
        '/**\n * @returns {T} The sum\n */\nfunction f(a) {}',
        '/**\n * @template K, V\n */\nfunction f(a) {}',
      ],
      reports: [
        '/**\n * @param a number\n */\nfunction f(a) {}',
        '/**\n * @returns A sum.\n */\nfunction f(a) {}',
        '/**\n * @template T key\n */\nfunction f(a) {}',
      ],
    },
    {
      options: [{ matchDescription: '/^ring/i', nonemptyTags: false, contexts: ['any'] }],
      passes: ['/** RING */', '/** @see */'],
      reports: ['/** Stops. */'],
    },
    {
      options: [{ mainDescription: false }],
      passes: [
        '/**\n * rings\n */\nfunction f(a) {}',
        '/**\n * @summary rings\n */\nfunction f(a) {}',
      ],
      reports: ['/**\n * @todo\n */\nfunction f(a) {}'],
    },
    {
      options: [{ mainDescription: { match: '^ring', message: 'No.' } }],
      passes: ['/**\n * rings\n */\nfunction f(a) {}'],
      reports: [
        '/**\n * Rings.\n */\nfunction f(a) {}',
        '/**\n * @summary rings\n */\nfunction f(a) {}',
      ],
    },
    {
      settings: { tagNamePreference: { file: 'overview' } },
      passes: ['/**\n * @file bells\n */\nfunction f(a) {}'],
      reports: ['/**\n * @overview bells\n */\nfunction f(a) {}'],
    },
  ]);

  verdicts('require-file-overview', [
    {
      passes: ['// Note.\n/** @file A. */\nlet a;'],
      reports: [
        'let a;',
        '/** @fileoverview A. */',
        'let a;\n/** @file A. */',
        '/** @file A. */\n/** @file B. */\nlet a;',
      ],
    },
    {
      settings: { tagNamePreference: { file: 'fileoverview' } },
      passes: ['/** @fileoverview A. */'],
      reports: ['/** @file A. */'],
    },
    {
      options: [
        {
          tags: {
            license: { mustExist: true },
            author: { preventDuplicates: true, initialCommentsOnly: true },
          },
        },
      ],
      passes: ['let a;\n/** @license MIT */'],
      reports: [
        '/** @file A. */',
        '/** @license MIT */\nlet a;\n/** @author A */',
        '/** @license MIT */\n/** @author A */\n/** @author B */\nlet a;',
      ],
    },
  ]);

  it('reports on the line where a directive for require-jsdoc aims', () => {
    const contexts = ['PropertyDefinition'];
    const options = [{ require: { ClassDeclaration: true, MethodDefinition: true }, contexts }];
    const checker = new Checker();
    checker.configure({ rules: translate({ 'require-jsdoc': { level: 'error', options } }) });
    const code =
      '@sealed\nexport class A {\n@input()\na = 1;\n@bound\nm() {}\n}\nexport\nfunction f() {}';
    const problems = checker.checkString(code, 'a.ts').getErrorList();
    expect(problems.map(({ line }) => line)).to.eql([2, 3, 6, 9]);
  });
});
