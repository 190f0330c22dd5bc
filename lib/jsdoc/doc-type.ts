import type { Node } from '@oxc-project/types';
import { DocPart, type CommentText } from './doc-part.ts';
import { stripMargins } from './margin.ts';
import { isTypeIn, type Dialect } from './types/dialects.ts';
import { admits, type MatchOptions } from './types/match.ts';
import type { TypeNode } from './types/model.ts';
import { readType } from './types/read.ts';
import { valueOf, type Value } from './types/values.ts';

/** A name inside a type: `Map`, `string` and `Point` in `Map<string, ?Point>`. */
export class TypeName extends DocPart {
  readonly value: string;
  /** The `?` or `!` that is written on this name. */
  readonly mark: '?' | '!' | undefined;

  /** @internal */
  constructor(comment: CommentText, start: number, text: string, mark: '?' | '!' | undefined) {
    super(comment, start, start + text.length);
    // A long name may be wrapped at a dot.
    this.value = text.includes('.') ? text.replace(/\.\s+|(?<!\s)\s+\.\s*/g, '.') : text;
    this.mark = mark;
  }
}

/** The text between a tag's braces, in Closure, JSDoc or TypeScript syntax or a mixture. */
export class DocType extends DocPart {
  /** False when the closing brace is missing. Such a type is taken to end with its first word. */
  readonly closed: boolean;
  readonly #bracketed: boolean;
  #tree: TypeNode | null | undefined;

  /** @internal */
  constructor(
    comment: CommentText,
    start: number,
    end: number,
    closed: boolean,
    bracketed: boolean,
  ) {
    super(comment, start, end);
    this.closed = closed;
    this.#bracketed = bracketed;
  }

  get value(): string {
    return stripMargins(this.source);
  }

  get valid(): boolean {
    return this.tree !== null;
  }

  /** Whether it is well formed in one dialect. `valid` takes a mixture of them too. */
  isValidIn(dialect: Dialect): boolean {
    return this.closed && isTypeIn(this.value, dialect);
  }

  /** True for `{T=} x`, `{T} [x]` and `{T} [x=1]`. */
  get optional(): boolean {
    return this.#bracketed || this.source.endsWith('=');
  }

  /** True for `{...T}`. */
  get variable(): boolean {
    return this.source.startsWith('...');
  }

  /**
   * Whether it admits null in Closure's meaning: `?T` and `Object` do, `!T` and `string` do not.
   * A type that only a compiler can work out, such as `T[K]`, may, and so counts as nullable.
   */
  get nullable(): boolean {
    return this.tree !== null && admits(this.tree, { kind: 'null' }, {});
  }

  /** Whether it says outright that there may be no value: `void`, `string|undefined`. */
  get allowsNothing(): boolean {
    if (this.optional || /^asserts\s/.test(this.value)) return true;
    const alternatives = this.value.replace(/^\(|\)$/g, '').split('|');
    return alternatives.some((name) => /^\s*[?!]?(?:void|undefined|never)\s*$/i.test(name));
  }

  /** Its structure, without its `...` and `=`; null if it is not valid. */
  get tree(): TypeNode | null {
    if (this.#tree === undefined) {
      this.#tree = this.closed ? readType(this.text) : null;
    }
    return this.#tree;
  }

  /** False only if it surely excludes a value of this sort. */
  admits(value: Value, options: MatchOptions = {}): boolean {
    if (!this.tree || (value.kind === 'undefined' && this.optional)) return true;
    return admits(this.tree, value, options);
  }

  /** Calls back for each name in the type, from left to right. An invalid type has none. */
  iterate(callback: (name: TypeName) => void): void {
    const visit = (node: TypeNode, mark?: '?' | '!'): void => {
      if (node.kind === 'name') {
        callback(new TypeName(this.comment, this.start + node.offset, node.name, mark));
      }
      const own = node.kind === 'nullable' ? '?' : node.kind === 'non-null' ? '!' : undefined;
      for (const part of node.parts) visit(part, node.kind === 'union' ? mark : own);
    };
    if (this.tree) visit(this.tree);
  }

  /**
   * Whether an expression may have this type, in Closure's meaning. Only literals and `new`
   * expressions are judged, and only against a valid type: all else matches.
   */
  match(node: Node, options: MatchOptions = {}): boolean {
    const value = valueOf(node);
    return !value || this.admits(value, options);
  }
}
