import { createRequire } from 'node:module';
import type * as Estraverse from 'estraverse';
import { DocComment, type Span } from '../jsdoc.ts';
import { countBelow, LINE_BREAK, type LineIndex } from '../jsdoc/location.ts';
import { loadOxc } from '../jsdoc/oxc.ts';
import { attach, type Attachment } from './attachment.ts';
import {
  forEachChild,
  isBundlerHint,
  mayHoldChildren,
  type Comment,
  type Located,
  type Node,
  type NodeOfType,
  type Parsed,
} from './nodes.ts';

const require = createRequire(import.meta.url);

const FILE = Symbol('file');

/** The file of any node that a rule has been given. */
export function fileOf(node: Node): JsFile {
  let root = node;
  while (root.parent) root = root.parent;
  return (root as Node & { [FILE]: JsFile })[FILE];
}

export function fileOfComment(doc: DocComment): JsFile {
  return doc.file as JsFile;
}

/** What a comment documents. */
export function attachmentOf(doc: DocComment): Attachment {
  return doc.attachment as Attachment;
}

/** One parsed file, with its doc comments attached. */
export class JsFile {
  /** @internal */
  readonly lines: LineIndex;
  readonly #filename: string;
  readonly #parsed: Parsed;
  readonly #attachments: Attachment[];
  #nodes: Node[] | undefined;
  #commentEnds: number[] | undefined;

  /** @internal */
  constructor(filename: string, lines: LineIndex, parsed: Parsed) {
    this.lines = lines;
    this.#filename = filename;
    this.#parsed = parsed;
    for (const comment of parsed.comments) {
      if (comment.type === 'Block' && comment.value.startsWith('*') && !isBundlerHint(comment)) {
        comment.jsdoc = new DocComment(comment.value, comment.start, lines, this);
      }
    }
    Object.defineProperty(parsed.tree, FILE, { value: this, configurable: true });
    this.#attachments = attach(parsed, lines.text);
  }

  getFilename(): string {
    return this.#filename;
  }

  getSource(): string {
    return this.lines.text;
  }

  /** The text of a node, a comment or any other span. */
  getText({ start, end }: Span): string {
    return this.lines.text.slice(start, end);
  }

  getLines(): string[] {
    return this.lines.text.split(LINE_BREAK);
  }

  getTree(): Parsed['tree'] {
    return this.#parsed.tree;
  }

  /** Every comment, in order. A doc comment has its DocComment as `jsdoc`. */
  getComments(): readonly Comment[] {
    return this.#parsed.comments;
  }

  /** The last comment that ends at or before an offset. */
  getCommentBefore(offset: number): Comment | undefined {
    this.#commentEnds ??= this.#parsed.comments.map(({ end }) => end);
    return this.#parsed.comments[countBelow(this.#commentEnds, offset + 1) - 1];
  }

  getDocComments(): DocComment[] {
    return this.#attachments.map(({ doc }) => doc);
  }

  /** Each doc comment, in order, with what it documents. */
  getAttachments(): readonly Attachment[] {
    return this.#attachments;
  }

  /** Every node, parents first. This is the file's one walk, which also links the nodes. */
  getNodes(): readonly Located<Node>[] {
    if (!this.#nodes) {
      const nodes: Node[] = [];
      const visit = (node: Node, parent?: Node): void => {
        if (parent) node.parent = parent;
        node.jsdoc ??= null;
        nodes.push(node);
        forEachChild(node, visit);
      };
      visit(this.#parsed.tree);
      this.#nodes = nodes;
    }
    return this.#nodes as Located<Node>[];
  }

  getNodesByType<Type extends string>(types: Type | readonly Type[]): Located<NodeOfType<Type>>[] {
    const wanted = new Set<string>(typeof types === 'string' ? [types] : types);
    return this.getNodes().filter((node) => wanted.has(node.type)) as Located<NodeOfType<Type>>[];
  }

  iterateNodesByType<Type extends string>(
    types: Type | readonly Type[],
    callback: (node: Located<NodeOfType<Type>>) => void,
  ): void {
    for (const node of this.getNodesByType(types)) callback(node);
  }

  /** Visits a node and all below it. Return `false` to skip a node's children. */
  iterate(
    callback: (node: Located<Node>, parent: Node | null) => unknown,
    root: Node = this.#parsed.tree,
  ): void {
    const { traverse, VisitorOption } = require('estraverse') as typeof Estraverse;
    traverse(root as never, {
      keys: loadOxc()?.visitorKeys,
      fallback: (node) => Object.keys(node).filter(mayHoldChildren),
      enter: (node) => {
        const current = node as Located<Node>;
        const descend = callback(current, current.parent ?? null) !== false;
        return descend ? undefined : VisitorOption.Skip;
      },
    });
  }

  /**
   * Gives each node and comment its `loc` and `range`. The built-in rules need only offsets, so
   * this is left undone until a user's rule is to run.
   * @internal
   */
  addLocations(): void {
    const at = (offset: number): { line: number; column: number } => {
      const { line, column } = this.lines.locate(offset);
      return { line, column };
    };
    const items: (Node | Comment)[] = [...this.getNodes(), ...this.#parsed.comments];
    for (const item of items) {
      item.range ??= [item.start, item.end];
      item.loc ??= { start: at(item.start), end: at(item.end) };
    }
  }
}
