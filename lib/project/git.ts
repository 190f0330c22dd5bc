import { spawnSync } from 'node:child_process';
import { repositoryOf } from './repository.ts';

/** Git cannot tell what has changed. The message gives the cause, and what to do. */
export class GitError extends Error {
  override readonly name = 'GitError';
}

/** A hook is run with these set for the outer repository, and they would mislead git in a submodule. */
const OUTER_ONLY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;

/** A git working tree. Nothing here changes its files or its history. */
export class Repository {
  readonly root: string;
  readonly #env: NodeJS.ProcessEnv;

  private constructor(root: string, env: NodeJS.ProcessEnv) {
    this.root = root;
    this.#env = env;
  }

  /** @throws {GitError} If the folder is in no repository, or there is no git. */
  static around(folder: string): Repository {
    // A worktree's hook has `GIT_DIR` set, so git takes whichever folder it runs in for the root.
    const probe = new Repository(repositoryOf(folder) ?? folder, { ...process.env, LC_ALL: 'C' });
    const { status, stdout, stderr } = probe.#spawn(['rev-parse', '--show-toplevel']);
    if (status === 0) return new Repository(String(stdout).replace(/\r?\n$/, ''), probe.#env);
    throw new GitError(
      stderr.includes('not a git repository')
        ? `${folder} is not in a git repository; run \`git init\`, or pass the files to check instead`
        : `git cannot read the repository: ${messageIn(stderr)}`,
    );
  }

  /** A submodule, or another repository inside this one. */
  nested(root: string): Repository {
    const env = Object.entries(this.#env).filter(([name]) => !OUTER_ONLY.test(name));
    return new Repository(root, Object.fromEntries(env));
  }

  /** The id of the commit that a ref names, if there is one. */
  commitOf(ref: string): string | undefined {
    // Git would take it for an option.
    if (ref.startsWith('-')) return undefined;
    const id = this.#answer('rev-parse', '--verify', '--quiet', ref);
    return id && this.#answer('rev-parse', '--verify', '--quiet', `${id}^{commit}`);
  }

  /** @throws {GitError} If the ref is unknown, or shares no commit with HEAD. */
  mergeBaseWith(ref: string): string {
    const [commit, head] = [this.commitOf(ref), this.commitOf('HEAD')];
    const base = commit && head && this.#answer('merge-base', commit, head);
    if (base) return base;

    const isShallow = this.#answer('rev-parse', '--is-shallow-repository') === 'true';
    const deepen =
      'run `git fetch --unshallow`, or in GitHub Actions check out with `fetch-depth: 0`';
    if (!head) throw new GitError('the branch has no commits yet; use `--changed`');
    if (!commit) {
      throw new GitError(
        isShallow
          ? `git cannot find \`${ref}\`, and the clone is shallow; check the name, and ${deepen}`
          : `git cannot find \`${ref}\`; check the name, or fetch it with \`git fetch\``,
      );
    }
    throw new GitError(
      isShallow
        ? `the clone is too shallow to contain the merge base with \`${ref}\`; ${deepen}`
        : `\`${ref}\` and HEAD have no commit in common; pass a branch that this one started from`,
    );
  }

  /** The fields that a command prints under `-z`, which leaves odd file names as they are. */
  list(command: string, ...args: string[]): string[] {
    return String(this.#output([command, '-z', ...args]))
      .split('\0')
      .slice(0, -1);
  }

  /** The contents of blobs, in the order of their ids. */
  contentsOf(ids: readonly string[]): Buffer[] {
    if (ids.length === 0) return [];
    const output = this.#output(['cat-file', '--batch'], `${ids.join('\n')}\n`);
    let end = -1;
    return ids.map((id) => {
      const start = output.indexOf('\n', end + 1) + 1;
      const size = / blob (\d+)\n$/.exec(output.toString('latin1', end + 1, start))?.[1];
      if (!size) throw new GitError(`git cannot find the object ${id}; run \`git fetch\``);
      end = start + Number(size);
      return output.subarray(start, end);
    });
  }

  /** Undefined if the command fails. */
  #answer(...args: string[]): string | undefined {
    const { status, stdout } = this.#spawn(args);
    return status === 0 ? String(stdout).trim() : undefined;
  }

  #output(args: string[], input?: string): Buffer {
    const { status, stdout, stderr } = this.#spawn(args, input);
    if (status !== 0) throw new GitError(`\`git ${args[0]}\` failed: ${messageIn(stderr)}`);
    return stdout;
  }

  #spawn(args: string[], input = ''): { status: number | null; stdout: Buffer; stderr: Buffer } {
    const options = { cwd: this.root, env: this.#env, input, maxBuffer: Infinity };
    const { error, ...result } = spawnSync('git', args, options);
    if (!error) return result;
    throw new GitError(
      (error as NodeJS.ErrnoException).code === 'ENOENT'
        ? 'git is not installed, or not on the PATH; install it, or pass the files to check instead'
        : `cannot run git: ${error.message}`,
    );
  }
}

function messageIn(stderr: Buffer): string {
  return String(stderr)
    .replace(/^fatal: /, '')
    .replace(/\s+/g, ' ')
    .trim();
}
