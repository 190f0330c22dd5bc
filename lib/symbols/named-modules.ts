/**
 * Finds the files that a name such as `module:tower/bell` stands for.
 * @module
 */
import type { Module } from './module-graph.ts';
import type { ProjectModules } from './project-modules.ts';

/** Undefined if the project cannot say, as when the name is another package's. */
export function modulesNamed(name: string, around: ProjectModules): Module[] | undefined {
  const named = [...around.declaring(`module:${name}`)];
  // A compiler may keep the `@module` in the script, and move the types to a declaration file.
  if (named.length > 0) return allInSight(named.flatMap((it) => it && around.withTypings(it.path)));
  // JSDoc names a bare `@module` after its file.
  const isIt = (path: string): boolean =>
    path
      .replaceAll('\\', '/')
      .replace(/(?:\/index)?\.\w+$/, '')
      .endsWith(`/${name}`);
  const bare = around.load(around.search('declares', 'module:')?.filter(isIt), isIt(around.path));
  if (bare?.length !== 0) return bare;
  const family = `module:${name.replace(/\/.*/, '/')}`;
  const isOurs =
    name.includes('/') &&
    (around.search('declares', `${family}*`)?.length ||
      around.digestAt(around.path)!.declared.some((it) => it.startsWith(family)));
  return isOurs ? untagged(name, around) : undefined;
}

/** A file with no `@module`, where the names of the modules beside it say that this one would be. */
function untagged(name: string, around: ProjectModules): Module[] | undefined {
  const cut = name.lastIndexOf('/');
  const key = `module:${name.slice(0, cut)}/`;
  const isSibling = (it: string): boolean => it.startsWith(key) && !it.includes('/', key.length);
  const path = [around.path, ...(around.search('declares', `${key}*`) ?? [])]
    .filter((it) => around.digestAt(it)?.declared.some(isSibling))
    .map((it) => around.resolve(`.${name.slice(cut)}`, it))
    .find((it) => typeof it === 'string');
  if (!path || around.digestAt(path)?.declared.some((it) => it.startsWith('module:'))) return [];
  return allInSight(around.withTypings(path));
}

function allInSight(modules: (Module | undefined)[]): Module[] | undefined {
  return modules.every((it) => it !== undefined) ? modules : undefined;
}
