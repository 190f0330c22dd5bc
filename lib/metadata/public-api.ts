import { membersIn, symbolsNamed } from '../symbols/members.ts';
import type { Module, ModuleGraph, Target } from '../symbols/module-graph.ts';
import type { SymbolSummary } from '../symbols/summary.ts';
import type { CoverageView } from './coverage-view.ts';

export type CoverageGraph = ModuleGraph<CoverageView>;

/** A symbol that code defines, and the file that it is in. */
export interface Found {
  readonly module: Module<CoverageView>;
  readonly symbol: SymbolSummary<CoverageView> & { readonly view: CoverageView };
}

export function foundAt(target: Target<CoverageView> | undefined): Found | undefined {
  return target?.symbol?.view ? (target as Found) : undefined;
}

/** Whether a field is one that its class may inherit, and only sets. */
export function mayBeInherited({ module, symbol }: Found, graph: CoverageGraph): boolean {
  const holder =
    symbol.view.holder && !symbol.documented && foundAt(graph.follow(symbol.view.holder, module));
  if (!holder) return false;
  const { classes, isComplete } = lineageOf(holder, graph);
  return (
    !isComplete ||
    classes.slice(1).some((base) => membersOf(base).some((it) => it.symbol.name === symbol.name))
  );
}

function membersOf({ module, symbol }: Found): Found[] {
  return membersIn(module.summary, symbol.longname).flatMap(
    (it) => foundAt({ module, symbol: it }) ?? [],
  );
}

/** A class and those that it extends, as far as they are the project's. */
function lineageOf(first: Found, graph: CoverageGraph): { classes: Found[]; isComplete: boolean } {
  const classes = [first];
  for (;;) {
    const { module, symbol } = classes.at(-1)!;
    if (!symbol.view.superClass) return { classes, isComplete: true };
    const base = foundAt(graph.unwrap(graph.follow(symbol.view.superClass, module)));
    if (!base || !isCallableShape(base) || classes.some((it) => it.symbol === base.symbol)) {
      return { classes, isComplete: false };
    }
    classes.push(base);
  }
}

function isCallableShape({ symbol: { view } }: Found): boolean {
  return view.shape === 'class' || view.shape === 'function';
}

/** What is public, and which of it has a comment only under another name. */
export class Surface {
  readonly #graph: CoverageGraph;
  readonly #found = new Map<Found['symbol'], Found>();
  readonly #commented = new Set<Found['symbol']>();

  constructor(graph: CoverageGraph) {
    this.#graph = graph;
  }

  get all(): Found[] {
    return [...this.#found.values()];
  }

  isDocumented({ symbol }: Found): boolean {
    return this.#commented.has(symbol) || symbol.view.hasComment;
  }

  /** Adds an export, with its public members and theirs. */
  add(found: Found, commented = false): void {
    const { module, symbol } = found;
    if (commented) this.#commented.add(symbol);
    if (this.#found.has(symbol) || symbol.view.isIgnored) return;
    this.#found.set(symbol, found);
    this.#addMembers(found);

    const { value, isVariable } = symbol.view;
    const original = value && foundAt(this.#graph.unwrap(this.#graph.follow(value, module)));
    if (!original) return;
    // After `const Alias = Point`, the members of `Point` are public too.
    if (original.symbol.view.shape === 'class') this.#addMembers(original);
    // After `Point.prototype.getX = pointGetX`, the comment on `pointGetX` is the method's.
    if (isCallableShape(original) && !isVariable && original.symbol.view.hasComment) {
      this.#commented.add(symbol);
    }
  }

  /** Those of a class or a namespace, with those that it inherits and does not override. */
  #addMembers(owner: Found): void {
    const { name, longname } = owner.symbol;
    const definitions = symbolsNamed(owner.module.summary, name).filter(
      (it) => it.longname === longname,
    );
    if (!definitions.some(({ view }) => view?.shape)) return;

    const hidden = new Set<string>();
    const keyOf = ({ symbol }: Found): string => `${symbol.owner?.scope} ${symbol.name}`;
    for (const ancestor of lineageOf(owner, this.#graph).classes) {
      const own = membersOf(ancestor).filter(
        (it) => it.symbol.view.role && !mayBeInherited(it, this.#graph),
      );
      for (const member of own) {
        if (!hidden.has(keyOf(member)) && member.symbol.view.isPublic) this.add(member);
      }
      for (const member of own) hidden.add(keyOf(member));
    }
  }
}
