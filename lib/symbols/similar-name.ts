import type { DocComment } from '../jsdoc.ts';
import { globalsLike, isBasicType, isGlobal } from '../semantics/names/globals.ts';
import { namesLike } from '../semantics/names/resolve.ts';
import type { ProjectModules } from './project-modules.ts';

/** The real name that a missing one is a typo of: in scope, in the project, or else global. */
export function similarName(
  name: string,
  from: DocComment,
  around: ProjectModules,
  { link, isOwner }: { link: boolean; isOwner: boolean },
): string | undefined {
  // The `url` of `url.Parts` is a module, and no typo of the class `URL`.
  const isModuleFor = (it: string): boolean =>
    isOwner && !link && /^[A-Z]/.test(it) && /^[a-z]/.test(name);
  const fits = (it: string): boolean =>
    !isModuleFor(it) && (link ? mayBeLinkTo : mayBeTypeFor)(name, it);
  return (
    namesLike(name, from).find(fits) ??
    around.search('similar', name)?.find(fits) ??
    globalsLike(name).find(fits)
  );
}

/** `Wall` is no typo of `well`: with another initial, it has no room for a second mistake. */
function mayBeLinkTo(name: string, real: string): boolean {
  return name[0] === real[0] || name.toLowerCase() === real.toLowerCase();
}

/** `{Token}` is no typo of the variable `token` or the constant `TOKENS`, nor `{ctx}` of `ctx2`. */
function mayBeTypeFor(name: string, real: string): boolean {
  if (/^[A-Z]/.test(real)) return /[a-z]/.test(real) || !/[a-z]/.test(name) || isGlobal(real);
  return /^[a-z]/.test(name) && isBasicType(real);
}
