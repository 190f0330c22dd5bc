import { findFault } from '../../lib/engine/schema.ts';

const schema = {
  anyOf: [
    { enum: [true, 'always'] },
    {
      type: 'object',
      properties: {
        min: { type: 'integer', minimum: 1 },
        names: { type: 'array', items: { type: 'string' } },
        flags: { type: 'object', additionalProperties: { type: 'boolean' } },
      },
      required: ['min'],
      additionalProperties: false,
    },
  ],
};

describe('lib/engine/schema', () => {
  for (const value of [true, 'always', { min: 1, names: ['a'], flags: { a: false } }]) {
    it(`accepts ${JSON.stringify(value)}`, () => {
      expect(findFault(value, schema, 'key')).to.be.undefined;
    });
  }

  for (const [value, fault] of [
    ['alwyas', /^`key` cannot be "alwyas"; accepted values: true, "always", an object.*`always`\?/],
    ['true', /cannot be "true"/],
    [null, /cannot be null/],
    [[], /cannot be \[\]/],
    [{}, /`key` needs the key `min`/],
    [{ min: 0 }, /`key.min` cannot be 0; accepted values: an integer from 1/],
    [{ min: 1.5 }, /`key.min` cannot be 1.5/],
    [{ min: 1, names: ['a', 2] }, /`key.names\[1\]` cannot be 2; accepted values: a string/],
    [{ min: 1, flags: { a: 1 } }, /`key.flags.a` cannot be 1; accepted values: true, false/],
    [{ min: 1, nmaes: [] }, /has no key `nmaes`; accepted keys: min, names, flags.*`names`\?/],
    [{ min: 1, toString: 1 }, /has no key `toString`/],
  ]) {
    it(`refuses ${JSON.stringify(value)}`, () => {
      expect(findFault(value, schema, 'key')).to.match(fault);
    });
  }
});
