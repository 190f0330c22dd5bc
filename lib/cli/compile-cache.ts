/**
 * Spares later runs the compiling of our code, which is a quarter of a short run. Node does that
 * itself from 22.1 on. For Node 20, the compiled chunks are kept in `dist/.cache`.
 * @module
 */
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';
import type * as Zlib from 'node:zlib';

const require = createRequire(import.meta.url);

const CHECKSUM_SIZE = 4;

/** A script of `node:vm` cannot do that. */
const IMPORTS_LATER = /[=(] ?await import\(/;

/** @returns Gives what a chunk exports, or undefined to leave the chunk to Node. */
export function enableCompileCache(): (id: string) => unknown {
  const enable = Reflect.get(Module, 'enableCompileCache') as (() => void) | undefined;
  enable?.();
  return enable || process.env.NODE_DISABLE_COMPILE_CACHE ? () => undefined : readChunk;
}

function readChunk(id: string): unknown {
  const filename = fileURLToPath(new URL(id, import.meta.url));
  const source = fs.readFileSync(filename, 'utf8');
  if (IMPORTS_LATER.test(source)) return undefined;
  return scriptFor(source.replace(/^module\.exports = /, ''), filename).runInThisContext();
}

function scriptFor(code: string, filename: string): Vm.Script {
  const { Script } = require('node:vm') as typeof Vm;
  const { setFlagsFromString } = require('node:v8') as typeof V8;
  // V8 compares only the length of the code, and keeps the path that it was compiled under.
  const name = `${basename(filename)}-${crc32(engineId() + filename + code)}`;
  const path = join(dirname(filename), '.cache', name);
  const cachedData = read(path);
  if (cachedData || !canWrite(dirname(path))) return new Script(code, { filename, cachedData });

  // Later runs may call other functions than this one, so all are compiled.
  setFlagsFromString('--no-lazy');
  const script = new Script(code, { filename });
  setFlagsFromString('--lazy');
  write(path, script.createCachedData());
  return script;
}

/** V8 checks only its version, and crashes on the data of another build of that version. */
function engineId(): string {
  const { cachedDataVersionTag } = require('node:v8') as typeof V8;
  const binary = fs.statSync(process.execPath, { throwIfNoEntry: false });
  return [
    process.version,
    process.execPath,
    binary?.size,
    binary?.mtimeMs,
    cachedDataVersionTag(),
  ].join();
}

function crc32(data: string | Buffer): number {
  return (require('node:zlib') as typeof Zlib).crc32(data);
}

/** Undefined if the file is missing or damaged. V8 would crash on damaged data. */
function read(path: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(path);
    const data = bytes.subarray(0, -CHECKSUM_SIZE);
    return bytes.readUInt32BE(data.length) === crc32(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function canWrite(folder: string): boolean {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** A run that reads the file meanwhile finds the checksum wrong, and compiles for itself. */
function write(path: string, data: Buffer): void {
  const checksum = Buffer.alloc(CHECKSUM_SIZE);
  checksum.writeUInt32BE(crc32(data));
  try {
    fs.writeFileSync(path, Buffer.concat([data, checksum]));
  } catch {
    // The next run is only slower.
  }
}
