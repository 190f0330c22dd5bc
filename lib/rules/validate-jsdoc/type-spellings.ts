/**
 * Which way of writing a type a config prefers to which.
 * @module
 */
import type { ValueOf } from '../../rule.ts';

const REPLACEMENT = { anyOf: [{ type: 'string' }, { enum: [false] }] } as const;

export const SPELLING_KEYS = {
  nativeCase: { enum: ['strict', 'capitalized', 'lowercasePrimitives'] },
  objects: { enum: ['indexSignature', 'generic'] },
  prefer: {
    type: 'object',
    additionalProperties: {
      anyOf: [
        REPLACEMENT,
        {
          type: 'object',
          properties: {
            replacement: REPLACEMENT,
            message: { type: 'string' },
            onlyAlone: { type: 'boolean' },
          },
          additionalProperties: false,
        },
      ],
    },
  },
} as const;

type Options = ValueOf<{ properties: typeof SPELLING_KEYS }>;

export interface Preference {
  /** With none, the type is banned. */
  readonly replacement?: string | false;
  readonly message?: string;
  /** Applies only where the name is the whole type. */
  readonly onlyAlone?: boolean;
}

export interface Spellings {
  /** The right spelling of each native name, by its lower case. */
  readonly natives: ReadonlyMap<string, string>;
  /** By `Name`, `Name<>`, `Name.<>`, `<>`, `.<>`, `[]` or `*`. */
  readonly preferences: ReadonlyMap<string, Preference>;
  /** Rules out most types by their text, so that they need not be parsed. */
  readonly mayApply: (text: string) => boolean;
}

const NATIVES = {
  strict: 'boolean number string Array Date Function Object RegExp',
  capitalized: 'Boolean Number String Array Date Function Object RegExp',
  lowercasePrimitives:
    'bigint boolean null number string symbol undefined Array Date Function RegExp',
};

const INDEX_SIGNATURE = { message: 'write an index signature, such as `{[key: string]: number}`' };
const OBJECTS = {
  indexSignature: {
    Object: 'object',
    'Object<>': INDEX_SIGNATURE,
    'Object.<>': INDEX_SIGNATURE,
    'object<>': INDEX_SIGNATURE,
    'object.<>': INDEX_SIGNATURE,
  },
  generic: {
    Object: 'object',
    'Object.<>': 'Object<>',
    'object<>': 'Object<>',
    'object.<>': 'Object<>',
  },
};

export function spellingsFor({ nativeCase, objects, prefer }: Options): Spellings {
  const written = Object.entries({ ...(objects && OBJECTS[objects]), ...prefer });
  const all = new Map<string, Preference>(
    written.map(([key, it]) => [key, typeof it === 'object' ? it : { replacement: it }]),
  );
  // Two spellings that are each preferred to the other are both fine, as is one preferred to itself.
  const isAllowed = (key: string, { replacement }: Preference): boolean =>
    typeof replacement === 'string' && all.get(replacement)?.replacement === key;
  const preferences = new Map([...all].filter((entry) => !isAllowed(...entry)));
  const allowed = [...all.keys()].filter((key) => !preferences.has(key));

  const names = (nativeCase ? NATIVES[nativeCase].split(' ') : []).filter(
    (name) => !all.has(name) && !allowed.some((key) => key.toLowerCase() === name.toLowerCase()),
  );
  const natives = new Map(names.map((name) => [name.toLowerCase(), name]));
  const marks = [...preferences.keys()].map((key) => key.replace(/\.?<>$/, '') || '<');
  const anyCase = new RegExp(String.raw`\b(?:${names.join('|') || '(?!)'})\b`, 'gi');
  const mayApply = (text: string): boolean =>
    marks.some((mark) => text.includes(mark)) ||
    (text.match(anyCase)?.some((word) => !names.includes(word)) ?? false);
  return {
    natives,
    preferences,
    mayApply: marks.length + names.length > 0 ? mayApply : () => false,
  };
}
