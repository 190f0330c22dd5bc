import type { Configuration } from '../config/configuration.ts';
import type { FileSymbols } from '../symbols/file-symbols.ts';
import { FileSet, type OnError } from './file-set.ts';
import type { ApiSymbol, Metadata } from './symbol.ts';
import { symbolsOf } from './symbols.ts';

export function collectMetadata(
  files: readonly string[],
  configuration: Configuration,
  onError: OnError,
): Metadata {
  const set = new FileSet(files, configuration, onError);
  // The copy has no undefined fields, and no slices that would keep a file's text in memory.
  const copyOf = (file: FileSymbols): ApiSymbol[] =>
    JSON.parse(JSON.stringify(symbolsOf(file))) as ApiSymbol[];
  return { version: 1, symbols: set.names.flatMap((name) => set.read(name, copyOf) ?? []) };
}
