/**
 * Settles most names by scopes and by text, so that no file is parsed or summarized for them.
 * @module
 */
import type { DocComment } from '../jsdoc.ts';
import { parseLink } from '../jsdoc/link.ts';
import { isGlobal } from '../semantics/names/globals.ts';
import { isDeclared, renamedImport } from '../semantics/names/resolve.ts';
import type { ProjectModules } from './project-modules.ts';

/** Whether a name is surely found or unknown. False only means that it takes a full lookup. */
export function isPlainlyThere(
  written: string,
  from: DocComment,
  around: ProjectModules,
  link: boolean,
): boolean {
  const name = written.endsWith('()') ? written.slice(0, -2) : written;
  if (/^[\w$]+$/.test(name)) {
    if (isGlobal(name) || isDeclared(name, from)) return true;
    if (renamedImport(name, from)) return false;
    return (link && around.ownCodeHas(name)) || around.isDeclaredElsewhere(name);
  }
  // The code would fail if the `geo.Point` that it uses were not there.
  if (/^[\w$]+(?:\.[\w$]+)+$/.test(name)) return around.ownCodeHas(name);

  const { specifier, module, parts = [] } = parseLink(name) ?? {};
  const [first, second] = parts;
  if (second) return false;
  if (specifier !== undefined) {
    const path = around.resolve(specifier);
    return Boolean(path && (!first || around.digestAt(path)?.exported.includes(first.name)));
  }
  return module !== undefined && isInModule(module, first?.name, around);
}

/** JSDoc reaches all that a module declares at its top, exported or not. */
function isInModule(module: string, name: string | undefined, around: ProjectModules): boolean {
  const key = `module:${module}`;
  const isOwn = around.digestAt(around.path)!.declared.includes(key);
  const path = isOwn ? around.path : around.search('declares', key)?.[0];
  const digest = path === undefined ? undefined : around.digestAt(path);
  if (!digest || name === undefined) return digest !== undefined;
  return digest.exported.includes(name) || digest.code.includes(`\nclass ${name} `);
}
