import { defineRule, resolveName, TYPED_TAGS, type TypeNode } from '../../rule.ts';

const taking = (min: number, max: number, names: string) =>
  names.split(/\s+/).map((name) => [name, { min, max }] as const);

const ARITIES = new Map([
  ...taking(
    1,
    1,
    `Array ArrayLike Awaited ConstructorParameters InstanceType NonNullable Parameters Partial Promise
    PromiseLike Readonly ReadonlyArray ReadonlySet Required ReturnType Set WeakRef WeakSet`,
  ),
  ...taking(2, 2, 'Exclude Extract Map Omit Pick ReadonlyMap Record WeakMap'),
  // In Closure, `Object<V>` leaves out the type of the keys.
  ...taking(1, 2, 'Object'),
  ...taking(
    1,
    3,
    `AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator Generator Iterable
    IterableIterator Iterator`,
  ),
]);

export default defineRule({
  summary: 'Reports the wrong number of type arguments for built-in types, such as `Map`.',
  tags: TYPED_TAGS,
  options: { checkTypeArguments: { allowedValues: [true] } },

  check(_node, { type, doc }, err) {
    if (!type?.source.includes('<') || !type.tree) return;
    const visit = (node: TypeNode, isMarked: boolean): void => {
      for (const part of node.parts)
        visit(part, node.kind === 'non-null' || node.kind === 'nullable');
      if (node.kind !== 'name') return;
      const {
        name,
        offset,
        parts: { length },
      } = node;
      const arity = ARITIES.get(name);
      // A bare name is allowed everywhere, and the file may have a type of its own by that name.
      if (!arity || length === 0) return;
      const { min, max } = arity;
      // Closure, which `!Map` is a sign of, takes the arguments that are left out as unknown.
      if (length <= max && (length >= min || isMarked)) return;
      if (resolveName(name, doc).length > 0) return;
      const start = type.start + offset;
      err(
        `\`${name}\` takes ${min === max ? '' : 'at most '}${max} type argument${max === 1 ? '' : 's'}, but has ${length} here`,
        { start, end: start + name.length },
      );
    };
    visit(type.tree, false);
  },
});
