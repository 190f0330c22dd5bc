import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';

const NOBODY = 65534;

/** Runs the action as a user whom permissions bind. Whatever it loads must be loaded already. */
export function withoutPrivilege(project, action) {
  if (process.geteuid() !== 0) return action();
  for (const folder of [project.folder, dirname(project.folder)]) chmodSync(folder, 0o755);
  process.seteuid(NOBODY);
  try {
    return action();
  } finally {
    process.seteuid(0);
  }
}
