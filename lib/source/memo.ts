/**
 * Keeps a function's result on its argument. A WeakMap would do the same, but would keep whole
 * trees alive through young-generation collections, which makes a large run a third slower.
 */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const slot = Symbol('memo');
  return (key) => ((key as { [slot]?: Value })[slot] ??= compute(key));
}

/** Keeps a function's result under a key, even if it is undefined. */
export function remember<Value>(
  store: Map<string, Value>,
  key: string,
  compute: () => Value,
): Value {
  if (!store.has(key)) store.set(key, compute());
  return store.get(key)!;
}
