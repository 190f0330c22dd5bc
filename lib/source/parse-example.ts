import type { DocExample, Span } from '../jsdoc.ts';
import { memo } from './memo.ts';
import { linkedChildrenOf, type Node, type Parsed } from './nodes.ts';
import { parseCode } from './parse.ts';
import { ParseError } from './parse-error.ts';

/** An example as a tree, in which every node has its `parent`. */
export interface ParsedExample {
  readonly tree: Parsed['tree'];
  /** `program` if it parses as it stands; or else what it is a fragment of. */
  readonly form: keyof typeof SURROUNDINGS;
  /** Every node of the example's own, parents first. */
  readonly nodes: readonly Node[];
  /** Where a node stands in the file. */
  readonly spanOf: (node: Span) => Span;
}

const SURROUNDINGS = {
  program: ['', ''],
  body: ['async function* _() {', '}'],
  value: ['(', ')'],
  object: ['({', '})'],
  class: ['class _ extends _ {', '}'],
  attributes: ['<_ ', '/>'],
  elements: ['<>', '</>'],
  chain: ['_', ''],
  type: ['type _ = ', ''],
  interface: ['interface _ {', '}'],
} as const;
/** These take much that is not meant for them, so they are tried only on code that starts like them. */
const OPENINGS: Partial<Record<ParsedExample['form'], RegExp>> = {
  attributes: /^\s*[\w-]+=[{"']/,
  elements: /^\s*</,
  chain: /^\s*\./,
};

/** The error is that of the code as it stands, if it parses in no surroundings. Its offset is in `code`. */
export const parseExample = memo((example: DocExample): ParsedExample | ParseError => {
  const { code, start } = example;
  let first: ParseError | undefined;
  for (const [form, [before, after]] of Object.entries(SURROUNDINGS) as [
    ParsedExample['form'],
    readonly [string, string],
  ][]) {
    if (OPENINGS[form]?.test(example.bareCode) === false) continue;
    const tree = parseCode(
      `${before}${form === 'program' ? code : code.replace(/;\s*$/, '')}\n${after}`,
    );
    if (tree instanceof ParseError) {
      first ??= tree;
      continue;
    }
    const nodes: Node[] = [];
    const visit = (node: Node): void => {
      if (node.start >= before.length && node.end <= before.length + code.length) nodes.push(node);
      linkedChildrenOf(node).forEach(visit);
    };
    visit(tree);
    const shift = start - before.length;
    return {
      tree,
      form,
      nodes,
      spanOf: (node) => ({ start: node.start + shift, end: node.end + shift }),
    };
  }
  return first!;
});
