type Properties = Map<PropertyKey, PropertyDescriptor>;

const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;

/**
 * The global object, the built-ins and their prototypes, as they were before any example. A new
 * realm for each would be simpler, but there `instanceof` fails on all that Node's modules return.
 */
export class Globals {
  readonly #saved = new Map<object, Properties>();

  constructor() {
    const values = [...propertiesOf(globalThis).values()].map(({ value }): unknown => value);
    const prototypes = values.map((it) => (it as { prototype?: unknown } | undefined)?.prototype);
    for (const it of [globalThis, process.env, ...values, ...prototypes]) {
      if (Object(it) === it && isExtensible(it as object))
        this.#saved.set(it as object, propertiesOf(it as object));
    }
  }

  /** Does something whose changes are to stay, as it will not be done again. */
  keep<Result>(action: () => Result): Result {
    const before = new Map([...this.#saved.keys()].map((owner) => [owner, propertiesOf(owner)]));
    const result = action();
    for (const [owner, saved] of this.#saved) {
      for (const [key, now] of propertiesOf(owner)) {
        if (!isSame(now, before.get(owner)!.get(key))) saved.set(key, now);
      }
    }
    return result;
  }

  /** @returns False if a change cannot be undone. */
  restore(): boolean {
    let isRestored = true;
    for (const [owner, saved] of this.#saved) {
      for (const key of ownKeys(owner)) {
        if (!saved.has(key) && !deleteProperty(owner, key)) isRestored = false;
      }
      for (const [key, was] of saved) {
        if (isSame(was, getOwnPropertyDescriptor(owner, key))) continue;
        if (!defineProperty(owner, key, was)) isRestored = false;
      }
      if (!isExtensible(owner)) isRestored = false;
    }
    return isRestored;
  }
}

function propertiesOf(owner: object): Properties {
  return new Map(ownKeys(owner).map((key) => [key, getOwnPropertyDescriptor(owner, key)!]));
}

function isSame(a: PropertyDescriptor, b: PropertyDescriptor | undefined): boolean {
  return (
    b !== undefined && Object.is(a.value, b.value) && a.get === b.get && a.writable === b.writable
  );
}
