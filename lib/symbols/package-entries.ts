/**
 * What the project's own package gives to those who import it, beside its source.
 * @module
 */
import type { Module } from './module-graph.ts';
import type { ProjectModules } from './project-modules.ts';

/** The declaration files that the package.json names for a path in the project's own package. */
export function ownTypings(specifier: string, around: ProjectModules): (Module | undefined)[] {
  if (specifier.startsWith('.')) return [];
  return (around.search('typings', specifier) ?? []).map((it) => around.moduleAt(it));
}

/** Whether the package may hand on another's name with `export *`, and so document it as its own. */
export function mayBeReexported(name: string, around: ProjectModules): boolean {
  const [own] = around.search('package', '') ?? [];
  if (own === undefined) return false;
  const entry = around.resolve(own);
  const entries = [...(entry ? around.withTypings(entry) : []), ...ownTypings(own, around)];
  return entries.some((module) =>
    module?.summary.stars.some(({ source }) => {
      if (source.module?.specifier.startsWith('.') !== false) return false;
      const other = around.graph.follow(source, module)?.module;
      return !other || around.graph.exports(other, name) || around.graph.namesOf(other).isOpen;
    }),
  );
}
