import type { LinkPart } from '../jsdoc/link.ts';
import { isNearMiss } from '../jsdoc/nearest.ts';
import { bestOf, FOUND, foundAs, UNKNOWN, type Answer } from './answer.ts';
import { isTypeScript } from './host.ts';
import { lineageOf } from './lineage.ts';
import { isTopLevel, membersIn, symbolsNamed } from './members.ts';
import type { Module, ModuleGraph, Target } from './module-graph.ts';
import { parsePlace } from './namepath.ts';
import type { SymbolSummary } from './summary.ts';

/** What every object has, or may have if it can be called. */
const OF_OBJECTS = new Set([
  'prototype',
  'call',
  'apply',
  'bind',
  ...Object.getOwnPropertyNames(Object.prototype),
]);
/** What a class has, and its instances do not. */
const OF_FUNCTIONS = new Set(['length', 'name']);

/** The modules that one file's questions lead to. */
export interface Surroundings {
  readonly graph: ModuleGraph;
  /** The summaries of the files of the project whose code has all these words; undefined if one is out of sight. */
  mentioning(...words: string[]): Module[] | undefined;
  /** Whether the code of any file of the project has this word. */
  isInCode(word: string): boolean;
  /** Whether a module's code has a call such as `define(this, 'size')`, or the same with the owner. */
  mayDefineByCall(module: Module, owner: string, name: string): boolean;
  /** Whether a JavaScript module has `this.size` or `it.size = …`, and no class in it is seen to get that. */
  hasUnplacedMember(module: Module, name: string): boolean;
  /** Whether a `declare module '…'` of the project declares the name, and so may add it to any module. */
  isInAugmentation(name: string): boolean;
  /** Whether `A.b` is wrong for a member of instances. */
  dotMeansStatic(owner: Module): boolean;
}

interface Reach {
  /** What a message calls the start, if it is a module. */
  readonly label: string;
  /** A documentation tool also links to what a module does not export by that name. */
  readonly seesAll?: boolean;
}

/** Follows the parts of a name from a symbol or a module. */
export function lookUpParts(
  start: Target,
  parts: readonly LinkPart[],
  around: Surroundings,
  how: Reach = { label: '' },
): Answer {
  const [part, ...rest] = parts;
  if (!part) return foundAs(start);
  const step = start.symbol
    ? memberOf(start, part, around)
    : exportOf(start.module, part, around, how);
  return Array.isArray(step)
    ? bestOf(step.map((it) => lookUpParts(it, rest, around, { ...how, label: part.name })))
    : step;
}

/** A symbol, or what it only gives another name. */
export function targetsOf(
  module: Module,
  symbols: readonly SymbolSummary[],
  graph: ModuleGraph,
): Target[] {
  return symbols.map(
    (symbol) => (symbol.forward && graph.follow(symbol.forward, module)) ?? { module, symbol },
  );
}

function exportOf(
  module: Module,
  part: LinkPart,
  around: Surroundings,
  { label, seesAll }: Reach,
): Target[] | Answer {
  const { graph } = around;
  const { name, mark } = part;
  const { summary } = module;
  // A typedef needs no `export`, and JSDoc's `~` reaches all that a module declares.
  const isVisible = (it: SymbolSummary): boolean =>
    isTopLevel(it) &&
    (it.kind === 'typedef' ||
      mark === '~' ||
      summary.format !== 'esm' ||
      summary.isOpen ||
      seesAll === true);
  const own = targetsOf(module, symbolsNamed(summary, name).filter(isVisible), graph);
  if (graph.exports(module, name)) {
    // A value and a typedef may share a name.
    const target = graph.exported(module, name);
    return target ? [target, ...own.filter((it) => it.symbol !== target.symbol)] : UNKNOWN;
  }
  if (own.length > 0) return own;
  // `export *` hands on typedefs too.
  const { names, isOpen, sources } = graph.namesOf(module);
  const typedefs = sources.flatMap((it) =>
    targetsOf(
      it,
      symbolsNamed(it.summary, name).filter(
        (symbol) => symbol.kind === 'typedef' && isTopLevel(symbol),
      ),
      graph,
    ),
  );
  if (typedefs.length > 0) return typedefs;

  const whole = summary.format === 'esm' && !seesAll ? undefined : graph.unwrap({ module });
  const member = whole && memberOf(whole, part, around);
  if (Array.isArray(member) || member?.status === 'found') return member;
  // `~` reaches into the module, and not into the class that it exports.
  const isInner = mark === '~' && summary.format === 'esm';
  if (member?.status === 'unknown' && whole?.symbol?.kind !== 'function' && !isInner) return member;
  // No export is written `Queue#push`, so this can only mean the class that the module is.
  if (member?.status === 'missing' && (member.side || (mark === '#' && !seesAll))) return member;
  // Another file may add to a `@module` with `@memberof`.
  if (
    label.startsWith('module:') &&
    isExtendedElsewhere(label.slice('module:'.length), name, around, label)
  )
    return UNKNOWN;
  // CommonJS has more ways to export than can be listed, but all of them spell the name out.
  const mayExport =
    summary.format !== 'esm' &&
    (name === 'default' || around.mentioning(name)?.includes(module) !== false);
  if (
    (isOpen && (summary.format !== 'esm' || summary.stars.length > 0)) ||
    mayExport ||
    around.isInAugmentation(name)
  )
    return UNKNOWN;
  const similar =
    [...names, ...summary.symbols.filter(isVisible).map((it) => it.localName ?? it.name)].find(
      (it) => isNearMiss(name, it),
    ) ?? (member?.status === 'missing' ? member.similar : undefined);
  return { status: 'missing', what: 'export', name, owner: label, similar };
}

function memberOf(
  first: Target,
  { name, mark }: LinkPart,
  around: Surroundings,
): Target[] | Answer {
  const { graph } = around;
  const { lineage, isClosed } = lineageOf(first, graph, mark === '#');
  const named = lineage.flatMap(({ module, symbol: holder }) =>
    [...symbolsNamed(module.summary, name), ...symbolsNamed(module.summary, `#${name}`)]
      .filter(
        (it) =>
          it.owner?.longname === holder.longname ||
          holder.written?.some((at) => module.summary.symbols[at] === it),
      )
      .map((symbol) => ({ module, symbol })),
  );
  const owner = first.symbol!.localName ?? parsePlace(first.symbol!.name).name;
  const isBuiltIn =
    OF_OBJECTS.has(name) ||
    (mark === '.' &&
      OF_FUNCTIONS.has(name) &&
      lineage.some(({ symbol }) => symbol.kind === 'class'));

  if (named.length > 0) {
    const side = mark === '#' ? 'static' : 'instance';
    const isClass = lineage.some(({ symbol }) => symbol.kind === 'class');
    const isWrongSide =
      isClass &&
      !isBuiltIn &&
      isClosed &&
      mark !== '~' &&
      mark !== '' &&
      named.every(
        ({ symbol }) =>
          symbol.owner?.scope === side &&
          lineage.some((it) => it.symbol.longname === symbol.owner!.longname),
      );
    if (isWrongSide && (mark === '#' || around.dotMeansStatic(first.module)))
      return { status: 'missing', what: 'member', name, owner, side };
    return named.flatMap(({ module, symbol }) => targetsOf(module, [symbol], graph));
  }
  if (isBuiltIn) return FOUND;
  // After `exports = Point`, each `exports.x` is a member of `Point`.
  if (first.module.summary.format === 'commonjs' && graph.exports(first.module, name))
    return UNKNOWN;
  // A script may fill its namespace under any name, as in `(function (ns) { ns.x = 1; })(App)`.
  if (
    first.symbol!.kind === 'namespace' &&
    !isTypeScript(first.module.path) &&
    around.isInCode(name)
  )
    return UNKNOWN;
  const holders = lineage.flatMap(({ symbol }) => [symbol.name, symbol.localName ?? []].flat());
  if (!isClosed || holders.some((it) => isExtendedElsewhere(it, name, around))) return UNKNOWN;
  // So a compiler writes a field.
  if (
    lineage.some(({ module, symbol }) =>
      around.mayDefineByCall(module, symbol.localName ?? symbol.name, name),
    )
  )
    return UNKNOWN;
  // JavaScript needs no declaration: a pattern, a callback or the class's user may set a field.
  if (
    lineage.some(
      ({ module, symbol }) =>
        /^(?:class|function)$/.test(symbol.kind) && around.hasUnplacedMember(module, name),
    )
  )
    return UNKNOWN;
  const similar = lineage.flatMap(({ module, symbol }) =>
    membersIn(module.summary, symbol.longname).filter((it) => isNearMiss(name, it.name)),
  )[0]?.name;
  return { status: 'missing', what: 'member', name, owner, similar };
}

/** Whether another file may give the owner this member, by an assignment, a tag or an augmentation. */
function isExtendedElsewhere(
  owner: string,
  name: string,
  around: Surroundings,
  written = owner,
): boolean {
  const isIt = ({ owner: it }: SymbolSummary): boolean =>
    it !== undefined && parsePlace(it.longname).name === written;
  const adds = around
    .mentioning(owner, name)
    ?.some(({ summary }) => symbolsNamed(summary, name).some(isIt));
  const mixes = [`${owner}.prototype`, `(${owner},`].some(
    (text) =>
      around.mentioning(text)?.some(({ summary }) => summary.mixedInto.includes(owner)) ?? true,
  );
  return (adds ?? true) || mixes;
}
