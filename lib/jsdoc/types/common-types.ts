/**
 * Knows the commonest forms of type by a pattern, which is many times as fast as a parser.
 * @module
 */

/** Any other word in lower case may be a keyword. */
const PATH = String.raw`(?:[A-Z]\w*|goog)(?:\.[A-Za-z]\w*)*`;
const NAME = `${PATH}|string|number|boolean|object|void|null|undefined|any`;
const IMPORT = String.raw`import\((?:"[\w./@-]+"|'[\w./@-]+')\)(?:\.[A-Za-z]\w*)+`;

const patterns: Record<string, RegExp> = {};

/** A union of names and of generics, whose arguments are unions of names. */
function patternFor(dialect: string): RegExp {
  const imported = dialect === 'typescript' ? `|${IMPORT}` : '';
  const brackets = dialect === 'closure' ? '' : String.raw`(?:\[\])*`;
  const unionOf = (part: string): string => {
    const operand = `[?!]?(?:${part})${brackets}`;
    return String.raw`${operand}(?: ?\| ?${operand})*`;
  };
  const argument = unionOf(NAME + imported);
  const generic = String.raw`(?:${PATH}${imported})\.?<${argument}(?:, ?${argument})*>`;
  return new RegExp(`^${unionOf(`${NAME}${imported}|${generic}`)}=?$`);
}

/** False only means that it takes a parser to tell. */
export function isCommonType(text: string, dialect: string): boolean {
  return (patterns[dialect] ??= patternFor(dialect)).test(text);
}
