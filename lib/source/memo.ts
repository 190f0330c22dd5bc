/** One key for all, since a key for each would give every object a shape of its own, and slow all that reads it. */
const RESULTS = Symbol('memo');

/**
 * Keeps a function's result on its argument. A WeakMap would do the same, but would keep whole
 * trees alive through young-generation collections, which makes a large run a third slower.
 */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const id = {};
  return (key) => {
    const holder = key as { [RESULTS]?: Result };
    for (let result = holder[RESULTS]; result; result = result.earlier) {
      if (result.id === id) return result.value as Value;
    }
    const value = compute(key);
    holder[RESULTS] = { id, value, earlier: holder[RESULTS] };
    return value;
  };
}

interface Result {
  readonly id: object;
  readonly value: unknown;
  readonly earlier: Result | undefined;
}

/** Keeps a function's result under a key, even if it is undefined. */
export function remember<Value>(
  store: Map<string, Value>,
  key: string,
  compute: () => Value,
): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known!;
  const value = compute();
  store.set(key, value);
  return value;
}
