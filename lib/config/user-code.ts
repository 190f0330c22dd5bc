import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { OWN_CODE } from '../engine/error-origin.ts';
import { textOf } from './disk.ts';
import { isFile } from './find.ts';
import { IMPORT } from './module-fault.ts';
import { loadedModules, resolveForImport, resolveModule } from './modules.ts';

const require = createRequire(import.meta.url);

const CODE = /\.[cm]?[jt]s$/;
/** The folder of the innermost installed package that a path is in. */
const INSTALLED = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
/** A file that a module reads from beside itself, such as a list of words. */
const DATA = /(?:\bnew URL\(|(?:\b__|\.meta\.)dirname\s*[,+])((?:\s*['"`][^'"`\n]+['"`],?)+)/g;

/**
 * Lists the files that users' configs, rules and plugins are made of, sorted. Node does not tell
 * what an ES module has imported, and a rule may load a module only when it runs, so the sources
 * are searched. An installed package that they import is known by its entry and its package.json.
 */
export function filesOfUserCode(): string[] {
  // No search would find a module whose name is computed.
  const required = Object.keys(require.cache).filter(
    (path) => !INSTALLED.test(path) && !path.startsWith(OWN_CODE),
  );
  const modules = new Set([...loadedModules, ...required]);
  const others = new Set<string>();

  for (const path of modules) {
    const home = INSTALLED.exec(path)?.[0];
    if (home) others.add(join(home, 'package.json'));
    const source = CODE.test(path) ? textOf(path) : '';
    for (const data of dataNamedIn(source, dirname(path))) others.add(data);
    for (const imported of importsIn(source, path)) {
      const folder = INSTALLED.exec(imported)?.[0];
      if (!folder || folder === home) modules.add(imported);
      else others.add(imported).add(join(folder, 'package.json'));
    }
    for (const { filename } of require.cache[path]?.children ?? []) {
      if (home && filename.startsWith(home)) modules.add(filename);
    }
  }
  return [...new Set([...modules, ...others])].sort();
}

function importsIn(source: string, path: string): string[] {
  const specifiers = new Set(Array.from(source.matchAll(IMPORT), (match) => match[2]!));
  return [...specifiers].flatMap((specifier) => {
    if (isBuiltin(specifier) || /^tagwright(?:\/|$)/.test(specifier)) return [];
    const forRequire = resolveModule([specifier], dirname(path));
    // A package may have one file for `require` and another for `import`.
    const forImport = specifier.startsWith('.') ? undefined : resolveForImport(specifier, path);
    return [forRequire ?? [], forImport ?? []].flat();
  });
}

function dataNamedIn(source: string, folder: string): string[] {
  return Array.from(source.matchAll(DATA), ([, list]) => {
    const segments = list!.split(/['"`]/).filter((_, index) => index % 2 === 1);
    return join(folder, ...segments);
  }).filter(isFile);
}
