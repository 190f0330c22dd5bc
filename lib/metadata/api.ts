/**
 * The public face of this folder. The rest of it is loaded on first use.
 * @module
 */
import type { Config } from '../config/config.ts';
import { Configuration } from '../config/configuration.ts';
import { findFiles } from '../project/find-files.ts';
import type { Coverage } from './coverage-report.ts';
import type { FileError } from './file-error.ts';
import type { Metadata } from './symbol.ts';

export interface MetadataOptions {
  /** Gives `excludeFiles`, `fileExtensions` and `parser`. None is looked for: see `loadConfig`. */
  config?: Config;
  /** Hears of each file that cannot be read, and the run goes on. Without it, the first rejects. */
  onError?: (error: FileError) => void;
}

export interface CoverageOptions extends MetadataOptions {
  /** Count only what these files export. */
  entry?: string | readonly string[];
  /** Hears of what the command prints as a notice, such as a re-export that is not counted. */
  onNotice?: (notice: string) => void;
}

/** Gives what `tagwright export` prints as JSON, for files, folders and globs. */
export async function exportMetadata(
  paths: string | readonly string[],
  { config = {}, onError = reject }: MetadataOptions = {},
): Promise<Metadata> {
  const { collectMetadata } = await import('./export.ts');
  const configuration = new Configuration(config);
  return collectMetadata(findFiles([paths].flat(), configuration), configuration, onError);
}

/** Gives what `tagwright coverage` prints as JSON, for files, folders and globs. */
export async function measureCoverage(
  paths: string | readonly string[],
  { entry = [], config = {}, onError = reject, onNotice }: CoverageOptions = {},
): Promise<Coverage> {
  const { collectCoverage } = await import('./coverage.ts');
  const { report, notices } = collectCoverage(
    [paths].flat(),
    [entry].flat(),
    new Configuration(config),
    onError,
  );
  for (const notice of notices) onNotice?.(notice);
  return report;
}

function reject(error: FileError): never {
  throw error;
}
