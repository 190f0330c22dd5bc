/**
 * A copy of a text, or of plain data. A slice, or a string built from slices, keeps the whole of its
 * file in memory.
 */
export function detach<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}
