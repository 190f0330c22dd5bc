/** Reused for each text that fits, as most do. */
const SHARED = Buffer.allocUnsafeSlow(2 * 1024 * 1024);
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/**
 * A text's UTF-16 code units, which a loop reads several times as fast as it can call `charCodeAt`.
 * They are valid until the next call.
 */
export function charCodesOf(text: string): Uint16Array {
  const bytes = 2 * text.length <= SHARED.length ? SHARED : Buffer.allocUnsafeSlow(2 * text.length);
  const length = bytes.write(text, 'utf16le');
  if (IS_BIG_ENDIAN) bytes.subarray(0, length).swap16();
  return new Uint16Array(bytes.buffer, 0, text.length);
}
