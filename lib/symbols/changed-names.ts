/**
 * Tells which comments an edit of one file can make wrong in others.
 * @module
 */
import type { Module } from './module-graph.ts';
import type { Reference, Summary } from './summary.ts';
import type { Digest } from './text-digest.ts';

/** One text of a file, as the index sees it. */
export interface Version {
  readonly digest: Digest;
  readonly module: Module | undefined;
}

/** A symbol or an export. */
interface Fact {
  readonly names: string[];
  /** The key of the class that it is a member of, if the same file has that. */
  readonly ownerClass?: string;
  /** What lookups go on through, so that a change here can bear on any name. */
  readonly leads: Set<string>;
  /** What bears on its own name only. */
  readonly details: Set<string>;
}

const WORD = /[\p{ID_Continue}$]+/gu;
const HAS_MEMBERS = /^(?:class|interface|namespace|enum|typedef|mixin|module)$/;

/**
 * The names that an edit has given another meaning. A comment that has none of them is as right as
 * it was.
 * @param before Undefined for a new file.
 * @param after Undefined for a deleted file.
 * @param isUsedElsewhere Whether the code of other files has a word, so that its loss is not felt.
 * @returns Undefined if any name may be hit, as when a class has another base or an `export *` is gone.
 */
export function changedNames(
  before: Version | undefined,
  after: Version | undefined,
  isUsedElsewhere: (word: string) => boolean,
): string[] | undefined {
  const [old, now] = [before?.module?.summary, after?.module?.summary];
  if (before && after && (!old || (now && hasNarrowed(old, now)))) return undefined;
  if (old?.mixedInto.some((it) => !now?.mixedInto.includes(it))) return undefined;

  const names: string[] = [];
  const facts = factsOf(now);
  for (const [key, was] of factsOf(old)) {
    const is = facts.get(key);
    if (is && differing(was.leads, is.leads).length > 0) return undefined;
    // A comment that named a member of a class that is gone has named the class too.
    if (was.ownerClass !== undefined && !facts.has(was.ownerClass)) continue;
    if (!is || differing(was.details, is.details).length > 0) names.push(...was.names);
  }
  const declared = differing(new Set(before?.digest.declared), new Set(after?.digest.declared));
  const kept = new Set(after?.digest.code.match(WORD));
  const lost = [...new Set(before?.digest.code.match(WORD))].filter(
    (word) => !kept.has(word) && (after !== undefined || !isUsedElsewhere(word)),
  );
  // The default export of a deleted file is known by its path.
  const all = [...names, ...declared, ...lost].filter((it) => after || it !== 'default');
  // Of `module:tower/bell`, a comment has the last word at least.
  return all.flatMap((name) => name.match(WORD)?.at(-1) ?? []);
}

/** Whether a module may have lost exports that it never listed. */
function hasNarrowed(old: Summary, now: Summary): boolean {
  const stars = now.stars.map(({ source }) => targetOf(source, now));
  return (
    old.format !== now.format ||
    (old.isOpen && !now.isOpen) ||
    old.stars.some(({ source }) => !stars.includes(targetOf(source, old)))
  );
}

function factsOf(summary: Summary | undefined): Map<string, Fact> {
  const facts = new Map<string, Fact>();
  if (!summary) return facts;
  const classes = new Set(
    summary.symbols.flatMap((it) => (it.kind === 'class' ? it.longname : [])),
  );
  const add = (
    key: string,
    about: Pick<Fact, 'names' | 'ownerClass'>,
    leads: unknown[],
    details: unknown[],
  ): void => {
    const fact = facts.get(key) ?? { ...about, leads: new Set(), details: new Set() };
    fact.leads.add(JSON.stringify(leads));
    fact.details.add(JSON.stringify(details));
    facts.set(key, fact);
  };
  for (const symbol of summary.symbols) {
    const { name, localName = name, longname, kind, isClosed, bases, forward, type } = symbol;
    const targets = [...bases, ...(forward ? [forward] : [])].map((it) => targetOf(it, summary));
    const leads = [HAS_MEMBERS.test(kind) && kind, isClosed, targets, type];
    const details = [kind, localName, symbol.arity, symbol.documented];
    const owner = symbol.owner?.longname ?? '';
    const ownerClass = classes.has(owner) ? `symbol ${owner}` : undefined;
    add(`symbol ${longname}`, { names: [name, localName], ownerClass }, leads, details);
  }
  for (const [name, reference] of Object.entries(summary.exports))
    add(`export ${name}`, { names: [name] }, [targetOf(reference, summary)], []);
  return facts;
}

/** Without lines and indexes, which any edit may move. */
function targetOf({ symbol, module, path }: Reference, { symbols }: Summary): string {
  return [symbol === undefined ? '' : symbols[symbol]?.longname, module?.specifier, ...path].join();
}

function differing(one: ReadonlySet<string>, other: ReadonlySet<string>): string[] {
  return [...one, ...other].filter((it) => one.has(it) !== other.has(it));
}
