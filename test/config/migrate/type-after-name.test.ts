import { verdicts } from './verdicts.ts';

const param = (text) => `/**\n * @param ${text}\n */\nfunction f(size) {}`;
const property = (text) => `/**\n * @typedef {object} A\n * @property ${text}\n */`;

describe('config/migrate: a type after the name is text, as it is to the plugin', () => {
  for (const [rule, row] of [
    ['require-param-type', { reports: [param('size {number} The size.')] }],
    ['require-param-description', { passes: [param('size {number}')] }],
    ['require-property-type', { reports: [property('size {number} The size.')] }],
    ['require-property-description', { passes: [property('size {number}')] }],
    ['require-hyphen-before-param-description', { reports: [param('size {number} - The size.')] }],
    ['require-description-complete-sentence', { reports: [param('size {number}')] }],
    ['require-param', { reports: ['/**\n * @param o {Options}\n */\nfunction f({ a }) {}'] }],
    ['check-syntax', { passes: [param('size {number=}')] }],
    ['check-types', { passes: [param('size {Number}')] }],
    ['no-types', { passes: [param('size {number}')] }],
    ['no-undefined-types', { passes: [param('size {Gone}')] }],
    ['valid-types', { passes: [param('size {number} - The size.'), param('size {function(!A)}')] }],
  ])
    verdicts(rule, [row]);
});
