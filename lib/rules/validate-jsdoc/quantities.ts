/**
 * Compares a documented amount such as `5 seconds` with the code, which may count in another unit.
 * @module
 */

const DAY = 86_400_000;
/** For each dimension, its units with their sizes. */
const DIMENSIONS: readonly (readonly [names: RegExp, size: number])[][] = [
  [
    [/^(?:ms|millis(?:econds?)?)$/, 1],
    [/^(?:s|secs?|seconds?)$/, 1000],
    [/^(?:mins?|minutes?)$/, 60_000],
    [/^(?:h|hours?)$/, 3_600_000],
    [/^days?$/, DAY],
  ],
  ...[1000, 1024].map((step) =>
    [/^bytes?$/, /^ki?b$/, /^mi?b$/, /^gi?b$/].map((it, power) => [it, step ** power] as const),
  ),
  [
    [
      /^(?:px|pixels?|times|(?:re)?tries|attempts?|items?|entries|char(?:acter)?s|spaces|lines|rows)$/,
      1,
    ],
  ],
];
const QUANTITY = /^(\d*\.?\d+) ?\(?([a-z]+)\)?$/i;

/** Whether it is a number with a word after it, whatever that word means. */
export function isQuantity(written: string): boolean {
  return QUANTITY.test(written) && !/^\d+n$|^0x/.test(written);
}

/**
 * Whether the code's value is another amount, in whichever unit it counts.
 * @param written A quantity.
 * @param actual In the form of `constantOf`.
 */
export function isOtherAmount(written: string, actual: string): boolean {
  const [, amount, unit = ''] = QUANTITY.exec(written.toLowerCase()) ?? [];
  const [, ownAmount, ownUnit] = QUANTITY.exec(actual.slice(1, -1)) ?? [];
  if (ownUnit) return ownUnit === unit && Number(ownAmount) !== Number(amount);
  const readings = DIMENSIONS.flatMap((units) => {
    const [, size] = units.find(([names]) => names.test(unit)) ?? [];
    return size ? units.map(([, other]) => (Number(amount) * size) / other) : [];
  });
  return (
    Number(actual) > 0 &&
    readings.length > 0 &&
    readings.every((it) => Math.abs(it / Number(actual) - 1) > 1e-9)
  );
}
