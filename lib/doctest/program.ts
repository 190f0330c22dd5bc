/**
 * The part of an example that can run, and the blocks that must run before it.
 * @module
 */
import type { DocExample } from '../jsdoc.ts';
import type { Node } from '../source/nodes.ts';
import { ParseError } from '../source/parse-error.ts';
import { parseExample, type ParsedExample } from '../source/parse-example.ts';
import { namesDeclaredBy } from './statements.ts';

/** An example that parses as it stands. */
export interface Program {
  readonly example: DocExample;
  readonly parsed: ParsedExample;
  /** Those at its top, up to the first place where something is left out. */
  readonly statements: readonly Node[];
}

/** Under the opening of a block or a list, where it cannot be a part of a shown result. */
const ELIDING_COMMENT = /(?<=^[^/\n]*[{[(]\s*)\/\/ ?(?:\.{3}|…)\s*$/gm;
/** A comment that stands for a wait, as "after 1 second" does. The code may also wait by itself. */
const TIME_PASSES =
  /^[ \t]*\/\/ ?(?:\.{3} ?)?(?:(?:after|wait(?: for)?) (?:another )?[\w.]+ ?(?:ms|s|(?:milli)?seconds?|minutes?)|(?:[\w.]+ ?(?:ms|seconds?|minutes?) |some time )?later)\b(?![^]*\b(?:await|setTimeout)\b)/gim;

export function programOf(example: DocExample): Program | undefined {
  const parsed = parseExample(example);
  if (parsed instanceof ParseError || parsed.form !== 'program') return undefined;
  const { bareCode } = example;
  const gaps = [
    ...example.ellipses,
    ...[ELIDING_COMMENT, TIME_PASSES]
      .flatMap((it) => [...example.code.matchAll(it)])
      .map(({ index }) => ({
        start: example.start + index,
      })),
    ...parsed.nodes.filter((it) => runsOn(it, bareCode)).map(parsed.spanOf),
  ];
  const limit = Math.min(...gaps.map(({ start }) => start));
  const statements = parsed.tree.body.filter((it) => parsed.spanOf(it).end <= limit);
  return statements.length > 0 ? { example, parsed, statements } : undefined;
}

/** With no semicolon before it, a line that starts with a bracket is not what its author meant. */
function runsOn(node: Node, bareCode: string): boolean {
  const head =
    node.type === 'CallExpression'
      ? node.callee
      : node.type === 'MemberExpression'
        ? node.object
        : undefined;
  return head !== undefined && /^[ \t]*[\n\r]\s*[([]/.test(bareCode.slice(head.end, node.end));
}

/** The earlier blocks that a block goes on from: those with variables that it uses. */
export function preludeFor(program: Program, earlier: readonly Program[]): Program[] {
  const needed = new Set(outerNamesIn(program));
  const prelude: Program[] = [];
  for (const [index, block] of [...earlier.entries()].reverse()) {
    const declared = block.statements.flatMap(namesDeclaredBy);
    const used = outerNamesIn(block);
    // A block in between may have changed the variable, with no need to declare it.
    const isShared = (name: string): boolean =>
      earlier
        .slice(0, index)
        .some(({ statements }) =>
          statements.some(
            (it) => it.type !== 'ImportDeclaration' && namesDeclaredBy(it).includes(name),
          ),
        );
    if (![...needed].some((it) => declared.includes(it) || (used.includes(it) && isShared(it))))
      continue;
    prelude.unshift(block);
    for (const name of declared) needed.delete(name);
    for (const name of used) needed.add(name);
  }
  return prelude;
}

/** The names that a block mentions and does not declare at its top. */
function outerNamesIn({ parsed, statements }: Program): string[] {
  const declared = statements.flatMap(namesDeclaredBy);
  return parsed.nodes.flatMap((it) =>
    it.type === 'Identifier' && !declared.includes(it.name) ? it.name : [],
  );
}
