import { readFileSync } from 'node:fs';
import { DATA, platformTypes } from '../scripts/platform-types.js';

describe('data/platform-types.json', () => {
  it('is up to date', () => {
    expect(readFileSync(DATA, 'utf8') === platformTypes(), 'Run `npm run generate`').to.be.true;
  });
});
