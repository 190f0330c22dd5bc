import { membersIn } from './members.ts';
import { StarExports } from './star-exports.ts';
import type { ModuleRequest, Reference, Summary, SymbolSummary } from './summary.ts';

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

/** Follows references from summary to summary. It loops and does not recurse, as chains may be long. */
export class ModuleGraph<View = undefined> {
  readonly #host: GraphHost<View>;
  readonly #stars = new StarExports<View>((source, module) => this.follow(source, module));
  /** Where the references lead that have been followed to their end, so that no chain is walked twice. */
  readonly #ends = new Map<Reference, Target<View> | undefined>();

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
    /** The references that end where this one does, and how many of them have a comment ahead. */
    let [trail, commentedCount] = [[] as Reference[], 0];
    const passComment = (): void => {
      [commented, commentedCount] = [true, trail.length];
    };
    const endAt = (end: Target<View> | undefined): Target<View> | undefined => {
      for (const [at, it] of trail.entries())
        this.#ends.set(it, end && { ...end, commented: at < commentedCount });
      return end && { ...end, commented };
    };

    while (steps.length < (taken.get(reference) ?? Infinity)) {
      if (steps.length === 0 && this.#ends.has(reference)) {
        const end = this.#ends.get(reference);
        if (end?.commented) passComment();
        return endAt(end);
      }
      if (steps.length === 0) trail.push(reference);
      taken.set(reference, steps.length);
      steps.unshift(...reference.path);
      if (reference.commented) passComment();
      const target = this.#startOf(reference, module);
      if (!target) return reference.symbol === undefined ? endAt(undefined) : fallback;
      const { symbol } = target;

      let next: [Reference, Module<View>] | undefined;
      if (symbol?.forward) {
        if (steps.length === 0) fallback = { ...target, commented };
        if (symbol.documented) passComment();
        next = [symbol.forward, target.module];
      } else if (steps.length === 0) {
        return endAt(target);
      } else if (symbol) {
        const member = staticMemberOf(target.module.summary, symbol, steps.shift()!);
        next = member === undefined ? undefined : [{ symbol: member, path: [] }, target.module];
        // A comment on the owner says nothing of its member.
        [commented, trail, commentedCount] = [false, [], 0];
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
    for (const [name, exporters] of this.#stars.of(module).byName) {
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
    const { byName, isOpen, visited } = this.#stars.of(module);
    return { names: [...byName.keys()], isOpen, sources: [...visited.keys()] };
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
    const exporter = isOwn ? module : this.#stars.exporterOf(name, module);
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
