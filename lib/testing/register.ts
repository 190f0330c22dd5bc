/**
 * For `mocha --require`: makes `checker` and `expect` global, and gives chai `.deep.similar`.
 * @module
 */
import * as chai from 'chai';
import { checker as createChecker } from '../testing.ts';
import { isSimilar } from './similar.ts';

declare global {
  var checker: typeof createChecker;
  var expect: typeof chai.expect;

  // eslint-disable-next-line @typescript-eslint/no-namespace -- chai's types are extended in no other way
  namespace Chai {
    interface Deep {
      /** Passes if every key of `expected` matches, at any depth. The target may have more keys. */
      similar(expected: unknown): Assertion;
    }
  }
}

chai.Assertion.addMethod('similar', function (this: Chai.AssertionStatic, expected: unknown) {
  const actual: unknown = this._obj;
  this.assert(
    isSimilar(actual, expected),
    'expected #{this} to be similar to #{exp}',
    'expected #{this} not to be similar to #{exp}',
    expected,
    actual,
    true,
  );
});

globalThis.checker = createChecker;
globalThis.expect = chai.expect;
