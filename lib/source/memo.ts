/**
 * Keeps a function's result on its argument. A WeakMap would do the same, but would keep whole
 * trees alive through young-generation collections, which makes a large run a third slower.
 */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const slot = Symbol('memo');
  return (key) => ((key as { [slot]?: Value })[slot] ??= compute(key));
}
