import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { Configuration } from '../config/configuration.ts';
import { Workspace } from '../project/workspace.ts';
import type { IndexHost } from '../symbols/host.ts';
import { textOf, type Row } from './row.ts';

/**
 * Runs a test in a project that has only these files. They are written to a temporary folder, so
 * that imports resolve just as they do in the command.
 */
export function inProject(files: NonNullable<Row['files']>, test: (host: IndexHost) => void): void {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-')));
  // The row's own file keeps its name, and so seems to be in the working folder.
  const inside = (path: string): string =>
    path.startsWith(root) ? path : join(root, relative('.', path));
  try {
    for (const [name, code] of Object.entries({ 'package.json': '{}', ...files })) {
      const path = inside(resolve(name));
      if (!path.startsWith(root))
        throw new TypeError(`\`${name}\` in \`files\` is outside the row's project`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, textOf(code));
    }
    const workspace = new Workspace(new Configuration({}), root);
    test({
      moduleAt: (path) => workspace.moduleAt(path),
      digestAt: (path) => workspace.digestAt(path),
      resolve: (request, importer) => workspace.resolve(request, inside(importer)),
      exists: (path, from) => workspace.exists(path, inside(from)),
      search: (from, query) => workspace.search(inside(from), query),
    });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
