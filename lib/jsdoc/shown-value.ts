/**
 * Reads a value as authors show it: in JavaScript, as Node prints it, or with parts left out.
 * @module
 */
import { readDate, type ShownDate } from './shown-date.ts';

export type ShownValue =
  | { type: 'constant'; value: boolean | bigint | null | undefined }
  /** `decimals` is how many it shows, and so how far it may have been rounded. */
  | { type: 'number'; value: number; decimals: number }
  | { type: 'string'; value: string; raw: string }
  | ShownDate
  | { type: 'array' | 'set'; items: ShownValue[] }
  | { type: 'object' | 'map'; entries: [key: ShownValue, value: ShownValue][]; isPartial: boolean }
  /** A symbol, a regular expression or an invalid date, which is compared as Node prints it. */
  | { type: 'printed'; text: string }
  /** A variable or a call, which only the running example can evaluate. */
  | { type: 'code'; text: string }
  | { type: 'function' }
  /** Any value, or in a list any number of them. */
  | { type: 'elision' };

const CONSTANTS = { true: true, false: false, null: null, undefined };
const QUOTED = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`/y;
const NUMBER =
  /[~≈]?\s*([+-]?)(NaN|Infinity|0[box][\da-f]+|(?:\d[\d_]*(?:\.(\d+))?|\.(\d+))(?:e([+-]?\d+))?)(?:\.{3}|…)?(?![\w$%]|[.:/-]\d)/iy;
const ELISION =
  /(?:\.{2,}|…)(?: ?\d+ more \w+)?(?![\w$])|Array\[\d+\]|\[(?:Object|Array|Circular[^\]]*|Getter)\]/y;
const FUNCTION = /\[(?:(?:Async|Generator)?Function|class)\b[^\]]*\]/y;
const PRINTED = /Invalid Date|Symbol\([^()'"]*\)|\/(?![/ ])(?:[^/\\\n]|\\.)+\/[dgimsuvy]*(?!\w)/y;
/** What Node puts before the contents of an instance. */
const CLASS_NAME = /(?:\[Object: null prototype\]|([A-Z][\w$]*)(?:\(\d+\))?)\s*(?=[[{])/y;
const PATH = /(?:new\s+)?[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\w$]+)*/uy;
const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const MAX_DEPTH = 100;

/** The value that starts at an offset, and where it ends; undefined if none does. */
export function readValue(text: string, start = 0): { value: ShownValue; end: number } | undefined {
  const reader = new ValueReader(text, start);
  const value = reader.value();
  return value && { value, end: reader.offset };
}

class ValueReader {
  offset: number;
  readonly #text: string;
  #depth = 0;

  constructor(text: string, offset: number) {
    this.#text = text;
    this.offset = offset;
  }

  value(): ShownValue | undefined {
    if (this.#depth === MAX_DEPTH) return undefined;
    this.#depth++;
    const value = this.#date() ?? this.#scalar() ?? this.#collection() ?? this.#code();
    this.#depth--;
    return value;
  }

  /** Moves past a token and the space before it, if it comes next. */
  #take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.#nextOffset();
    const match = token.exec(this.#text) ?? undefined;
    if (match) this.offset = token.lastIndex;
    return match;
  }

  #nextOffset(): number {
    let offset = this.offset;
    while (/\s/.test(this.#text[offset] ?? '')) offset++;
    return offset;
  }

  #date(): ShownValue | undefined {
    const start = this.#nextOffset();
    const date = readDate(this.#text.slice(start));
    if (date) this.offset = start + date.text.length;
    return date;
  }

  #scalar(): ShownValue | undefined {
    let match;
    if (this.#take(ELISION)) return { type: 'elision' };
    if (this.#take(FUNCTION)) return { type: 'function' };
    if ((match = this.#take(PRINTED))) return { type: 'printed', text: match[0] };
    if ((match = this.#take(QUOTED))) return stringOf(match[0].slice(1, -1));
    if ((match = this.#take(/(-?\d+)n\b/y))) return { type: 'constant', value: BigInt(match[1]!) };
    if ((match = this.#take(/(?:true|false|null|undefined)\b/y))) {
      return { type: 'constant', value: CONSTANTS[match[0] as keyof typeof CONSTANTS] };
    }
    if ((match = this.#take(/<Buffer((?: [\da-f]{2})*) ?>/y))) {
      const bytes = match[1]!.match(/\w+/g) ?? [];
      const items = bytes.map((it) => ({
        type: 'number' as const,
        value: parseInt(it, 16),
        decimals: 0,
      }));
      return { type: 'array', items };
    }
    if (!(match = this.#take(NUMBER))) return undefined;
    const [, sign, digits = '', fraction = match[4], , exponent = 0] = match;
    const value = Number(digits.replaceAll('_', '')) * (sign === '-' ? -1 : 1);
    return { type: 'number', value, decimals: fraction ? fraction.length - Number(exponent) : 0 };
  }

  #collection(): ShownValue | undefined {
    const start = this.offset;
    const name = this.#take(CLASS_NAME)?.[1];
    let value: ShownValue | undefined;
    if (this.#take(/\[/y)) {
      const items = this.#items(/\]/y);
      value = items && { type: name === 'Set' ? 'set' : 'array', items };
    } else if (!this.#take(/\{/y)) {
      value = undefined;
    } else if (name === 'Set' || name === 'Promise') {
      const items = this.#items(/\}/y);
      value = items && (name === 'Set' ? { type: 'set', items } : items[0]);
    } else {
      value = this.#entries(name === 'Map' ? 'map' : 'object');
    }
    if (!value) this.offset = start;
    return value;
  }

  #items(close: RegExp): ShownValue[] | undefined {
    const items: ShownValue[] = [];
    while (!this.#take(close)) {
      const holes = this.#take(/(?=,)|<(\d{1,3}) empty items?>|empty\b/y);
      const item = holes ? ({ type: 'constant', value: undefined } as const) : this.value();
      if (!item) return undefined;
      items.push(...Array<ShownValue>(Number(holes?.[1] ?? 1)).fill(item));
      if (!this.#take(/,|(?=[\]})]|\.{3}|…)/y) && item.type !== 'elision') return undefined;
    }
    return items;
  }

  #entries(type: 'object' | 'map'): ShownValue | undefined {
    const entries: [ShownValue, ShownValue][] = [];
    let isPartial = false;
    while (!this.#take(/\}/y)) {
      if (this.#take(ELISION)) {
        isPartial = true;
        this.#take(/,/y);
        continue;
      }
      const word = this.#take(/[\p{ID_Continue}$]+(?=\s*:)/uy);
      const key = word ? stringOf(word[0]) : this.value();
      const separator = key && this.#take(/:|=>/y);
      const value = separator && this.value();
      if (!value || !this.#take(/,|(?=\}|\.{3}|…)/y)) return undefined;
      if (separator[0] === '=>') type = 'map';
      entries.push([key, value]);
    }
    return { type, entries, isPartial };
  }

  #code(): ShownValue | undefined {
    const start = this.#nextOffset();
    if (!this.#take(PATH)) return undefined;
    if (this.#text[this.offset] === '(') {
      this.offset++;
      if (!this.#items(/\)/y)) return undefined;
    }
    return { type: 'code', text: this.#text.slice(start, this.offset) };
  }
}

function stringOf(raw: string): ShownValue {
  const value = raw.replace(
    /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi,
    (_, point?: string, unit?: string, byte?: string, char: string = '') => {
      const code = point ?? unit ?? byte;
      return code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[char] ?? char);
    },
  );
  return { type: 'string', value, raw };
}
