import { resolve } from 'node:path';
import type { Configuration } from '../config/configuration.ts';
import { isWithin, pathFrom } from '../config/globs.ts';
import { changesSince, isSettingsFile, type Changes } from '../project/changes.ts';
import { configFilesOf, differsAsConfig, mayBeNestedConfig } from '../project/config-files.ts';
import { isCode } from '../project/disk-view.ts';
import { GitError, Repository } from '../project/git.ts';
import type { Outcome } from '../project/process-file.ts';
import { SideEffects } from '../project/side-effects.ts';
import { realPathOf } from '../project/repository.ts';
import type { CheckValues } from './check-flags.ts';
import { usageError } from './flags.ts';
import type { Processing } from './process-files.ts';
import { notify } from './terminal.ts';

/** What `--changed` or `--changed-since` narrows a run to. */
interface Changed {
  /** Whether a file is checked in full. */
  readonly includes: (file: string) => boolean;
  /**
   * Gives the problems that the changes have caused in the rest of the files. It fixes none.
   * @param sift Takes problems out of outcomes that are still whole, as a baseline needs them.
   */
  readonly checkOthers: (
    files: readonly string[],
    processing: Processing,
    sift: (outcomes: Outcome[]) => Outcome[],
  ) => Promise<Outcome[]>;
  readonly nothingToCheck: string;
}

/**
 * Call it once the files have been found, as that loads their nested configs.
 * @throws {Failure} If git cannot tell what has changed.
 */
export function prepareChanged(values: CheckValues, configuration: Configuration): Changed {
  const ref = values['changed-since'];
  const configFiles = new Set(configFilesOf(configuration, values.config));
  const isConfig = (path: string): boolean =>
    configFiles.has(path) || mayBeNestedConfig(path, configuration);
  const { root, changes } = askGit(
    ref,
    (path) =>
      isCode(path) || isSettingsFile(path) || isConfig(path) || configuration.extracts(path),
  );
  const config = [...changes.keys()].find(
    (path) => isConfig(path) && differsAsConfig(path, changes.get(path)),
  );
  if (config !== undefined)
    notify(`${pathFrom('.', config)} has changed, so every file is checked`);

  function includes(file: string): boolean {
    if (config !== undefined || changes.has(resolve(file))) return true;
    const real = realPathOf(file);
    // Nothing says that a file outside the repository is as it was.
    return changes.has(real) || !isWithin(root, real);
  }
  return {
    includes,
    async checkOthers(files, { task, processFiles }, sift) {
      if (changes.size === 0) return [];
      const effects = new SideEffects(changes, task.host, configuration);
      const candidates = effects.candidatesAmong(files.filter((it) => !includes(it)));
      return sift(await processFiles(candidates, { mode: 'check' }))
        .map((outcome) => effects.newIn(outcome))
        .filter(({ problems }) => problems.length > 0);
    },
    nothingToCheck:
      ref === undefined
        ? 'no file to check has uncommitted changes; use `--changed-since <ref>` to include commits'
        : `no file to check has changed since the merge base with \`${ref}\``,
  };
}

function askGit(
  ref: string | undefined,
  needsText: (path: string) => boolean,
): { root: string; changes: Changes } {
  try {
    const repository = Repository.around(process.cwd());
    const base = ref === undefined ? repository.commitOf('HEAD') : repository.mergeBaseWith(ref);
    return { root: repository.root, changes: changesSince(repository, base, needsText) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw usageError(`\`--changed${ref === undefined ? '' : '-since'}\`: ${error.message}`);
  }
}
