import fc from 'fast-check';

/** `FUZZ=200 npm test` tries 200 times as many inputs, from a new seed. */
const fuzz = Number(process.env.FUZZ ?? 0);

export function forAll(arbitrary, runs, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { numRuns: runs * (fuzz || 1), includeErrorInReport: true, ...(!fuzz && { seed: 1 }) },
  );
}

const oneOf = (...values) => fc.constantFrom(...values);
const words = (list) => list.split(/\s+/);
const joined = (pieces, maxLength) =>
  fc.array(oneOf(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));

const TYPE_PIECES = words(`A b.C string Array null function function( this: new: typeof keyof is
  extends import("a") module:a/b module: 'a' " \` \${ 1 - * ? ! = => ... . , ; : | & # ~ < .< > ( ) [ ] [] { }
  // \\ é 🔔`);

/** Text between a tag's braces, now and then a valid type. */
export const typeSoup = joined([...TYPE_PIECES, ' ', ' ', '\n * '], 8);

/** A doc comment of pieces that mean something to the scanner, in any order. */
export const commentSoup = joined(
  [
    ...words(`@param @returns @example @private @class @typedef @ours @ {@link {T} [a=1] a b. Word
      \`\`\` ~~~ { } [ ] = ' " \` \\ - * < > . , 🔔`),
    ...[' ', ' ', ' ', ' ', '\t', '\u00a0', '\u3000', '\n', '\r', '\u2028'],
    ...['\n * ', '\n * ', '\r\n * ', '\n * @param ', '\n * @returns {'],
  ],
  30,
).map((text) => `/**${text}*/`);

const type = oneOf(
  ...['', '{string}', '{String}', '{?number=}', '{...Number}', '{array<object>}', '{Function}'],
  ...['{Object}', '{function(string): Boolean}', '{{\n  a: string\n}}', '{(a: A) => void}', '{A'],
);
const name = oneOf(
  ...words(
    'first second rest frist secnod other first.key second[].key [second] [first=1] ...rest',
  ),
  ...['[second="a b"]', '[second=2]', 'second=2', 'first:', '`first`', ''],
);
const prose = oneOf(
  ...['', '', 'One thing.', 'no capital', '- Hyphen.', '– Dash', '-1 or 🔔', 'See {@link Bell}.'],
  ...['Two\n  lines.', 'Two\n\nparagraphs', '\nBelow.', 'List:\n* a\n* b', '\n```\n@param x\n```'],
);
const line = (...parts) => fc.tuple(...parts).map((list) => list.filter(Boolean).join(' '));
const tag = fc.oneof(
  { weight: 3, arbitrary: line(oneOf('@param', '@param', '@arg', '@parma'), type, name, prose) },
  line(oneOf('@returns', '@return', '@retruns', '@throws', '@yields', '@type'), type, prose),
  line(oneOf('@property', '@prop'), type, name, prose),
  oneOf('@private', '@access public', '@async', '@private @const', '@example\n  f(1);', ''),
);

const LAYOUTS = [
  (lines) => `/**\n${lines.map((text) => ` * ${text}`.trimEnd()).join('\n')}\n */`,
  (lines) => `/**\n${lines.map((text) => `   *${text}`).join('\n')}\n*/`,
  (lines) => `/** ${lines.join('\n * ')} */`,
  (lines) => `/**\n${lines.join('\n')}\n*/`,
  (lines) => `/** ${lines.join(' ')} */`,
];
const SUBJECTS = [
  'function f(first, second = 1, ...rest) { return 1; }',
  'const _f = async (second, first) => {};',
  'exports.f = function* ({ key }, second = "a") {};',
  'const alias = f;',
];

/** A file with a comment such as people write, mistakes and all. */
export const documentedCode = fc
  .record({
    parts: fc.tuple(prose, fc.array(tag, { maxLength: 5 })),
    layout: fc.nat(LAYOUTS.length - 1),
    subject: oneOf(...SUBJECTS),
    indent: oneOf('', '  ', '\t'),
    lineEnd: oneOf('\n', '\n', '\r\n', '\r'),
  })
  .map(({ parts, layout, subject, indent, lineEnd }) => {
    const comment = LAYOUTS[layout](parts.flat().join('\n').split('\n'));
    return `${comment}\n${subject}`.replace(/^/gm, indent).replaceAll('\n', lineEnd);
  });
