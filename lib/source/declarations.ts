import type { DocComment } from '../jsdoc.ts';
import { dottedName } from '../jsdoc/types/values.ts';
import { holderOf } from './function-name.ts';
import { isGlobal, isGlobalValue } from './globals.ts';
import type { JsFile } from './js-file.ts';
import { memo } from './memo.ts';
import { isClass, isFunction, type FunctionNode, type Node } from './nodes.ts';
import { namesIn } from './parameters.ts';

/** TypeScript's and the DOM's global types that are aliases or interfaces, not classes. */
const LIBRARY_TYPES =
  /^(?:Readonly|Iterable|Iterator|Async|Typed|Property|Return)|Like$|Type$|Element$|^(?:Awaited|Exclude|Extract|Generator|Image|Node|NonNullable|Omit|Parameters|Partial|Pick|Record|Required|Thenable|Integer|Float|Any|Mixed|Bool)$/;

/** The names that a file declares, in code or in comments. Scopes are not told apart. */
export class Declarations {
  /** Each name with the nodes that declare it; null stands for a declaration in a comment. */
  readonly #byName = new Map<string, (Node | null)[]>();

  constructor(file: JsFile) {
    for (const node of file.getNodes()) this.#addNode(node);
    for (const doc of file.getDocComments()) {
      for (const name of namesDeclaredIn(doc)) this.#add(name, null);
    }
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** The value of a name that is declared just once: a class, a function, an initialiser. */
  get(name: string): Node | undefined {
    const nodes = this.#byName.get(name);
    return nodes?.length === 1 ? (nodes[0] ?? undefined) : undefined;
  }

  /** Whether the name is a class of this file that has no part in any inheritance. */
  isPlainClass(name: string): boolean {
    const node = this.get(name);
    if (!isClass(node) || node.superClass || node.implements?.length) return false;
    return !node.jsdoc?.has('extends', 'augments', 'implements', 'interface', 'record');
  }

  /** Whether it is a bare name that the file does not declare, and no interface of the platform's. */
  isUndeclaredClass(name: string): boolean {
    if (!/^[A-Z][a-z]\w*$/.test(name) || this.has(name) || LIBRARY_TYPES.test(name)) return false;
    return isGlobalValue(name) || !isGlobal(name);
  }

  /** Whether the function is a member of what a comment calls an `@interface` or a `@record`. */
  isInterfaceMember(node: FunctionNode): boolean {
    const holder = holderOf(node);
    let owner =
      holder?.parent?.type === 'ClassBody' ? holder.parent.parent : holder?.parent?.parent;
    if (holder?.type === 'AssignmentExpression') {
      owner = this.get(dottedName(holder.left)?.replace(/(?:\.prototype)?\.[^.]+$/, '') ?? '');
    }
    return owner?.jsdoc?.has('interface', 'record') ?? false;
  }

  #addNode(node: Node): void {
    if (isFunction(node)) {
      for (const name of node.params.flatMap(namesIn)) this.#add(name, null);
    }
    if (node.type === 'VariableDeclarator') {
      const value = node.id.type === 'Identifier' ? node.init : null;
      for (const name of namesIn(node.id)) this.#add(name, value);
    } else if (node.type === 'AssignmentExpression') {
      if (isClass(node.right) || isFunction(node.right))
        this.#add(dottedName(node.left), node.right);
    } else if (node.type === 'TSTypeParameter') {
      this.#add(node.name.name, node);
    } else if (node.type.startsWith('Import') && 'local' in node) {
      this.#add(dottedName(node.local), node);
    } else if ('id' in node && node.id && !node.type.endsWith('Member')) {
      const name = dottedName(node.id);
      if (name === undefined || this.get(name) !== node) this.#add(name, node);
    }
  }

  #add(name: string | undefined, node: Node | null): void {
    if (name !== undefined && !this.#byName.get(name)?.push(node)) this.#byName.set(name, [node]);
  }
}

const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;
const DECLARING_TAGS = ['typedef', 'callback', 'external', 'name', 'alias'];
/** One or more names, each perhaps `const` or with a default: `K, [V=string]`. */
const TEMPLATE_NAME =
  /(?:^|,)\s*(?:(?:const|in|out)\s+)*(?:\[\s*([\w$]+)[^\]]*\]+|([\w$]+))(?=\s*(,)|)/gy;

/** The names in a `@template` tag, with their offsets in the file. */
export function templateNames(
  tag: DocComment['tags'][number],
): { value: string; start: number; end: number }[] {
  if (!tag.name) return [];
  const from = tag.name.start - (tag.name.bracketed ? 1 : 0);
  const text = tag.source
    .slice(from - tag.start)
    .replace(/,\s*\*/g, (gap) => `${gap.slice(0, -1)} `);
  return [...text.matchAll(TEMPLATE_NAME)].map((match) => {
    const value = match[1] ?? match[2]!;
    const start =
      from + match.index + (match[1] ? match[0].indexOf(value) : match[0].lastIndexOf(value));
    return { value, start, end: start + value.length };
  });
}

function namesDeclaredIn(doc: DocComment): string[] {
  return doc.tags.flatMap((tag) => {
    if (tag.id === 'template') return templateNames(tag).map(({ value }) => value);
    if (tag.id === 'import') return tag.value.replace(/\bfrom\b.*/s, '').match(WORD) ?? [];
    // TypeScript passes over what follows the name, as in `@typedef {T[]} List<T>`.
    return tag.name && DECLARING_TAGS.includes(tag.id)
      ? [tag.name.value.replace(/[<},;].*/s, '')]
      : [];
  });
}

/** Takes a walk of the whole file on first use, so ask only when about to report. */
export const declarationsOf = memo((file: JsFile) => new Declarations(file));
