import { isAscii, isUtf8 } from 'node:buffer';

/** How a file was saved. Any bytes that are not Unicode are read as Windows-1252. */
type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Where Windows-1252 differs from Latin-1: the bytes 0x80 to 0x9f. Its five gaps map to themselves. */
const WINDOWS_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Gives the text without its byte-order mark. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const mark = bytes.length % 2 === 0 && bytes.length > 0 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfffe) return { text: bytes.toString('utf16le', 2), encoding: 'utf-16le' };
  if (mark === 0xfeff) {
    return { text: Buffer.from(bytes).swap16().toString('utf16le', 2), encoding: 'utf-16be' };
  }
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (marked) return { text: bytes.toString('utf8', 3), encoding: 'utf-8-bom' };
  if (isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: 'utf-8' };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: 'utf-8' };

  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_HIGH[char.charCodeAt(0) - 0x80]!);
  return { text, encoding: 'windows-1252' };
}

/**
 * The inverse of `decode`.
 * @returns Undefined if the bytes would not be read back as this text.
 */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = bytesOf(text, encoding);
  return decode(bytes).text === text ? bytes : undefined;
}

function bytesOf(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(text);
    case 'utf-8-bom':
      return Buffer.from(`\uFEFF${text}`);
    case 'utf-16le':
      return Buffer.from(`\uFEFF${text}`, 'utf16le');
    case 'utf-16be':
      return bytesOf(text, 'utf-16le').swap16();
    case 'windows-1252': {
      const toByte = (char: string): string =>
        String.fromCharCode(0x80 + WINDOWS_HIGH.indexOf(char));
      return Buffer.from(text.replace(/[\u0100-\uffff]/g, toByte), 'latin1');
    }
  }
}
