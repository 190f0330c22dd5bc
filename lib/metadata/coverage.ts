import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { findFiles, NoInputError } from '../project/find-files.ts';
import { groupBy } from '../source/group-by.ts';
import { ModuleGraph } from '../symbols/module-graph.ts';
import { CoverageModules, ignoreError } from './coverage-modules.ts';
import type { Coverage, EntryExport, FileCoverage, Share } from './coverage-report.ts';
import { FileSet, type OnError } from './file-set.ts';
import { exportsFrom } from './exported-names.ts';
import { foundAt, mayBeInherited, Surface, type Found } from './public-api.ts';

type Item = Required<Omit<EntryExport, 'entry'>>;

interface Result {
  readonly report: Coverage;
  /** What the figures do not show. None of it is an error. */
  readonly notices: readonly string[];
  /** Whether a re-export leads to no file, so that the total may be too low. */
  readonly hasUnresolved: boolean;
}

/** Counts all that the files define, or with entry files, what those export. */
export function collectCoverage(
  paths: readonly string[],
  entries: readonly string[],
  configuration: Configuration,
  onError: OnError,
): Result {
  const skipped: string[] = [];
  const files = findFiles(paths, configuration, (notice) => skipped.push(notice));
  const entryFiles = entries.flatMap((entry) => findEntry(entry, configuration));
  const set = new FileSet([...files, ...entryFiles], configuration, onError);
  const { report, notices, hasUnresolved } =
    entries.length > 0
      ? ofEntries(set, entryFiles)
      : { report: ofFiles(set), notices: [], hasUnresolved: false };
  // The copy has no undefined fields.
  return {
    report: JSON.parse(JSON.stringify(report)) as Coverage,
    notices: [...skipped, ...notices],
    hasUnresolved,
  };
}

/** An entry file is read even if the config excludes it, as it may well hold only re-exports. */
function findEntry(entry: string, configuration: Configuration): string[] {
  const stats = existsSync(entry) ? statSync(entry) : undefined;
  if (stats?.isDirectory())
    throw new NoInputError(`${entry}: an entry must be a file, not a directory`);
  return stats ? [entry] : findFiles([entry], configuration);
}

function ofFiles(files: FileSet): Coverage {
  // Other files are read only for base classes. If they are among the paths, their turn comes.
  const modules = new CoverageModules(files, ignoreError);
  const graph = new ModuleGraph(modules);
  const items = files.names.flatMap((name) => {
    const module = modules.read(resolve(name), files.onError);
    return (module?.summary.symbols ?? [])
      .flatMap((symbol) => foundAt({ module: module!, symbol }) ?? [])
      .filter(({ symbol: { view } }) => view.counts && !view.isIgnored)
      .filter((found) => !mayBeInherited(found, graph))
      .map((found) => itemOf(found, found.symbol.view.hasComment));
  });
  return summarise(items);
}

function ofEntries(files: FileSet, entryFiles: string[]): Result {
  const notices = new Set<string>();
  const modules = new CoverageModules(files, files.onError, (notice) => notices.add(notice));
  const graph = new ModuleGraph(modules);
  const entries = [...new Set(entryFiles.map((file) => pathFrom('.', file)))].sort();
  const exports = entries.flatMap((entry) => {
    const module = modules.read(realpathSync(entry));
    const all = module ? exportsFrom(module, graph) : [];
    return all.map((it) => ({ entry, ...it }));
  });
  // Only re-exports have been followed so far. A base class may well be a dependency's.
  const skipped = [...modules.skipped.values()];
  for (const { message } of skipped) notices.add(message);
  const hasUnresolved = skipped.some((it) => it.isUnresolved);

  const surface = new Surface(graph);
  for (const { found, commented } of exports) if (found) surface.add(found, commented);
  const item = (found: Found): Item => itemOf(found, surface.isDocumented(found));

  // Paths that name only the entry files cannot be meant to shut out what those re-export.
  const narrows = files.names.length > entries.length;
  const within = new Set(files.names.map((file) => realpathSync(file)));
  const counted = surface.all.filter(
    ({ module: { path } }) =>
      (!narrows || within.has(path)) && !files.configuration.isExcluded(path),
  );
  const copies = counted.filter((it) => isCopy(it) && !surface.isDocumented(it));
  if (copies.length > 0) notices.add(explainCopies(copies));
  const report = {
    ...summarise(counted.map(item)),
    exports: exports.map(({ entry, name, found }) => {
      const { longname, kind, file, line, documented } = found
        ? item(found)
        : ({} as Partial<Item>);
      return { entry, name, longname, kind, file, line, documented };
    }),
  };
  return { report, notices: [...notices], hasUnresolved };
}

/** As in `export const a = imported.a`, which looks like a re-export. */
function isCopy({ symbol: { name, view } }: Found): boolean {
  return view.isVariable && view.value?.module !== undefined && view.value.path.at(-1) === name;
}

function explainCopies(copies: Found[]): string {
  const { file, line, name } = itemOf(copies[0]!, false);
  const others = copies.length > 1 ? ` (and ${copies.length - 1} more)` : '';
  return `${file}:${line}: \`${name}\`${others} copies an import, but not its doc comment; add one, or write \`export { ${name} } from\``;
}

function itemOf(
  { module, symbol: { name, longname, kind, line } }: Found,
  documented: boolean,
): Item {
  return { name, longname, kind, file: pathFrom('.', module.path), line, documented };
}

function summarise(items: Item[]): Coverage {
  const files = [...groupBy(items, ({ file }) => file)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, all]): FileCoverage => {
      const symbols = groupBy(
        all.sort((a, b) => a.line - b.line),
        ({ longname }) => longname,
      );
      const missing = [...symbols.values()]
        .filter((same) => !same.some(({ documented }) => documented))
        .map(([first]) => ({
          name: first!.name,
          longname: first!.longname,
          kind: first!.kind,
          line: first!.line,
        }));
      return { file, ...shareOf(symbols.size - missing.length, symbols.size), missing };
    });
  const sum = (field: keyof Share): number => files.reduce((total, it) => total + it[field], 0);
  return { version: 1, ...shareOf(sum('documented'), sum('total')), files };
}

function shareOf(documented: number, total: number): Share {
  return { documented, total, percent: total ? Math.floor((1e4 * documented) / total) / 100 : 100 };
}
