import type { Span } from '../jsdoc.ts';
import { detach } from '../jsdoc/detach.ts';
import { isRecord } from './schema.ts';

/** Replaces a span of the file. An empty span inserts, and an empty text deletes. */
export interface Edit extends Span {
  readonly text: string;
}

/** A fix that says what it does, and whether it can be made without a review. */
export interface TitledFix {
  /** In the imperative, as an editor's menu shows it. */
  readonly title: string;
  /** Whether the comment is true afterwards whenever it was merely out of date. */
  readonly safe: boolean;
  readonly edits: Edit | readonly Edit[];
}

/** The edits of one fix are made together or not at all. Bare edits are a safe fix. */
export type Fix = Edit | readonly Edit[] | TitledFix;

/** The fields in which a problem carries its fix. It has `fix` or `unsafeFix`, never both. */
export interface FixFields {
  readonly fix?: readonly Edit[];
  readonly unsafeFix?: readonly Edit[];
  readonly fixTitle?: string;
}

/**
 * Checks the shape of what a rule gave as a fix.
 * @param fix A `Fix`, unless the rule is at fault.
 * @param length The length of the text that it edits.
 * @returns A string that says what is wrong, if it is malformed.
 */
export function readFix(fix: unknown, length: number): FixFields | string {
  if (!fix) return {};
  const isTitled = isRecord(fix) && 'edits' in fix;
  const { title, safe, edits } = isTitled ? fix : { title: undefined, safe: true, edits: fix };
  if (isTitled && (typeof title !== 'string' || title === '')) return 'it needs a `title`';
  if (typeof safe !== 'boolean') return 'its `safe` must be true or false';
  if (isRecord(edits) && 'safe' in edits) return 'a fix with `safe` must list its edits in `edits`';

  const list = [edits].flat();
  const fault = list.map((edit) => findEditFault(edit, length)).find(Boolean);
  if (fault) return fault;
  if (list.length === 0) return {};
  const copies = (list as Edit[]).map(({ start, end, text }) => ({
    start,
    end,
    text: detach(text),
  }));
  const sorted = copies.toSorted(byOffset);
  if (sorted.some((edit, index) => edit.start < (sorted[index - 1]?.end ?? 0))) {
    return 'its edits overlap';
  }
  return {
    ...(safe ? { fix: copies } : { unsafeFix: copies }),
    ...(typeof title === 'string' && { fixTitle: detach(title) }),
  };
}

function findEditFault(edit: unknown, length: number): string | undefined {
  if (!isRecord(edit)) return 'an edit must be an object, `{ start, end, text }`';
  const { start, end, text } = edit;
  if (!Number.isInteger(start) || !Number.isInteger(end) || typeof text !== 'string') {
    const keys = Object.keys(edit).join(', ');
    return `an edit needs the integers \`start\` and \`end\` and the string \`text\`, but this one has { ${keys} }`;
  }
  const [from, to] = [start, end] as [number, number];
  if (from > to) return `an edit starts at ${from}, after its end at ${to}`;
  return from < 0 || to > length ? `the edit from ${from} to ${to} is outside the file` : undefined;
}

/** The same fields, with each edit changed. */
export function mapEdits({ fix, unsafeFix }: FixFields, change: (edit: Edit) => Edit): FixFields {
  if (fix) return { fix: fix.map(change) };
  return unsafeFix ? { unsafeFix: unsafeFix.map(change) } : {};
}

export function byOffset(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** The edits of one fix as a single edit. */
export function joinEdits(edits: readonly Edit[], text: string): Edit {
  return edits.toSorted(byOffset).reduce((joined, edit) => ({
    start: joined.start,
    end: edit.end,
    text: joined.text + text.slice(joined.end, edit.start) + edit.text,
  }));
}
