export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** By file name, the bytes that editors make of a text. */
export const SAVED_AS = {
  'plain.js': (text) => Buffer.from(text),
  'with bom.js': (text) => Buffer.from(`\uFEFF${text}`),
  'utf16le.js': utf16,
  'utf16be.js': (text) => utf16(text).swap16(),
  'windows é.js': (text) => Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1'),
  'crlf.js': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'cr.js': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed.js': (text) => Buffer.from(text.replace('\n', '\r\n').replace('*/\n', '*/\r')),
  'no-final-break.js': (text) => Buffer.from(text.trimEnd()),
};
