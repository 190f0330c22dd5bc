/** A copy of a text. A slice, or a string built from slices, keeps the whole of its file in memory. */
export function detach(text: string): string {
  // To slice a joined string, V8 first copies it.
  return ` ${text}`.slice(1);
}
