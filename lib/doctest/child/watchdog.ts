import { Worker } from 'node:worker_threads';

/** In bytes. Buffers lie outside the heap, and so outside its limit. */
const MEMORY_LIMIT = 1536 * 1024 * 1024;
const INTERVAL = 100;

/**
 * Ends this process when its parent has gone, or when it takes too much memory. That needs a
 * thread, as an example in a loop leaves the main one deaf.
 */
export function startWatchdog(): void {
  const code = `setInterval(() => {
    try {
      process.kill(${process.ppid}, 0);
      if (process.ppid === ${process.ppid} && process.memoryUsage.rss() < ${MEMORY_LIMIT}) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, ${INTERVAL});`;
  new Worker(code, { eval: true, execArgv: [] }).unref();
}
