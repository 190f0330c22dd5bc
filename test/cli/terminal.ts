/** Options for a sandbox's `run` that make the command take these streams for a terminal. */
export function onTerminal(streams, env = {}, setUp = '') {
  const code = streams.map((name) => `process.${name}.isTTY = true;`).join('') + setUp;
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(code)}`;
  return { env: { NODE_OPTIONS, TERM: 'xterm', ...env } };
}
