import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { digestOf } from './digest.ts';
import { statOf } from './stat.ts';

const SIGNATURE = 'tagwright cache ';
const CODE = /\.[cm]?[jt]sx?$/i;

/**
 * Where a cache is kept: a line with a checksum, and a line of JSON. The checksum covers the
 * fingerprint too, so one comparison finds a cache that is damaged or is for another config.
 */
export class CacheFile {
  readonly path: string;
  readonly #fingerprint: string;

  /**
   * @param location A file, or a folder, which may hold the caches of several projects.
   * @param fingerprint What the content holds good for.
   */
  constructor(location: string, fingerprint: string) {
    const isFolder = /[\\/]$/.test(location) || statOf(location)?.isDirectory();
    const name = `tagwright-${digestOf(process.cwd())}.cache`;
    this.path = isFolder ? join(location, name) : location;
    this.#fingerprint = fingerprint;
  }

  /** Gives undefined unless the file is just what `write` made of it under this fingerprint. */
  read(): unknown {
    try {
      if (!fs.statSync(this.path).isFile()) return undefined;
      const bytes = fs.readFileSync(this.path);
      const body = bytes.subarray(bytes.indexOf('\n') + 1);
      const header = bytes.toString('utf8', 0, bytes.length - body.length);
      return header === this.#headerFor(body) ? JSON.parse(body.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Atomic, so of two runs at once the later wins, and neither sees half a file.
   * @throws {Error} If the file cannot be written, or holds something else.
   */
  write(content: unknown): void {
    if (this.#holdsSomethingElse()) throw new Error('the file exists and is not a cache');
    const body = `${JSON.stringify(content)}\n`;
    const draft = `${this.path}.${Math.random().toString(36).slice(2)}.tmp`;
    fs.mkdirSync(dirname(this.path), { recursive: true });
    try {
      fs.writeFileSync(draft, this.#headerFor(body) + body, { flag: 'wx' });
      fs.renameSync(draft, this.path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }

  #headerFor(body: string | Buffer): string {
    return `${SIGNATURE}${digestOf(this.#fingerprint, body)}\n`;
  }

  /** A slip such as `--cache-location *.js` must not cost a file. A damaged cache is told by name. */
  #holdsSomethingElse(): boolean {
    const stats = statOf(this.path);
    if (!stats?.isFile()) return stats !== undefined;
    if (/cache/i.test(basename(this.path)) && !CODE.test(this.path)) return false;
    return !SIGNATURE.startsWith(fs.readFileSync(this.path).toString('utf8', 0, SIGNATURE.length));
  }
}
