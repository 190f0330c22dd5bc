/**
 * Turns the examples of a file into scripts and claims. It runs nothing.
 * @module
 */
import { resolve } from 'node:path';
import type { DocComment, DocExample, Span } from '../jsdoc.ts';
import { shownResultsIn } from '../jsdoc/shown-results.ts';
import { declaredNameIn } from '../source/declared-name.ts';
import { nameOf } from '../source/holders.ts';
import { attachmentOf, type JsFile } from '../source/js-file.ts';
import type { Node } from '../source/nodes.ts';
import { instrument } from './instrument.ts';
import { placeResults } from './placement.ts';
import { preludeFor, programOf, type Program } from './program.ts';
import { skip, type Claim, type Script, type Skip, type Step } from './protocol.ts';
import {
  chainOf,
  isAssertion,
  isPrint,
  isTypeOrImport,
  namesDeclaredBy,
  operandsOf,
  valueOf,
} from './statements.ts';

/** One example, and what is to be done with it. */
export interface Plan {
  readonly example: DocExample;
  /** The name of what its comment documents. */
  readonly subject: string | undefined;
  /** Undefined if it cannot be run. */
  readonly script: Script | undefined;
  /** The results that are known not to be judged before anything has run. */
  readonly skipped: readonly (Span & Skip)[];
}

/** As in Rust and Deno, a word on the fence keeps a block from running. */
const IGNORING_FENCE = /(?:```|~~~).*\b(?:ignore|no[-_]?run)\b.*$/;
const SPEAKS_OF_ERROR =
  /\b(?:throw|error|exception|reject|fail|invalid|wrong|incorrect|bad\b|don't|not (?:ok|allowed))|[❌✗]/i;

export function planExamples(file: JsFile): Plan[] {
  return file.getDocComments().flatMap((doc) => {
    const earlier: Program[] = [];
    return doc.examples.flatMap((example): Plan | [] => {
      const results = shownResultsIn(example);
      const marked = results.filter(({ marker }) => marker !== 'none');
      const looksRunnable =
        example.language === '' &&
        marked.some(({ kind, values }) => kind === 'throw' || values.length > 0);
      if (!example.isScript && !looksRunnable) return [];
      const documented = documentedBy(doc);
      const subject = documented.member ?? documented.names[0];
      const unrunnable = (why: Skip): Plan => ({
        example,
        subject,
        script: undefined,
        skipped: (marked.length > 0 ? marked : [example]).map(({ start, end }) => ({
          start,
          end,
          ...why,
        })),
      });

      if (IGNORING_FENCE.test(file.getText({ start: doc.start, end: example.start }))) {
        return unrunnable(skip('ignored'));
      }
      const program = programOf(example);
      if (!program) return unrunnable(skip('fragment', 'it is not a complete program'));
      // What follows a type is a type.
      if (program.statements.every(isTypeOrImport)) return [];
      const { steps, claims, skipped } = claimsOf(
        program,
        placeResults(results, example, program.parsed),
      );
      // The blocks of one tag are one example. The variables of one example never reach another.
      const prelude = preludeFor(
        program,
        earlier.filter((it) => it.example.tag === example.tag),
      );
      earlier.push(program);
      // Code in a description may show what not to do. It is run only for the results that it shows.
      if (example.tag?.id !== 'example' && claims.every(({ kind }) => kind === 'completion'))
        return [];

      const programs = [...prelude, program];
      const before = prelude.map((it) => `${codeOf(it, [])}\n;`).join('');
      // A write to a frozen object throws only in strict mode, where much else that works would too.
      const mode = claims.some(({ kind }) => kind === 'throw') ? `'use strict';` : '';
      const script: Script = {
        path: resolve(file.getFilename()),
        code: mode + before + codeOf(program, [...steps.keys()]),
        preludeLines: before.split(/\r\n?|\n/).length - 1,
        steps: [...steps.values()],
        claims,
        variables: programs.flatMap(({ statements }) => statements.flatMap(namesDeclaredBy)),
        specifiers: programs.flatMap(({ parsed }) => parsed.nodes.flatMap(specifierIn)),
        documented,
      };
      return { example, subject, script, skipped };
    });
  });
}

function codeOf({ example, statements }: Program, steps: readonly Node[]): string {
  return instrument(example.code.slice(0, statements.at(-1)!.end), statements, steps);
}

function claimsOf(
  { example, parsed, statements }: Program,
  placed: ReturnType<typeof placeResults>,
): { steps: Map<Node, Step>; claims: Claim[]; skipped: Plan['skipped'] } {
  const runs = (node: Node): boolean => node.end <= statements.at(-1)!.end;
  const assertions = parsed.nodes.filter(
    (it) => isAssertion(it) && /^(?:Program|BlockStatement)$/.test(it.parent!.type),
  );
  const claimed = new Set([...placed.values(), ...assertions]);
  const nodes = parsed.nodes.filter(
    (it) => statements.includes(it) || (claimed.has(it) && runs(it)),
  );

  const steps = new Map<Node, Step>();
  const claims: Claim[] = [];
  for (const [step, node] of nodes.entries()) {
    const span = parsed.spanOf(node);
    const shown = isTypeOrImport(node)
      ? []
      : [...placed.keys()].filter((it) => placed.get(it) === node);
    if (statements.includes(node)) claims.push({ step, kind: 'completion', ...span });
    if (assertions.includes(node)) claims.push({ step, kind: 'assertion', ...span });
    else claims.push(...shown.map((result) => ({ step, ...result })));

    steps.set(node, {
      isQuery: node.type === 'ExpressionStatement' && claimed.has(node),
      hasValue: valueOf(node) !== undefined,
      prints: isPrint(node),
      mayThrow: SPEAKS_OF_ERROR.test(remarksOn(node, example)),
      operands: operandsOf(node),
    });
  }

  const skipped = [...placed].flatMap(([{ start, end, marker, values }, node]) => {
    const isRemark = marker === 'none' || (marker === 'word' && values.length === 0);
    if (isRemark || (node && runs(node))) return [];
    const why = node
      ? skip('fragment', 'code or a semicolon is missing')
      : skip('prose', 'it does not follow a statement');
    return { start, end, ...why };
  });
  return { steps, claims, skipped };
}

/** The caption, and the comments right above and below a statement, but for those that show a value. */
function remarksOn({ start, end }: Node, { code, caption = '' }: DocExample): string {
  const lines = (text: string): string[] => text.split(/\r\n?|\n/);
  const isCode = (line: string): boolean => !/^\s*\/[/*]/.test(line);
  const above = lines(code.slice(0, start)).slice(0, -1);
  const [beside = '', ...below] = lines(code.slice(end));
  return [
    caption,
    ...above.slice(above.findLastIndex(isCode) + 1),
    beside,
    ...below.slice(0, [...below, ''].findIndex(isCode)),
  ]
    .filter((line) => !/(?:=>|\breturns?:?) *(?:[\d'"[{]|true|false)/i.test(line))
    .join('\n');
}

function specifierIn(node: Node): string | [] {
  if (node.type === 'ImportDeclaration') return node.importKind === 'type' ? [] : node.source.value;
  const isRequire = node.type === 'CallExpression' && chainOf(node.callee).join() === 'require';
  const source = isRequire
    ? node.arguments[0]
    : node.type === 'ImportExpression'
      ? node.source
      : undefined;
  return source?.type === 'Literal' && typeof source.value === 'string' ? source.value : [];
}

/** For a member, the names are those of the class or object that holds it. */
function documentedBy(doc: DocComment): Script['documented'] {
  const { nodes } = attachmentOf(doc);
  let top = nodes[0];
  while (top?.parent?.parent) top = top.parent;
  if (!top) return { names: [], member: declaredNameIn(doc) };
  const declared = namesDeclaredBy(top);
  const owner = chainOf(valueOf(top))
    .slice(0, 1)
    .filter((it) => !/^(?:module|exports)$/.test(it));
  const member = nodes.map(nameOf).findLast(Boolean)?.value ?? declaredNameIn(doc);
  return { names: declared.length > 0 ? declared : owner, member };
}
