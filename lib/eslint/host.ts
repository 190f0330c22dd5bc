import { Configuration } from '../config/configuration.ts';
import { loadConfig } from '../config/find.ts';
import { Workspace } from '../project/workspace.ts';
import type { IndexHost } from '../symbols/host.ts';
import type { RuleContext } from './api.ts';

/** By working folder. They last as long as the process, which in an editor is all day. */
const workspaces = new Map<string, Workspace>();

/** The files around one that ESLint is checking. Nothing is read until a rule asks. */
export function hostFor({ cwd = process.cwd(), filename }: RuleContext): IndexHost {
  let workspace: Workspace | undefined;
  function open(): Workspace {
    if (workspace) return workspace;
    workspace = workspaces.get(cwd) ?? new Workspace(configurationIn(cwd), cwd);
    workspaces.set(cwd, workspace);
    workspace.refresh(filename);
    return workspace;
  }
  return {
    moduleAt: (path) => open().moduleAt(path),
    digestAt: (path) => open().digestAt(path),
    resolve: (request, importer) => open().resolve(request, importer),
    exists: (relative, from) => open().exists(relative, from),
    search: (from, query) => open().search(from, query),
  };
}

/** A config of our own says which files are the project's, so that the command gives the same answers. */
function configurationIn(cwd: string): Configuration {
  return new Configuration(loadConfig(undefined, cwd) ?? {}, {
    adjust: ({ excludeFiles, extract, nestedConfigs, configPath }) => ({
      excludeFiles,
      extract,
      nestedConfigs,
      configPath,
    }),
  });
}
