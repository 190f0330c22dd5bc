import type { Configuration } from '../config/configuration.ts';
import { Project, type OnError } from './project.ts';
import type { Metadata } from './symbol.ts';
import { symbolsOf } from './symbols.ts';

export function collectMetadata(
  files: readonly string[],
  configuration: Configuration,
  onError: OnError,
): Metadata {
  return { version: 1, symbols: new Project(files, configuration, onError).collect(symbolsOf) };
}
