/**
 * Version 1 of the exported metadata. `schema/metadata-1.schema.json` says the same to other tools. Fields
 * may be added, but none may change its meaning.
 * @module
 */
import type { Access, Kind, Modifier, SymbolScope } from '../symbols/kinds.ts';

/** What `tagwright export` prints as JSON. */
export interface Metadata {
  version: 1;
  /** Sorted by file, and then by place. */
  symbols: ApiSymbol[];
}

/** One documented thing. An optional field that has nothing to say is absent. */
export interface ApiSymbol {
  name: string;
  /** JSDoc's namepath: `Point#getX`, `Point.origin`, `outer~inner`, `module:a/b`. */
  longname: string;
  kind: Kind;
  scope: SymbolScope;
  memberof?: string;
  /** Relative to the working folder, with forward slashes. */
  file: string;
  line: number;
  /** It has no comment, and is here for its members or as a value of an enum. */
  undocumented?: true;
  description: string;
  /** What the constructor's comment says, where the class has a description of its own. */
  constructorDescription?: string;
  /** Every function and class has it, if only as an empty list. */
  params?: Param[];
  properties?: Param[];
  returns?: Outcome;
  throws?: Outcome[];
  type?: string;
  extends?: string[];
  implements?: string[];
  access?: Access;
  /** What the code says of it. Tags such as `@readonly` are in `tags`. */
  modifiers?: Modifier[];
  /** The reason, or true if none is given. */
  deprecated?: string | true;
  author?: string[];
  requires?: string[];
  see?: string[];
  links?: Link[];
  examples?: string[];
  /** The tags that no other field stands for, as written. */
  tags?: { name: string; value: string }[];
}

/** A parameter or a property. */
export interface Param {
  name: string;
  type?: string;
  optional: boolean;
  /** As written: `'a'` keeps its quotes. */
  default?: string;
  rest?: true;
  description: string;
}

/** What is returned or thrown. */
export interface Outcome {
  type?: string;
  description: string;
}

export interface Link {
  target: string;
  text?: string;
}
