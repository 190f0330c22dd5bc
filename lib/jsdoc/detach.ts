/** A copy of a text. A slice, or a string built from slices, keeps the whole of its file in memory. */
export function detach(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}
