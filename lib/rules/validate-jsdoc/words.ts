/**
 * Splits prose and names into words.
 * @module
 */

/**
 * The words of prose or of a name, in small letters.
 * @example
 * wordsOf('toUTF8_string'); // => ['to', 'utf', '8', 'string']
 */
export function wordsOf(text: string): string[] {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** The same without numbers, which often only tell `point1` from `point2`. */
export function plainWordsOf(name: string): string[] {
  return wordsOf(name).filter((word) => !/^\d/.test(word));
}
