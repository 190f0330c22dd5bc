import type { Configuration } from '../config/configuration.ts';
import { findFiles } from '../project/find-files.ts';
import { Project, type OnError } from './project.ts';
import type { ApiSymbol, Metadata } from './symbol.ts';
import { symbolsOf } from './symbols.ts';

export function collectMetadata(
  paths: readonly string[],
  configuration: Configuration,
  onError: OnError,
): Metadata {
  const project = new Project(findFiles(paths, configuration), configuration, onError);
  const symbols = project.files.flatMap((path) => {
    const module = project.read(path);
    // The copy has no undefined fields, and no slices that would keep the file's text in memory.
    return module ? (JSON.parse(JSON.stringify(symbolsOf(module))) as ApiSymbol[]) : [];
  });
  return { version: 1, symbols };
}
