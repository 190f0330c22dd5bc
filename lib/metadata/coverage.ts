import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Configuration } from '../config/configuration.ts';
import { pathFrom } from '../config/globs.ts';
import { findFiles, NoInputError } from '../project/find-files.ts';
import { countedIn, type Found } from './census.ts';
import type { Coverage, EntryExport, FileCoverage, Share } from './coverage-report.ts';
import { groupBy } from './group-by.ts';
import { hasComment, isIgnored } from './has-comment.ts';
import { ModuleGraph } from './module-graph.ts';
import { Project, type OnError } from './project.ts';
import { exportsFrom, Surface, type Exported } from './public-api.ts';

type Item = Required<Omit<EntryExport, 'entry'>>;

/** Counts all that the files define, or with entry files, what those export. */
export function collectCoverage(
  paths: readonly string[],
  entries: readonly string[],
  configuration: Configuration,
  onError: OnError,
): Coverage {
  const files = findFiles(paths, configuration);
  const entryFiles = entries.flatMap((entry) => findEntry(entry, configuration));
  const project = new Project([...files, ...entryFiles], configuration, onError);
  const report = entries.length > 0 ? ofEntries(project, entryFiles) : ofFiles(project);
  // The copy has no undefined fields.
  return JSON.parse(JSON.stringify(report)) as Coverage;
}

/** An entry file is read even if the config excludes it, as it may well hold only re-exports. */
function findEntry(entry: string, configuration: Configuration): string[] {
  const stats = existsSync(entry) ? statSync(entry) : undefined;
  if (stats?.isDirectory()) throw new NoInputError(`${entry}: an entry is a file, not a folder`);
  return stats ? [entry] : findFiles([entry], configuration);
}

function ofFiles(project: Project): Coverage {
  // Other files are read only for base classes. If they are among the paths, their turn comes.
  const graph = new ModuleGraph(project, () => {});
  const items = project.collect((module) =>
    countedIn(module, graph)
      .map((definition) => ({ module, definition }))
      .filter((found) => !isIgnored(found))
      .map((found) => itemOf(found, hasComment(found))),
  );
  return summarise(items);
}

function ofEntries(project: Project, entryFiles: string[]): Coverage {
  const graph = new ModuleGraph(project, project.onError);
  const entries = [...new Set(entryFiles.map((file) => pathFrom('.', file)))].sort();
  const surface = new Surface(graph);
  const exportsOf = (entry: string): (Exported & { entry: string })[] => {
    const module = graph.load(entry);
    const all = module ? exportsFrom(module, graph) : [];
    for (const { found, commented } of all) if (found) surface.add(found, commented);
    return all.map((it) => ({ entry, ...it }));
  };
  const exports = entries.flatMap((entry) => project.attempt(entry, () => exportsOf(entry)) ?? []);
  const item = (found: Found): Item => itemOf(found, surface.isDocumented(found));

  // Paths that name only the entry files cannot be meant to shut out what those re-export.
  const narrows = project.files.length > entries.length;
  const within = new Set(project.files.map((file) => realpathSync(file)));
  const counted = surface.all.filter(
    ({ module: { path } }) =>
      (!narrows || within.has(path)) && !project.configuration.isExcluded(path),
  );
  return {
    ...summarise(counted.map(item)),
    exports: exports.map(({ entry, name, found }) => {
      const { longname, kind, file, line, documented } = found
        ? item(found)
        : ({} as Partial<Item>);
      return { entry, name, longname, kind, file, line, documented };
    }),
  };
}

function itemOf({ module, definition }: Found, documented: boolean): Item {
  const { name, longname } = module.naming.placeOf(definition);
  const { line } = module.outline.file.lines.locate(definition.key.start);
  const kind = module.outline.kindOf(definition);
  return { name, longname, kind, file: module.name, line, documented };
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
        .filter((namesakes) => !namesakes.some(({ documented }) => documented))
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
