const on = (require, options = {}) => ({ 'require-jsdoc': ['error', { require, ...options }] });
const EVERY_KIND = `function a() {}
class B {
  c() {} }
const d = () => {};
const e = function () {};
const f = { g() {}, h: () => {} };
x.i = function () {}; run(function () {});`;

describe('lib/rules/require-jsdoc', () => {
  const { configure, rules, cases } = checker();

  describe('options', () => {
    it('refuses an unknown node type', () => {
      expect(() => configure(on({ ClassExpression: true }))).to.throw(/no key `ClassExpression`/);
    });

    cases(
      Object.entries({
        FunctionDeclaration: [1],
        ClassDeclaration: [2],
        MethodDefinition: [3],
        ArrowFunctionExpression: [4],
        FunctionExpression: [5, 6],
      }).map(([type, lines]) => ({
        it: type,
        rules: on({ FunctionDeclaration: false, [type]: true }),
        code: EVERY_KIND,
        errors: lines.map((line) => ({ line })),
      })),
    );

    const all = { MethodDefinition: true, ClassDeclaration: true, ArrowFunctionExpression: true };
    cases([
      {
        it: 'ignore, as a list',
        rules: on(all, { ignore: ['a', '/^[bc]$/gi'] }),
        code: EVERY_KIND,
        errors: [{ line: 4 }],
      },
      {
        it: 'ignore, by node type',
        rules: on(all, {
          ignore: { MethodDefinition: ['a', 'c'], ArrowFunctionExpression: ['d'] },
        }),
        code: EVERY_KIND,
        errors: [{ line: 1 }, { line: 2 }],
      },
      {
        it: 'ignoreFlowFiles',
        rules: on(all, { ignoreFlowFiles: true }),
        code: '// @flow strict\nfunction f(a: T) {}',
      },
      {
        it: 'ignoreFlowFiles, in other files',
        rules: on(all, { ignoreFlowFiles: true }),
        code: '// @flowers\nfunction f() {}',
        errors: 1,
      },
    ]);
  });

  describe('ignoreReactLifecycleMethods', () => {
    rules(
      on(
        { FunctionDeclaration: false, MethodDefinition: true },
        { ignoreReactLifecycleMethods: true, reactModules: ['preact'] },
      ),
    );
    const row = (errors) => (text) => ({
      it: text,
      code: text.replace(
        /extends [^ ]+/,
        'class A $& { render() {} UNSAFE_componentWillMount() {} other() {} }',
      ),
      errors,
    });
    cases(
      [
        'import React from "react"; extends React.Component',
        'import * as R from "react"; extends R.PureComponent',
        'import { Component } from "react"; extends Component',
        'import { Component as C, default as R } from "react"; extends C',
        'import { default as R } from "react"; extends R["Component"]',
        'const R = require("react"); extends R.Component',
        'const { PureComponent: P } = require("react"); extends P',
        'const C = require("react").Component; extends C',
        'extends require("react").Component',
        'let R; R = require("react"); extends R.Component',
        'let C; ({ Component: C } = require("react")); extends C',
        'import React from "react"; const R = React, { Component } = R, B = Component; extends B',
        'let R; function load() { R = require("react"); } extends R.Component',
        'import { Component } from "preact"; extends Component',
      ].map(row([{ message: /`other`/ }])),
    );
    cases(
      [
        'extends Component',
        'extends React.Component',
        'import { Component } from "other"; extends Component',
        'import { Other as Component } from "react"; extends Component',
        'import React from "react"; extends React.Fragment',
        'import { Component } from "react"; function f(Component) { extends Component }',
        'import { Component } from "react"; { const Component = Base; extends Component }',
        'function f() { const R = require("react"); } extends R.Component',
        'let a = b, b = a; extends a',
      ].map(row(3)),
    );
    cases([
      {
        it: 'import … = require(…)',
        filename: 'a.ts',
        code: 'import R = require("react"); class A extends R.Component<P> { render() {} }',
      },
    ]);
  });

  describe('behaviour', () => {
    rules(on({ ClassDeclaration: true, ArrowFunctionExpression: true }));
    cases([
      {
        it: 'looks through export',
        code: '/** A. */ export function a() {}\n/** B. */ export const b = () => {};',
      },
      {
        it: 'takes any doc comment',
        code: '/** */ function a() {}\n/** @typedef {T} B */\nfunction b() {}',
      },
      {
        it: 'takes no other comment',
        code: '/* A. */ function a() {}\n// B.\nfunction b() {}',
        errors: 2,
      },
      {
        it: 'is separated from its comment by a blank line',
        code: '/** A. */\n\nfunction a() {}',
        errors: [{ message: /directly before/ }],
      },
      { it: 'is parted by another comment', code: '/** A. */\n// B.\nfunction a() {}', errors: 1 },
      {
        it: 'shares a comment between declarators',
        code: '/** A. */ const a = () => {}, b = () => {};',
      },
      {
        it: 'looks through decorators',
        filename: 'a.ts',
        code: '/** A. */ @a export class A {}\n@b /** B. */ class B {}',
      },
    ]);
  });

  describe('hints to a bundler', () => {
    rules({ requireJsdoc: true });
    cases([
      { it: 'hide no comment', code: '/** A. */\n/* #__NO_SIDE_EFFECTS__ */\nfunction a() {}' },
    ]);
  });

  describe('locations', () => {
    rules(on({ MethodDefinition: true }));
    cases([
      {
        it: "marks the function's head",
        code: 'class A {\n  run(a) {\n  }\n}',
        errors: [{ line: 2, column: 5, endLine: 2, message: /`run`/ }],
      },
    ]);
  });
});
