#!/usr/bin/env node
// An old Node must get as far as the message, so nothing of ours is imported before the check.
import module from 'node:module';

// `import` would first build all that these modules export, streams included.
const require = module.createRequire(import.meta.url);
const { existsSync } = require('node:fs');
const { fileURLToPath } = require('node:url');

const ROOT = new URL('..', import.meta.url);
const CHUNKS = new URL('dist/chunks.cjs', ROOT);

/** Why the command cannot start, if it cannot. */
function findObstacle() {
  // The parser and other ES modules are loaded with `require`, when they are first needed.
  if (!process.features.require_module) {
    const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
    const flag = /--no-(?:experimental-)?require-module/.exec(flags);
    if (flag) return `\`${flag[0]}\` keeps Node from loading the parser; run Node without it`;
    const { engines } = require('../package.json');
    return `Node ${process.versions.node} cannot \`require\` ES modules; upgrade to Node ${engines.node}`;
  }
  if (!existsSync(CHUNKS)) {
    return `the package is not built; run \`npm install\` in ${fileURLToPath(ROOT)}`;
  }
}

const obstacle = findObstacle();
if (obstacle) {
  console.error(`tagwright: ${obstacle}`);
  process.exitCode = 1;
} else {
  const { loadEntry, readChunksWith } = require(fileURLToPath(CHUNKS));
  const host = { url: CHUNKS.href, require };
  readChunksWith(loadEntry('compile-cache', host).enableCompileCache());
  const { main } = loadEntry('main', host);
  process.exitCode = await main(process.argv.slice(2));
}
