/**
 * Another tool's config, in one form for all of them.
 * @module
 */
import type { Override } from '../config.ts';

/** Globs in our own syntax, relative to the config that is being written. */
export interface FileFilter extends Pick<Override, 'files' | 'excludedFiles'> {
  readonly files: readonly string[];
  readonly excludedFiles?: readonly string[];
}

/** Rules and settings for the files that pass all its filters. Later blocks win, as in ESLint. */
export interface Block {
  readonly filters: readonly FileFilter[];
  /** Whether earlier blocks count for nothing here, as under an `.eslintrc` with `root`. */
  readonly isRoot?: boolean;
  /** In ESLint's form. Those of the plugin have the prefix `jsdoc/`. */
  readonly rules?: Readonly<Record<string, unknown>>;
  /** What is under `settings.jsdoc`. */
  readonly settings?: unknown;
  readonly globals?: unknown;
}

export interface SourceConfig {
  readonly blocks: readonly Block[];
  readonly excludeFiles: readonly string[];
}

/** What does not carry over, each with the reason. */
export type Losses = Map<string, string>;
