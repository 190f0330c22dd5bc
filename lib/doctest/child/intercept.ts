/** Gets the arguments of a call, and a function that goes on with those that it is given. */
type Interceptor = (args: unknown[], proceed: (args: unknown[]) => unknown) => unknown;

/** Stands between a built-in function or class and its callers. It keeps its name and its members. */
export function intercept(owner: object, key: string, interceptor: Interceptor): void {
  const original: unknown = Reflect.get(owner, key);
  if (typeof original !== 'function') return;
  const proxy = new Proxy(original, {
    apply: (target, self, args: unknown[]) =>
      interceptor(args, (given) => Reflect.apply(target, self, given)),
    construct: (target, args: unknown[], derived) =>
      interceptor(args, (given) => Reflect.construct(target, given, derived)) as object,
  });
  Reflect.set(owner, key, proxy);
  const { prototype } = original as { prototype?: object };
  if (prototype?.constructor === original) prototype.constructor = proxy;
}
