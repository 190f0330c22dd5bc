import { addTo } from '../source/group-by.ts';
import type { Module, Target } from './module-graph.ts';
import type { Reference, Star } from './summary.ts';

/** The modules that have a name in their own table, and whether any could not be looked into. */
interface Exporters<View> {
  readonly byName: Map<string, Module<View>[]>;
  /** The module itself, and each that its stars lead to, with its place in the walk. */
  readonly visited: Map<Module<View>, number>;
  isOpen: boolean;
}

/** The part of a walk that went through one module's stars. */
interface Stretch<View> {
  readonly visited: Exporters<View>['visited'];
  /** All the modules of the walk that have a name, hidden or not. */
  readonly declarers: Map<string, Module<View>[]>;
  readonly start: number;
  readonly end: number;
}

type Follow<View> = (source: Reference, module: Module<View>) => Target<View> | undefined;

/** Finds the names that a module has by `export *`, or by a spread in CommonJS. */
export class StarExports<View> {
  readonly #follow: Follow<View>;
  readonly #exporters = new Map<Module<View>, Exporters<View>>();
  readonly #stretches = new Map<Module<View>, Stretch<View>>();

  constructor(follow: Follow<View>) {
    this.#follow = follow;
  }

  /** An earlier walk may have the answer. Without that, each link of a chain would walk the rest. */
  exporterOf(name: string, module: Module<View>): Module<View> | undefined {
    const stretch = name === 'default' ? undefined : this.#stretches.get(module);
    const declarers = stretch?.declarers.get(name);
    if (stretch && declarers?.length === 1) {
      const place = stretch.visited.get(declarers[0]!)!;
      if (stretch.start <= place && place < stretch.end) return declarers[0];
    }
    return this.of(module).byName.get(name)?.[0];
  }

  /** Goes through the stars depth first. A module's own names hide those of the modules behind it. */
  of(first: Module<View>): Exporters<View> {
    const known = this.#exporters.get(first);
    if (known) return known;
    const visited = new Map<Module<View>, number>();
    const declarers = new Map<string, Module<View>[]>();
    const result: Exporters<View> = { byName: new Map(), visited, isOpen: false };
    this.#exporters.set(first, result);

    const way = new Set<Module<View>>();
    const pending: {
      module: Module<View>;
      form: Star['form'];
      hasDefault: boolean;
      leaves?: true;
    }[] = [{ module: first, form: 'whole', hasDefault: true }];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const { module, form, hasDefault, leaves } = item;
      if (leaves) {
        way.delete(module);
        const start = visited.get(module)!;
        this.#stretches.set(module, { visited, declarers, start, end: visited.size });
      }
      if (visited.has(module)) continue;
      visited.set(module, visited.size);
      way.add(module);
      pending.push({ ...item, leaves: true });
      const { exports, stars, isOpen, format } = module.summary;
      result.isOpen ||= isOpen || format === 'script';

      for (const name of Object.keys(exports)) {
        addTo(declarers, name, module);
        // A module that hides the name is the last to have had it.
        const last = result.byName.get(name)?.at(-1);
        if ((name === 'default' && !hasDefault) || (last && way.has(last))) continue;
        // In CommonJS the last spread wins.
        if (form === 'star') addTo(result.byName, name, module);
        else result.byName.set(name, [module]);
      }
      const sources = stars.map(({ source, form }) => ({
        target: this.#follow(source, module),
        form,
      }));
      for (const { target, form } of sources.reverse()) {
        if (!target || target.symbol) result.isOpen = true;
        else
          pending.push({ module: target.module, form, hasDefault: hasDefault && form === 'whole' });
      }
    }
    return result;
  }
}
