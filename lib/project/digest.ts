import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';

const require = createRequire(import.meta.url);

/** 128 bits that stand for the parts, taken one after the other. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = (require('node:crypto') as typeof Crypto).createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest().toString('base64url', 0, 16);
}

/** Quicker than a digest, and enough to tell two versions of one file apart. */
export function checksumOf(text: string): string {
  return `${text.length} ${(require('node:zlib') as typeof Zlib).crc32(text)}`;
}
