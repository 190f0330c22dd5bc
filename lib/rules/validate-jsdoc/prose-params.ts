/**
 * Finds the parameters and options that prose misspells.
 * @module
 */
import {
  documentedFunction,
  dottedName,
  fileOf,
  isNearMiss,
  keyName,
  membersOfType,
  memo,
  type DocComment,
  type DocPart,
  type DocTag,
  type FunctionInfo,
  type JsFile,
  type Node,
  type Report,
} from '../../rule.ts';
import { renameTo } from './missing-names.ts';

/** Fenced code and inline tags are matched first, and so passed over. */
const QUOTED = /```[^]*?```|\{@[^{}]*\}|`([^`\n]+)`/g;
/** A name or a path, perhaps with a value: `size`, `options.size`, `size: 3`. */
const PATH = /^([\w$]+)(?:\??\.[\w$]+)*(?=$|\s*[:=]|\s+(?:[<>]|!=))/;
/** Strings are matched first, and so passed over. */
const WORD = /'[^']*'|"[^"]*"|(?<![\w$])([A-Za-z_$][\w$]*)/g;

const OPTIONS = /^(?:opt|config|props|settings|params)/;
const LANGUAGE_WORD =
  /^(?:string|number|boolean|object|symbol|bigint|function|undefined|false|async|await|class|const|default|export|import|return|static)$/;

/**
 * Reports the names in backticks that are near misses of the function's parameters and options.
 * @param reported The offsets of the names that have a report already.
 */
export function reportMisspelledParams(
  doc: DocComment,
  prose: readonly DocPart[],
  reported: ReadonlySet<number>,
  err: Report,
): void {
  const fn = documentedFunction(doc);
  if (!fn || fn.params.length === 0) return;
  for (const { text, start } of prose) {
    for (const { 1: code, index } of text.matchAll(QUOTED)) {
      if (!code || fn.params.some(({ name }) => name === code)) continue;
      for (const { name, offset, isKey } of namesIn(code, fn)) {
        const known = namesOf(fn);
        const meant = known.has(name) ? [] : [...known].filter((it) => isTypo(name, it, isKey));
        if (meant.length !== 1 || !fn.ownsComment || isInUse(name, fn)) continue;
        const from = start + index + 1 + offset;
        if (reported.has(from)) continue;
        const place = { start: from, end: from + name.length };
        err.advisory(
          `\`${name}\` is not a parameter or an option of ${fn.label}; did you mean \`${meant[0]}\`?`,
          { at: place, related: fn.params.find((it) => it.name === meant[0])?.node },
          renameTo(meant[0], place),
        );
      }
    }
  }
}

/** The words of a code span that would be parameters or options: a path, or the arguments of a call of the function. */
function namesIn(
  code: string,
  fn: FunctionInfo,
): { name: string; offset: number; isKey: boolean }[] {
  const path = PATH.exec(code);
  const call = fn.name ? code.indexOf(`${fn.name.value}(`) : -1;
  const from =
    path || code.startsWith('{') ? 0 : call === -1 ? code.length : code.indexOf('(', call);
  const isRooted = path !== null && namesOf(fn).has(path[1]!);
  // The members of anything else are not options.
  const to = path ? path[isRooted ? 0 : 1]!.length : code.length;
  if (from === to) return [];
  return [...code.slice(from, to).matchAll(WORD)].flatMap(({ 1: name, index }) =>
    name ? { name, offset: from + index, isKey: isRooted && index > 0 } : [],
  );
}

/** Its parameters in every signature, their keys, and the members of their types. */
const namesOf = memo((fn: FunctionInfo): ReadonlySet<string> => {
  const names = fn.paramDocs.flatMap(({ path }) => path.match(/[\w$]+/g) ?? []);
  for (const signature of new Set([fn, ...fn.siblings])) {
    for (const { name, binding, annotation } of signature.params) {
      names.push(
        ...(name ? [name] : keysOf(binding)),
        ...(membersOfType(annotation)?.keys() ?? []),
      );
    }
  }
  for (const statement of fn.body?.type === 'BlockStatement' ? fn.body.body : []) {
    for (const { id, init } of statement.type === 'VariableDeclaration'
      ? statement.declarations
      : []) {
      if (init?.type === 'Identifier' && names.includes(init.name)) names.push(...keysOf(id));
    }
  }
  return new Set([
    ...names,
    ...keysReadFrom(
      names.filter((it) => OPTIONS.test(it)),
      fn,
    ),
  ]);
});

/** The `size` of `options.size`, anywhere in the function. */
function keysReadFrom(objects: readonly string[], fn: FunctionInfo): string[] {
  const keys: string[] = [];
  if (objects.length === 0) return keys;
  fn.contains((node) => {
    const [root, key] =
      node.type === 'MemberExpression' ? (dottedName(node)?.split('.') ?? []) : [];
    if (key && objects.includes(root!)) keys.push(key);
    return false;
  });
  return keys;
}

function keysOf(pattern: Node): string[] {
  if (pattern.type === 'AssignmentPattern') return keysOf(pattern.left);
  return (pattern.type === 'ObjectPattern' ? pattern.properties : []).flatMap((it) =>
    it.type === 'Property' ? [keyName(it.key, it.computed) ?? '', ...keysOf(it.value)] : [],
  );
}

/** @param isKey Whether it follows a parameter and a dot, and so is no word of English. */
function isTypo(name: string, real: string, isKey: boolean): boolean {
  // A plural that is formed by the wrong rule is two edits away.
  if (name.replace(/ys$/, 'ies') === real) return true;
  if (!isNearMiss(name, real)) return false;
  if (isKey) return true;
  if (LANGUAGE_WORD.test(name)) return false;
  // A capital starts the name of a type, or a sentence.
  if (/^[A-Z]/.test(name) || /^[A-Z]/.test(real)) return false;
  const [a, b] = [name.toLowerCase(), real.toLowerCase()];
  if (a === b) return true;
  // A name in snake case is that of the same thing in a protocol or a database.
  if (a.replaceAll('_', '') === b.replaceAll('_', '')) return false;
  if (a.length >= 6 && b === `${a}e`) return true;
  // Prose inflects a name, and numbers the items of a list.
  const stem = (word: string): string => word.replace(/(?:ies|y|e?[sdr]|e|n|\d+)$/, '');
  if (stem(a) === stem(b) || stem(a) === b || a === stem(b)) return false;
  // Short words are often one letter from another word: `size` and `side`, `state` and `stale`.
  const isSwap = [...a].sort().join() === [...b].sort().join();
  if (a.length === b.length && !isSwap) return a.length >= 8;
  return b.length >= 5 && (isSwap || a.length >= 5);
}

/** Whether the name is real after all: the code of the file has it, or a tag or an example does. */
function isInUse(name: string, { doc, node }: FunctionInfo): boolean {
  const declares = ({ kind, name: own, source }: DocTag): boolean =>
    (kind === 'example' ? source : `${own?.value}`).split(/[^\w$]+/).includes(name);
  return doc!.tags.some(declares) || wordsIn(fileOf(node)).has(name);
}

const wordsIn = memo(
  (file: JsFile) =>
    new Set(file.getNodesByType(['Identifier', 'Literal']).map((it) => keyName(it))),
);
