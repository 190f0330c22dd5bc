import { isDeepStrictEqual } from 'node:util';
import type { Config, Override, RuleConfig } from '../config.ts';
import { migratedPreset } from './presets.ts';
import { resolveBlocks, type Findings, type Wanted } from './resolve-blocks.ts';
import { apply, differs, shortestStep, type State, type Step } from './shortest.ts';
import type { FileFilter, SourceConfig } from './source-config.ts';
import { areDisjoint } from './source-globs.ts';

/** The files that pass some filters, and what our config says of them. */
interface Region {
  readonly filters: readonly FileFilter[];
  readonly step: Step;
  readonly ignoreComments?: Config['ignoreComments'];
}

/**
 * Writes another tool's config as one of ours.
 *
 * One of our values may come of an option in one block and a setting in another. So the blocks are
 * not translated one by one. Each set of files gets what is different for it, and where two sets
 * overlap and that is not enough, so does their overlap.
 */
export function toConfig(source: SourceConfig, findings: Findings): Config {
  const blocks = source.blocks
    .filter(({ filters }) => filters.every(({ files }) => files.length > 0))
    .map((block) => ({ ...block, filters: joined([], block.filters) }));
  const wantedFor = (filters: readonly FileFilter[]): Wanted =>
    resolveBlocks(
      blocks.filter((block) => implies(filters, block.filters)),
      findings,
    );
  const regions: Region[] = [];

  function regionFor(filters: readonly FileFilter[], restated?: readonly string[]): Region {
    const earlier = regions.filter((region) => implies(filters, region.filters));
    const state = earlier.map(({ step }) => step).reduce<State>(apply, {});
    const wanted = wantedFor(filters);
    const region = { filters, step: shortestStep(state, wanted.rules, restated) };
    const isEnough = ignoresAsWanted([...earlier, region], wanted);
    return { ...region, ignoreComments: isEnough ? undefined : wanted.ignoreComments };
  }

  for (const filters of [[], ...blocks.map((block) => block.filters)]) {
    if (regions.some((region) => areSame(region.filters, filters))) continue;
    const overlaps = regions
      .filter((region) => !implies(filters, region.filters) && mayOverlap(region.filters, filters))
      .map((region) => ({ region, filters: joined(region.filters, filters) }));
    // A line that takes back what an earlier override said is shorter than one more override.
    const own = wantedFor(filters).rules;
    const restated = overlaps.flatMap(({ region, filters: both }) => {
      const [said, { rules }] = [apply({}, region.step), wantedFor(both)];
      return Object.keys(said).filter(
        (it) => differs(said[it], own[it]) && !differs(rules[it], own[it]),
      );
    });
    regions.push(regionFor(filters, restated));
    for (const overlap of overlaps) {
      const region = regionFor(overlap.filters);
      if (!isEmpty(region)) regions.push(region);
    }
  }

  const [all, ...others] = regions;
  const overrides = others.filter((region) => !isEmpty(region)).map(toOverride);
  // Of two equal patterns the last one stays, because it overrides a negation between them.
  const excludeFiles = source.excludeFiles.filter((it, at, list) => list.lastIndexOf(it) === at);
  return {
    ...rulesOf(all!),
    ...(excludeFiles.length > 0 && { excludeFiles }),
    ...(overrides.length > 0 && { overrides }),
  };
}

function ignoresAsWanted(regions: readonly Region[], { rules, ignoreComments }: Wanted): boolean {
  const said = regions.flatMap((region) => [
    ...region.step.presets.map((name) => migratedPreset(name)!.config.ignoreComments),
    region.ignoreComments,
  ]);
  const [held, wanted] = [said.findLast(Boolean) ?? {}, ignoreComments].map((it) => ({
    ...it,
    except: it.except?.filter((name) => name in rules) ?? [],
  }));
  return Object.keys(rules).length === 0 || isDeepStrictEqual(held, wanted);
}

/** Both lists, less the filters that are there twice or that pass every file. */
function joined(first: readonly FileFilter[], second: readonly FileFilter[]): FileFilter[] {
  const passesAll = ({ files, excludedFiles }: FileFilter): boolean =>
    !excludedFiles && /^\*\*(?:\/\*)?$/.test(files.at(-1)!);
  return second.reduce(
    (all, it) => (passesAll(it) || implies(all, [it]) ? all : [...all, it]),
    [...first],
  );
}

function implies(filters: readonly FileFilter[], others: readonly FileFilter[]): boolean {
  return others.every((other) => filters.some((it) => isDeepStrictEqual(it, other)));
}

function areSame(first: readonly FileFilter[], second: readonly FileFilter[]): boolean {
  return implies(first, second) && implies(second, first);
}

function mayOverlap(first: readonly FileFilter[], second: readonly FileFilter[]): boolean {
  return !first.some((a) => second.some((b) => areDisjoint(a, b)));
}

function isEmpty(region: Region): boolean {
  return Object.keys(rulesOf(region)).length === 0;
}

function rulesOf({ step: { presets, rules }, ignoreComments }: Region): RuleConfig {
  return {
    ...(presets.length > 0 && { preset: presets.length === 1 ? presets[0] : presets }),
    ...(Object.keys(rules).length > 0 && { rules }),
    ...(ignoreComments && { ignoreComments }),
  };
}

/** An override inside another applies to the files that pass both. */
function toOverride(region: Region): Override {
  const [filter, ...filters] = region.filters;
  const inner =
    filters.length > 0 ? { overrides: [toOverride({ ...region, filters })] } : rulesOf(region);
  return { ...filter!, ...inner };
}
