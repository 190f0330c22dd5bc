/**
 * What a worker thread runs.
 * @module
 */
import { serve } from '../project/threads.ts';
import { configurationFor } from './check-flags.ts';
import { taskFrom, type Recipe } from './process-files.ts';

serve((recipe: Recipe) =>
  taskFrom(
    recipe,
    silently(() => configurationFor(recipe.values)),
  ),
);

/** What a config or a plugin prints as it loads, the main thread has printed already. */
function silently<T>(load: () => T): T {
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) stream.write = () => true;
  try {
    return load();
  } finally {
    for (const stream of streams) Reflect.deleteProperty(stream, 'write');
  }
}
