import type { Module, Target } from '../symbols/module-graph.ts';
import type { CoverageView } from './coverage-view.ts';
import { foundAt, type CoverageGraph, type Found } from './public-api.ts';

/** One name that can be imported, and what it stands for if that is a definition in the project. */
interface Exported {
  readonly name: string;
  readonly found?: Found;
  /** Whether a re-export on the way has a comment. */
  readonly commented?: boolean;
}

/** One name of a module that is exported whole, or the entry itself. */
interface Namespace {
  readonly module: Module<CoverageView>;
  readonly prefix: string;
  readonly outer?: Namespace;
  readonly members: { exported: Exported; inner?: Namespace }[];
}

/** Modules that export each other whole have more names than can be listed. */
const MAX_LISTINGS = 10;

/** What an entry file exports, with the names inside each module that it exports whole. */
export function exportsFrom(entry: Module<CoverageView>, graph: CoverageGraph): Exported[] {
  const root: Namespace = { module: entry, prefix: '', members: [] };
  const listings = new Map([[entry, 1]]);
  // Breadth first, so that a module is listed under its shortest names.
  const queue = [root];
  for (const outer of queue) {
    const exports = [...graph.exportsOf(outer.module)].sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [key, target] of exports) {
      const name = outer.prefix + key;
      // The name of the module itself stands for this one.
      if (
        key === 'default' &&
        outer !== root &&
        isCommonJs(outer.module) &&
        (!target || target.symbol)
      )
        continue;
      if (!target || target.symbol) {
        const exported = { name, found: foundAt(target), commented: target?.commented };
        outer.members.push({ exported });
        continue;
      }
      const { module } = target;
      const count = listings.get(module) ?? 0;
      const isCircle = count > 0 && isWithin(outer, module);
      const inner =
        isCircle || count === MAX_LISTINGS
          ? undefined
          : { module, prefix: `${name}.`, outer, members: [] };
      outer.members.push({ exported: isCircle ? { name } : wholeOf(name, target, graph), inner });
      if (!inner) continue;
      listings.set(module, count + 1);
      queue.push(inner);
    }
  }
  return flatten(root);
}

function isCommonJs({ summary }: Module<CoverageView>): boolean {
  return summary.format !== 'esm';
}

function isWithin(namespace: Namespace, module: Module<CoverageView>): boolean {
  for (let it: Namespace | undefined = namespace; it; it = it.outer)
    if (it.module === module) return true;
  return false;
}

/** What `require` gives is the default export itself, where `import *` gives an object around it. */
function wholeOf(name: string, target: Target<CoverageView>, graph: CoverageGraph): Exported {
  const whole = isCommonJs(target.module) ? graph.exported(target.module, 'default') : undefined;
  return { name, found: foundAt(whole), commented: whole?.commented || target.commented };
}

/** Each name, followed by those inside it. It does not recurse, as namespaces may nest deeply. */
function flatten(root: Namespace): Exported[] {
  const all: Exported[] = [];
  const pending = root.members.toReversed();
  for (let member = pending.pop(); member; member = pending.pop()) {
    all.push(member.exported);
    for (const it of member.inner?.members.toReversed() ?? []) pending.push(it);
  }
  return all;
}
