/**
 * Types as ESLint 8 read them, which was with doctrine alone.
 * @module
 */
import { createRequire } from 'node:module';
import type { DocType, Span } from '../rule.ts';

interface Tree {
  readonly type: string;
  readonly range: [number, number];
  readonly name?: string;
  readonly expression?: Tree;
  readonly applications?: Tree[];
  readonly elements?: Tree[];
  readonly fields?: { value: Tree | null }[];
}

interface Doctrine {
  parseParamType(text: string, options: object): Tree;
}

const require = createRequire(import.meta.url);

/** Undefined for a type that ESLint called a syntax error. */
export function strictTreeOf(type: DocType): Tree | undefined {
  const text = type.text.replace(/\s/g, ' ');
  try {
    return (require('doctrine') as Doctrine).parseParamType(text, { range: true, startIndex: 0 });
  } catch {
    return undefined;
  }
}

/**
 * The names that `preferType` applies to. ESLint entered no function type, and went only one step
 * into a record's fields or below a `?`, `!`, `=` or `...`; to check more would fail code that
 * passed there. It read `T[]` as the name `Array`, whose span is then the brackets.
 */
export function preferableNames(type: DocType): (Span & { value: string })[] {
  const tree = strictTreeOf(type);
  if (!tree) {
    const all: (Span & { value: string })[] = [];
    type.iterate((name) => all.push(name));
    return all;
  }
  // A name in brackets makes its type optional, which is that one step.
  const wrapped = type.optional && tree.type !== 'OptionalType';
  return (wrapped ? (tree.name ? [tree] : []) : namesIn(tree)).map(({ name, range }) => ({
    value: name!,
    start: type.start + range[0],
    end: type.start + range[1],
  }));
}

function nameAtTop(tree: Tree | null): Tree[] {
  return tree?.name ? [tree] : tree?.expression?.name ? [tree.expression] : [];
}

function namesIn(tree: Tree): Tree[] {
  const { applications = [], elements = [], fields = [] } = tree;
  const parameters =
    applications[0]?.type === 'UnionType' ? applications.slice(0, 1) : applications;
  return [
    ...nameAtTop(tree),
    ...[...parameters, ...elements].flatMap(namesIn),
    ...fields.flatMap(({ value }) => nameAtTop(value)),
  ];
}
