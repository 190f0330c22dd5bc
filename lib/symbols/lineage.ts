import { membersIn, symbolsNamed } from './members.ts';
import type { Module, ModuleGraph, Target } from './module-graph.ts';
import type { SymbolSummary } from './summary.ts';

/** A symbol, the declarations that merge with it, and all that those extend. */
interface Lineage {
  readonly lineage: Required<Pick<Target, 'module' | 'symbol'>>[];
  /** Whether these have every member that the symbol has. */
  readonly isClosed: boolean;
}

/**
 * @param first The symbol.
 * @param graph Leads to its bases.
 * @param ofInstances Only the members of its instances matter.
 */
export function lineageOf(first: Target, graph: ModuleGraph, ofInstances: boolean): Lineage {
  const found = new Map<SymbolSummary, Module>([[first.symbol!, first.module]]);
  let isClosed = true;
  for (const [symbol, module] of found) {
    const same = symbolsNamed(module.summary, symbol.name).filter(
      (it) => it.longname === symbol.longname && !it.forward,
    );
    for (const it of same) found.set(it, module);
    isClosed &&=
      (symbol.isClosed || (ofInstances && isPlainConstructor(symbol, module))) &&
      !module.summary.mixedInto.some((it) => it === symbol.name || it === symbol.localName);
    for (const reference of symbol.bases) {
      const base = graph.unwrap(graph.follow(reference, module));
      if (base) found.set(base.symbol!, base.module);
      else isClosed = false;
    }
  }
  return { lineage: [...found].map(([symbol, module]) => ({ module, symbol })), isClosed };
}

/** A function with no `@class` shows by its capital and its methods that it is one. */
function isPlainConstructor({ kind, name, longname }: SymbolSummary, { summary }: Module): boolean {
  return (
    kind === 'function' &&
    /^[A-Z]/.test(name) &&
    membersIn(summary, longname).some(
      (it) => it.owner!.scope === 'instance' && it.kind === 'function',
    )
  );
}
