import { isRecord } from '../../engine/schema.ts';

const WIDTH = 100;

/** JSON as a person would lay it out: what fits on a line stays on one. */
export function formatJson(value: unknown): string {
  // Through JSON once, so that what it cannot hold is dropped in the usual way.
  return `${format(JSON.parse(JSON.stringify(value)), '', 0, true)}\n`;
}

function format(value: unknown, indent: string, taken: number, isBroken = false): string {
  const line = inline(value);
  if (typeof value !== 'object' || value === null || line.length === 2) return line;
  if (!isBroken && indent.length + taken + line.length < WIDTH) return line;

  const inner = `${indent}  `;
  const items = Object.entries(value).map(([key, item]) => {
    const head = isRecord(value) ? `${JSON.stringify(key)}: ` : '';
    return inner + head + format(item, inner, head.length, key === 'rules' || key === 'jsDoc');
  });
  const [open, close] = isRecord(value) ? '{}' : '[]';
  return `${open}\n${items.join(',\n')}\n${indent}${close}`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const items = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`,
  );
  return items.length === 0 ? '{}' : `{ ${items.join(', ')} }`;
}
