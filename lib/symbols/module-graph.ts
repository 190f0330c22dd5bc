import { membersIn } from './members.ts';
import type { ModuleRequest, Reference, Star, Summary, SymbolSummary } from './summary.ts';

/** A file's summary, with the path that the host knows it by. */
export interface Module<View = undefined> {
  readonly path: string;
  readonly summary: Summary<View>;
}

/** What a reference comes to in the end: a symbol, or else a whole module. */
export interface Target<View = undefined> {
  readonly module: Module<View>;
  readonly symbol?: SymbolSummary<View>;
  /** Whether a comment stands on the way to it, as on `exports.a = a`. */
  readonly commented?: boolean;
}

/** What the graph needs from outside. It does no I/O itself. */
export interface GraphHost<View> {
  /** Undefined for a module that is not there or cannot be read. */
  load(request: ModuleRequest, importer: Module<View>): Module<View> | undefined;
  /** Hears of a re-export of a name that its module surely lacks. */
  onMissingExport?(name: string, line: number, source: Module<View>, importer: Module<View>): void;
}

/** The modules that have a name in their own table, and whether any could not be looked into. */
interface Exporters<View> {
  readonly byName: Map<string, Module<View>[]>;
  /** The module itself, and each that its stars lead to. */
  readonly visited: Set<Module<View>>;
  isOpen: boolean;
}

/** Follows references from summary to summary. It loops and does not recurse, as chains may be long. */
export class ModuleGraph<View = undefined> {
  readonly #host: GraphHost<View>;
  readonly #exporters = new Map<Module<View>, Exporters<View>>();

  constructor(host: GraphHost<View>) {
    this.#host = host;
  }

  /** Undefined if the reference leads out of sight, or round in a circle. */
  follow(first: Reference, from: Module<View>): Target<View> | undefined {
    /** Each reference taken, with the number of steps that were then left. */
    const taken = new Map<Reference, number>();
    const steps: string[] = [];
    let [reference, module] = [first, from];
    let commented = false;
    /** A name for something of this file is a symbol itself, if that cannot be found. */
    let fallback: Target<View> | undefined;

    while (steps.length < (taken.get(reference) ?? Infinity)) {
      taken.set(reference, steps.length);
      steps.unshift(...reference.path);
      commented ||= reference.commented ?? false;
      const target = this.#startOf(reference, module);
      if (!target) return reference.symbol === undefined ? undefined : fallback;
      const { symbol } = target;

      let next: [Reference, Module<View>] | undefined;
      if (symbol?.forward) {
        if (steps.length === 0) fallback = { ...target, commented };
        commented ||= symbol.documented;
        next = [symbol.forward, target.module];
      } else if (steps.length === 0) {
        return { ...target, commented };
      } else if (symbol) {
        const member = staticMemberOf(target.module.summary, symbol, steps.shift()!);
        next = member === undefined ? undefined : [{ symbol: member, path: [] }, target.module];
        commented = false;
      } else {
        const name = steps[0]!;
        next = this.#exportOf(target.module, name);
        if (next) steps.shift();
        else this.#reportMissing(name, reference, target.module, module);
        // To an `import`, the default export of CommonJS is the whole of it.
        if (!next && name === 'default' && steps.length === 1) return { ...target, commented };
        next ??= this.#exportOf(target.module, 'default', 'commonjs');
        if (!next) return undefined;
      }
      if (!next) return fallback;
      [reference, module] = next;
    }
    return fallback;
  }

  /** The class or function itself, where a target is the CommonJS module that is one. */
  unwrap(target: Target<View> | undefined): Target<View> | undefined {
    const next = target && !target.symbol ? this.#exportOf(target.module, 'default') : undefined;
    return next ? this.follow(...next) : target?.symbol && target;
  }

  /** What a module exports under a name. */
  exported(module: Module<View>, name: string): Target<View> | undefined {
    const next = this.#exportOf(module, name);
    return next && this.follow(...next);
  }

  /** Each name that a module exports. The target is undefined if it is out of sight. */
  exportsOf(module: Module<View>): Map<string, Target<View> | undefined> {
    const exports = new Map<string, Target<View> | undefined>();
    for (const [name, exporters] of this.#exportersOf(module).byName) {
      const [target, ...others] = exporters.map((it) => this.follow(it.summary.exports[name]!, it));
      // The language drops a name that two `export *` give to different things.
      const clashes = others.some(
        (it) => it?.module !== target?.module || it?.symbol !== target?.symbol,
      );
      if (!clashes) exports.set(name, target);
    }
    return exports;
  }

  /** The names that a module exports, whether it may export others too, and where it takes them from. */
  namesOf(module: Module<View>): { names: string[]; isOpen: boolean; sources: Module<View>[] } {
    const { byName, isOpen, visited } = this.#exportersOf(module);
    return { names: [...byName.keys()], isOpen, sources: [...visited] };
  }

  exports(module: Module<View>, name: string): boolean {
    return this.#exportOf(module, name) !== undefined;
  }

  #startOf({ symbol, module: request }: Reference, module: Module<View>): Target<View> | undefined {
    if (symbol !== undefined) return { module, symbol: module.summary.symbols[symbol] };
    const loaded = request && this.#host.load(request, module);
    return loaded && { module: loaded };
  }

  #exportOf(
    module: Module<View>,
    name: string,
    format?: Summary['format'],
  ): [Reference, Module<View>] | undefined {
    if (format && module.summary.format !== format) return undefined;
    const isOwn = Object.hasOwn(module.summary.exports, name);
    const exporter = isOwn ? module : this.#exportersOf(module).byName.get(name)?.[0];
    return exporter && [exporter.summary.exports[name]!, exporter];
  }

  #reportMissing(
    name: string,
    { reexportLine }: Reference,
    source: Module<View>,
    importer: Module<View>,
  ): void {
    const { format, isOpen, stars } = source.summary;
    if (reexportLine === undefined || format !== 'esm' || isOpen || stars.length > 0) return;
    this.#host.onMissingExport?.(name, reexportLine, source, importer);
  }

  /** Goes through the stars depth first. A module's own names hide those of the modules behind it. */
  #exportersOf(first: Module<View>): Exporters<View> {
    const known = this.#exporters.get(first);
    if (known) return known;
    const visited = new Set<Module<View>>();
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
      if (leaves) way.delete(module);
      if (visited.has(module)) continue;
      visited.add(module);
      way.add(module);
      pending.push({ ...item, leaves: true });
      const { exports, stars, isOpen, format } = module.summary;
      result.isOpen ||= isOpen || format === 'script';

      for (const name of Object.keys(exports)) {
        const others = result.byName.get(name) ?? [];
        if ((name === 'default' && !hasDefault) || others.some((it) => way.has(it))) continue;
        // In CommonJS the last spread wins.
        result.byName.set(name, form === 'star' ? [...others, module] : [module]);
      }
      const sources = stars.map(({ source, form }) => ({
        target: this.follow(source, module),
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

function staticMemberOf<View>(
  summary: Summary<View>,
  owner: SymbolSummary<View>,
  name: string,
): number | undefined {
  const written =
    owner.kind === 'class'
      ? undefined
      : owner.written?.find((at) => summary.symbols[at]!.name === name);
  const member = membersIn(summary, owner.longname).find(
    (it) => it.name === name && it.owner!.scope === 'static',
  );
  return written ?? (member && summary.symbols.indexOf(member));
}
