import { readFileSync } from 'node:fs';

// Model-written inputs on which other JSDoc linters go wrong, each with the right result.
const pitfalls = JSON.parse(readFileSync('test/fixtures/pitfalls.json', 'utf8'));

describe('pitfalls', () => {
  checker().cases(
    pitfalls.map(({ id, file, config, code, lines, count }) => ({
      it: id,
      filename: file,
      rules: config,
      code,
      errors: count ?? lines.map((line) => ({ line })),
    })),
  );
});
