import { addTo, groupBy } from '../source/group-by.ts';
import { memo } from '../source/memo.ts';
import { ANONYMOUS } from './namepath.ts';
import type { Summary, SymbolSummary } from './summary.ts';

const byOwnerIn = memo((summary: Summary<unknown>) =>
  groupBy(summary.symbols, ({ owner }) =>
    owner?.isModule || owner?.scope === 'inner' ? undefined : owner?.longname,
  ),
);
const byNameIn = memo((summary: Summary<unknown>) => {
  const byName = groupBy(summary.symbols, ({ name }) => name);
  for (const symbol of summary.symbols)
    if (symbol.localName) addTo(byName, symbol.localName, symbol);
  return byName;
});

/** The static and instance members that a file gives the symbol of this long name. */
export function membersIn<View>(summary: Summary<View>, longname: string): SymbolSummary<View>[] {
  return (byOwnerIn(summary).get(longname) ?? []) as SymbolSummary<View>[];
}

export function symbolsNamed<View>(summary: Summary<View>, name: string): SymbolSummary<View>[] {
  return (byNameIn(summary).get(name) ?? []) as SymbolSummary<View>[];
}

/** Whether it belongs to its file, and to no class, object or function there. */
export function isTopLevel({ owner }: SymbolSummary<unknown>): boolean {
  return (
    !owner ||
    owner.isModule === true ||
    owner.longname === ANONYMOUS ||
    owner.longname === 'module.exports'
  );
}
