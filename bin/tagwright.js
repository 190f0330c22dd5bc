#!/usr/bin/env node
// An old Node must get as far as the message, so nothing of ours is imported before the check.
import { existsSync, readFileSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';

const ROOT = new URL('..', import.meta.url);
const MAIN = new URL('dist/main.js', ROOT);

/** Why the command cannot start, if it cannot. */
function findObstacle() {
  // The parser and other ES modules are loaded with `require`, when they are first needed.
  if (!process.features.require_module) {
    const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
    const flag = /--no-(?:experimental-)?require-module/.exec(flags);
    if (flag) return `\`${flag[0]}\` keeps Node from loading the parser; run Node without it`;
    const { engines } = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
    return `Node ${process.versions.node} cannot \`require\` ES modules; upgrade to Node ${engines.node}`;
  }
  if (!existsSync(MAIN)) {
    return `the package is not built; run \`npm install\` in ${fileURLToPath(ROOT)}`;
  }
}

const obstacle = findObstacle();
if (obstacle) {
  console.error(`tagwright: ${obstacle}`);
  process.exitCode = 1;
} else {
  // From Node 22.1 on, this spares later runs the compiling of our modules.
  module.enableCompileCache?.();
  const { main } = await import(MAIN);
  process.exitCode = await main(process.argv.slice(2));
}
