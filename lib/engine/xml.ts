const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML 1.0 cannot hold these, even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
/** Markup, and what a parser would change or a terminal would obey. */
const ESCAPED = /[&<>"\r\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function escapeXmlText(text: string): string {
  return text
    .replace(FORBIDDEN, '\uFFFD')
    .replace(ESCAPED, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}

/** Gives ` name="value"` for each value that is defined. */
export function xmlAttributes(
  values: Record<string, string | number | boolean | undefined>,
): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      // A parser would turn a bare line break or tab in an attribute into a space.
      const text = escapeXmlText(String(value)).replace(
        /[\t\n]/g,
        (char) => `&#${char.charCodeAt(0)};`,
      );
      return ` ${name}="${text}"`;
    })
    .join('');
}
