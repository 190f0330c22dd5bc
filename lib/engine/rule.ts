/**
 * The contract between a rule and the engine.
 * @module
 */
import type { DocComment, DocTag } from '../jsdoc.ts';
import type { TagDictionary } from '../jsdoc/dictionaries.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Located, Node } from '../source/nodes.ts';
import type { Index } from '../symbols/project-index.ts';
import type { Errors, Report } from './errors.ts';
import { findFault, type Schema, type ValueOf } from './schema.ts';
import type { NodeInScope, Scope } from './scopes.ts';

/** What an option takes: one of a list of values, or what a schema describes. With neither, anything. */
export interface OptionSpec {
  readonly allowedValues?: readonly unknown[];
  readonly schema?: Schema;
}

/** What the config as a whole knows about tags. */
export interface Vocabulary {
  /** The built-in dictionaries and those of plugins, by name. */
  readonly dictionaries: Readonly<Record<string, TagDictionary>>;
  /** The tags that the team's own rules and config declare. */
  readonly ownTags: ReadonlySet<string>;
}

/** The last argument of every rule, and also its `this`. */
export interface Context<Value = unknown> {
  /** The option's value in the config, or what the rule's `configure` made of it. */
  readonly value: Value;
  /** Those of the rule's `checks` that this call is to make. */
  readonly checks: ReadonlySet<string>;
  readonly file: JsFile;
  /** Answers questions about the names of the file's project. */
  readonly index: Index;
}

interface Metadata {
  /** One sentence on what the rule reports. */
  readonly summary?: string;
  /** The fixes that it attaches to its reports: safe ones (`true`), unsafe ones, or both kinds. */
  readonly fixable?: boolean | 'unsafe' | 'both';
  /** Whether it makes any report with `err.advisory`. */
  readonly advisory?: boolean;
  /** Makes the line that a comment documents the `related` place of each report that names none. */
  readonly comparesCode?: boolean;
  /** Its parts that a config or a directive can name on their own, as in `check-types/syntax`. */
  readonly checks?: readonly string[];
}

/** A rule is a function with properties. `scopes` and `tags` select what it is called with. */
export interface Rule extends Metadata {
  (...args: never[]): void;
  /** One key, which is the rule's name. */
  readonly options: Readonly<Record<string, OptionSpec | true>>;
  readonly scopes?: readonly string[];
  readonly tags?: readonly string[];
  /** The tags that it is called for with this value, if they are not its `tags`. */
  readonly tagsFor?: (value: never) => readonly string[] | undefined;
  /** Makes a scope rule skip nodes that have no doc comment. */
  readonly documented?: boolean;
  /** Runs once for each configured value. It may throw to refuse the value. */
  readonly configure?: (value: never, vocabulary: Vocabulary) => unknown;
  /** The tags that it makes known with this value, if not just its `tags`. */
  readonly declares?: (value: never) => readonly string[];
}

type Allowed<Spec> = Spec extends { allowedValues: readonly (infer Value)[] } ? Value : never;
type Described<Spec> = Spec extends { schema: infer S } ? ValueOf<S> : never;
type OptionValue<Spec> = [Allowed<Spec> | Described<Spec>] extends [never]
  ? unknown
  : Allowed<Spec> | Described<Spec>;

type Delivered<N, Doc> = Located<N> & { readonly jsdoc: Doc };

type Arguments<S extends string, Tag, Documented, Value> = [Tag] extends [never]
  ? 'file' extends S
    ? [file: JsFile, errors: Errors, context: Context<Value>]
    : 'comment' extends S
      ? [doc: DocComment, err: Report, context: Context<Value>]
      : [
          node: Delivered<NodeInScope<S>, Documented extends true ? DocComment : DocComment | null>,
          err: Report,
          context: Context<Value>,
        ]
  : [
      node: [Exclude<S, 'file' | 'comment'>] extends [never]
        ? Delivered<Node, DocComment> | null
        : Delivered<NodeInScope<S>, DocComment>,
      tag: DocTag,
      err: Report,
      context: Context<Value>,
    ];

/** The typed spelling of a rule: the arguments of `check` follow from the rest. */
export function defineRule<
  const Options extends Record<string, OptionSpec>,
  const S extends Scope = never,
  const Tag extends string = never,
  const Documented extends boolean = false,
  Value = OptionValue<Options[keyof Options]>,
>(
  definition: Metadata & {
    readonly options: Options;
    readonly scopes?: readonly S[];
    readonly tags?: readonly Tag[];
    readonly tagsFor?: (value: NoInfer<Value>) => readonly string[] | undefined;
    readonly documented?: Documented;
    readonly configure?: (
      value: OptionValue<Options[keyof Options]>,
      vocabulary: Vocabulary,
    ) => Value;
    readonly declares?: (value: OptionValue<Options[keyof Options]>) => readonly string[];
    readonly check: (...args: Arguments<S, Tag, Documented, Value>) => void;
  },
): Rule {
  const { check, ...properties } = definition;
  // A wrapper, so that one function can be the check of several rules.
  function rule(this: Context, ...args: never[]): unknown {
    return Reflect.apply(check, this, args);
  }
  CHECKS.set(rule, check);
  return Object.assign(rule, properties);
}

type Check = (...args: never[]) => unknown;

const CHECKS = new WeakMap<object, Check>();

/** What there is to call for a rule: itself, or the function that it only wraps. */
export function functionOf(rule: Rule): Check {
  return CHECKS.get(rule) ?? rule;
}

/** The name of a rule's option, such as `checkParamNames`. */
export function optionNameOf(rule: Rule): string {
  return Object.keys(rule.options)[0]!;
}

/**
 * The spelling that reports use.
 * @example
 * hyphenate('checkParamNames'); // => 'check-param-names'
 */
export function hyphenate(name: string): string {
  return name.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4').toLowerCase();
}

/** The id of the rule that a config or a directive names, in any spelling and under any prefix. */
export function idFor(name: string): string {
  return hyphenate(name.replace(/^(?:jsDoc\.|tagwright(?:-advisory)?\/|ignorable-jsdoc\/)/, ''));
}

export function ruleIdOf(rule: Rule): string {
  return hyphenate(optionNameOf(rule));
}

/** All that a rule's option takes, as one schema. */
export function schemaOf(rule: Rule): Schema {
  const spec = rule.options[optionNameOf(rule)]!;
  const { allowedValues, schema } = spec === true ? ({} as OptionSpec) : spec;
  const anyOf = [...(allowedValues ? [{ enum: allowedValues }] : []), ...(schema ? [schema] : [])];
  return anyOf.length === 0 ? {} : { anyOf };
}

/** The value of a rule that is given only a level: `true`, or else the first that it takes. */
export function defaultValueOf(rule: Rule): unknown {
  const schema = schemaOf(rule);
  const candidates = [true, ...(schema.anyOf?.[0]?.enum ?? []), {}];
  return candidates.find((value) => !findFault(value, schema, '')) ?? true;
}

/** How a config or a directive names a rule, or one check of it. */
export function fullNameOf({ id, check }: { id: string; check?: string }): string {
  return check === undefined ? id : `${id}/${check}`;
}
