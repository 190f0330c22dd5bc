/** A date with no quotes, as `Date#toString` or `Date#toISOString` prints it, or a part of that. */
export interface ShownDate {
  type: 'date';
  text: string;
  /** In ISO form, with its offset if it shows one. */
  iso: string;
  /** The milliseconds in the smallest unit that it shows. */
  precision: number;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*`;
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?';
const TIME = String.raw`(?:(?:T|,? )(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?)?`;
const ZONE = String.raw`(?<zone>Z| ?(?:GMT|UTC)?(?<offset>[+-]\d\d:?\d\d)| GMT| UTC)?(?![\w:])`;
const FORMS = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)`,
  String.raw`${WEEKDAY}${MONTH} (?<day>\d\d?),? (?<year>\d{4})`,
  String.raw`${WEEKDAY}(?<day>\d\d?) ${MONTH} (?<year>\d{4})`,
].map((day) => new RegExp(`^${day}${TIME}${ZONE}`));

/** The date that a text starts with. */
export function readDate(text: string): ShownDate | undefined {
  const match = FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!match) return undefined;
  const { year, month = '', day, hour, minute, second, fraction, zone, offset } = match.groups!;
  const two = (part: string | number = 0): string => String(part).padStart(2, '0');
  const date = `${year}-${two(MONTHS.indexOf(month) + 1 || month)}-${two(day)}`;
  const time = `${two(hour)}:${two(minute)}:${two(second)}.${fraction ?? 0}`;
  return {
    type: 'date',
    text: match[0],
    iso: `${date}T${time}${offset ?? (zone ? 'Z' : '')}`,
    precision: fraction ? 1 : second ? 1000 : minute ? 60_000 : 86_400_000,
  };
}
