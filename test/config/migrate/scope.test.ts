import { verdicts } from './verdicts.ts';

const settings = {
  tagNamePreference: { param: 'parameter', returns: 'result', yields: 'gives', property: 'field' },
};
const comment = (...tags) => `/**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */\n`;
const ring = (...tags) => `${comment(...tags)}function ring(tone) {}`;
const type = (...tags) => comment('@typedef {object} Bell', ...tags);

describe('a tag with a name of its own', () => {
  for (const [rule, right, wrong] of [
    ['check-param-names', ring('@parameter {string} [tone=1]'), ring('@parameter note')],
    ['check-param-names', ring('@param note'), ring('@parameter tone', '@parameter note')],
    ['require-param-name', ring('@parameter {string} tone'), ring('@parameter {string}')],
    ['require-param-type', ring('@parameter {string} tone'), ring('@parameter tone')],
    ['require-param-description', ring('@parameter tone A note.'), ring('@parameter tone')],
    ['require-returns-check', ring('@result {void}'), ring('@result {string}')],
    ['require-returns-type', ring('@result {string}'), ring('@result A note.')],
    ['require-returns-description', ring('@result A note.'), ring('@result {string}')],
    ['require-yields-check', ring('@yields {string}'), ring('@gives {string}')],
    ['require-property', type('@field {string} tone'), type()],
    ['require-property-name', type('@field {string} tone'), type('@field {string}')],
    ['require-property-description', type('@field tone A note.'), type('@field tone')],
    ['check-property-names', type('@field a', '@field b'), type('@field a', '@field a')],
  ]) {
    verdicts(rule, [{ it: 'is read', settings, passes: [right], reports: [wrong] }]);
  }
});

describe('contexts', () => {
  const options = [
    { contexts: ['TSMethodSignature', 'ExportNamedDeclaration > FunctionDeclaration'] },
  ];
  for (const [rule, tag] of [
    ['require-param', 'Rings.'],
    ['require-returns', 'Rings.'],
    ['require-param-name', '@param {string}'],
    ['require-param-type', '@param tone'],
    ['require-param-description', '@param tone'],
    ['require-returns-type', '@returns A note.'],
    ['require-returns-description', '@returns {string}'],
    ['no-types', '@param {string} tone'],
    ['no-defaults', '@param [tone=1]'],
    ['implements-on-classes', '@implements {Bell}'],
  ]) {
    const code = 'function ring(tone) { return tone; }';
    verdicts(rule, [
      {
        it: 'select what is checked',
        options,
        ts: true,
        passes: [comment(tag) + code],
        reports: [
          `${comment(tag)}export ${code}`,
          `interface Bell {\n${comment(tag)}ring(tone): string }`,
        ],
      },
    ]);
  }

  verdicts('require-param', [
    {
      it: 'finds no parameters in a statement',
      options: [
        { contexts: ['ExportNamedDeclaration:has(Identifier)', 'Program > VariableDeclaration'] },
      ],
      passes: [
        '/** Rings. */\nexport function ring(tone) {}',
        '/** Rings. */\nconst ring = (tone) => {};',
      ],
    },
  ]);
});

describe('a line comment between a comment and its code', () => {
  for (const [rule, tag] of [
    ['no-types', '@param {string} tone'],
    ['implements-on-classes', '@implements {Bell}'],
    ['check-template-names', '@template T'],
  ]) {
    const reports = [`${comment(tag)}// A note.\nfunction ring(tone) {}`];
    verdicts(rule, [{ it: 'hides nothing', reports }]);
  }
});

describe('a banned tag', () => {
  const it = 'is not asked for';
  const settings = { tagNamePreference: { description: false, template: false } };
  verdicts('require-description', [{ it, settings, passes: [ring('@param tone')] }]);
  verdicts('require-template', [{ it, settings, passes: [comment('@typedef {Array<T>} List')] }]);
});
