// Becomes `dist/chunks.cjs`, through which every entry point gets its code. Each chunk exports a
// function that runs it. So chunks that load late still join the others, even if a test runner has
// emptied its module cache meanwhile.
'use strict';

/** By file name. The build fills it with plain `require` calls, which a user's bundler can follow. */
const FILES = {};

const loaded = new Map();
let host;
let readChunk = () => undefined;

/** The `require` of a chunk. */
function load(id) {
  if (!Object.hasOwn(FILES, id)) return host.require(id);
  if (!loaded.has(id)) {
    const exports = {};
    (readChunk(id) ?? FILES[id]())(exports, load, host.url);
    loaded.set(id, exports);
  }
  return loaded.get(id);
}

/**
 * Gives the exports of an entry point.
 * @param {string} name Its name in `dist/`.
 * @param {{ url: string, require: Function }} from Those of any module in `dist/`. The chunks take
 *   them for their own, as a user's bundler may leave them none.
 */
exports.loadEntry = (name, from) => {
  host ??= from;
  return load(`./${name}.cjs`);
};

/** @param {(id: string) => Function | undefined} read Gives a chunk's function, or leaves that to Node. */
exports.readChunksWith = (read) => {
  readChunk = read;
};
