/**
 * Rewrites an example as the body of an async function that tells its probe of each step. No line
 * moves, so that a stack trace still leads to the comment.
 * @module
 */
import type { Edit } from '../engine/fix.ts';
import { keyName, type Node, type NodeOfType } from '../source/nodes.ts';
import { PROBE } from './protocol.ts';
import { namesDeclaredBy, valueOf, withoutExport } from './statements.ts';

/** These do nothing when they are reached, and a block around one would hide it. */
const HOISTED = /^(?:FunctionDeclaration|TS\w+|EmptyStatement)$/;

/**
 * @param code The example, up to the end of the last statement that is to run.
 * @param statements Those at its top.
 * @param steps The statements to watch, in the order of their numbers.
 */
export function instrument(
  code: string,
  statements: readonly Node[],
  steps: readonly Node[],
): string {
  const declared = new Set<string>();
  const probes = steps.map((it, step) => probesFor(it, step, statements.includes(it)));
  const rewrites = statements.flatMap((statement) => {
    const names = namesDeclaredBy(statement);
    const edits = asFunctionBody(
      statement,
      code,
      names.some((name) => declared.has(name)),
    );
    for (const name of names) declared.add(name);
    return edits;
  });
  // At one offset, what ends comes before what begins, and the outer encloses the inner.
  const edits = [
    ...probes.flatMap(({ closing }) => closing),
    ...probes.flatMap(({ opening }) => opening),
    ...rewrites,
  ].sort((a, b) => a.start - b.start);

  let output = '';
  let done = 0;
  for (const { start, end, text } of edits) {
    output += code.slice(done, start) + text + code.slice(start, end).replace(/[^\n\r]/g, '');
    done = end;
  }
  return output + code.slice(done);
}

const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

function probesFor(
  statement: Node,
  step: number,
  isAtTop: boolean,
): Record<'opening' | 'closing', Edit[]> {
  if (HOISTED.test(withoutExport(statement).type)) return { opening: [], closing: [] };
  let before = `;${PROBE}.begin(${step});`;
  let after = `;${PROBE}.end(${step}, (${PROBE}) => eval(${PROBE}));`;
  if (isAtTop) {
    // An `await` that is not needed would let callbacks run earlier than the author expects.
    before = `;try {${before}`;
    after += `if (${PROBE}.pending) await ${PROBE}.pending; } catch (error) { if (!${PROBE}.recover(${step}, error)) return; }`;
  }
  const opening = [insert(statement.start, before)];
  const closing = [insert(statement.end, after)];
  const value = valueOf(statement);
  // A function that is passed through a call no longer takes its variable's name.
  if (value && !/(?:Function|Class)Expression$/.test(value.type)) {
    opening.push(insert(value.start, `${PROBE}.hold(${step}, (`));
    closing.unshift(insert(value.end, '))'));
  }
  return { opening, closing };
}

/** Imports become calls, exports go, and all is declared by `var`, which may be said twice. */
function asFunctionBody(statement: Node, code: string, isRedeclared: boolean): Edit[] {
  const { start, end } = statement;
  if (statement.type === 'ImportDeclaration')
    return [{ start, end, text: importAsCall(statement) }];
  const node = withoutExport(statement);
  if (node.type.startsWith('Export')) return [{ start, end, text: '' }];

  const [name] = namesDeclaredBy(node);
  const head = { start, end: node.start };
  if (node.type === 'VariableDeclaration' && !node.declare && /^(?:const|let)$/.test(node.kind)) {
    return [{ start, end: node.start + node.kind.length, text: 'var' }];
  }
  if (node !== statement && statement.type === 'ExportDefaultDeclaration' && !name) {
    return [{ ...head, text: 'void ' }];
  }
  if (node.type === 'ClassDeclaration' && !node.declare) {
    const keyword = /^abstract\s+/.exec(code.slice(node.start))?.[0] ?? '';
    return [{ start, end: node.start + keyword.length, text: `var ${name} = ` }];
  }
  const isAssigned = node.type === 'FunctionDeclaration' && isRedeclared;
  return [{ ...head, text: isAssigned ? `;var ${name} = ` : '' }];
}

function importAsCall({ specifiers, source, importKind }: NodeOfType<'ImportDeclaration'>): string {
  if (importKind === 'type') return '';
  const call = (...args: unknown[]): string =>
    `${PROBE}.import(${JSON.stringify([source.value, ...args]).slice(1, -1)})`;
  const bindings = specifiers.map((it) => {
    if (it.type === 'ImportNamespaceSpecifier') return `var ${it.local.name} = ${call()};`;
    if (it.type === 'ImportSpecifier' && it.importKind === 'type') return '';
    const key = it.type === 'ImportSpecifier' ? keyName(it.imported) : 'default';
    return `var ${it.local.name} = ${call(key)};`;
  });
  return `${call()};${bindings.join('')}`;
}
