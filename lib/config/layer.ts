import { ConfigError } from './config-error.ts';
import type { Config, Override } from './config.ts';

/** A config, a preset under it, or an override in either. */
export interface Layer {
  readonly config: Config;
  /** What a message calls it: its file, or the preset's name. */
  readonly source: string;
  /** Whether it is a built-in preset, or a plugin's. */
  readonly isPreset?: boolean;
  /** Where in that file it stands, such as `overrides[0].`. */
  readonly prefix?: string;
  /** Where the modules that it names are looked for. */
  readonly folder: string;
  /** It applies to the files that match all of these. */
  readonly only?: readonly Pick<Override, 'files' | 'excludedFiles'>[];
  /** Files to skip, in the syntax of `.gitignore`. */
  readonly ignorePatterns?: readonly string[];
}

/**
 * @param layer A config that another builds on.
 * @param outer Those that have led to it.
 */
export function checkCycle({ source }: Layer, outer: readonly Layer[]): void {
  if (outer.some((it) => it.source === source)) {
    throw new ConfigError(outer.at(-1)!.source, `\`${source}\` leads back to itself`);
  }
}
