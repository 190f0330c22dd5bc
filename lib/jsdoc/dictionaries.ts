/**
 * What may follow a tag: nothing (`false`), anything (`true`), something (`'some'`), or either
 * nothing or a type (`'type'`), as in Closure's `@private {string}`.
 */
export type TagContent = boolean | 'some' | 'type';

/** The tags of one documentation tool, without their `@`. */
export type TagDictionary = Readonly<Record<string, TagContent>>;

function dictionary(...groups: [TagContent, string][]): TagDictionary {
  return Object.fromEntries(
    groups.flatMap(([content, ids]) => ids.split(/\s+/).map((id) => [id, content])),
  );
}

export const DICTIONARIES = {
  closurecompiler: dictionary(
    [
      false,
      `abstract class constructor constructs externs field function hidden ignore implicitCast
       inheritDoc inner interface nocollapse nocompile noinline nosideeffects override polymer
       polymerBehavior provideGoog pureOrBreakMyCode record static struct unrestricted`,
    ],
    ['type', 'const constant dict export final package private protected public'],
    [
      'some',
      `closurePrimitive define extends implements lends license meaning modifies param preserve
       return returns suppress this throws type typedef version`,
    ],
    [
      true,
      `argument augments author borrows customElement default deprecated desc description
       enhance enhanceable enum event example fileOverview fileoverview idGenerator memberOf
       mixinClass mixinFunction modName mods name namespace property requires see since supported
       template`,
    ],
  ),
  jsdoc3: dictionary(
    [
      false,
      `abstract async generator global hideconstructor ignore inheritdoc inner instance override
       package private protected public readonly static`,
    ],
    ['some', 'access'],
    [
      true,
      `alias arg argument augments author borrows callback class classdesc const constant
       constructor constructs copyright default defaultvalue deprecated desc description emits enum
       event example exception exports extends external file fileoverview fires func function host
       implements interface kind lends license listens member memberof memberof! method mixes mixin
       modifies module name namespace overview param prop property requires return returns see since
       summary this throws todo tutorial type typedef var variation version virtual yield yields`,
    ],
  ),
  jsduck5: dictionary(
    [
      false,
      `abstract accessor chainable constructor evented hide ignore inheritable markdown new
       preventable private protected readonly singleton static template`,
    ],
    [
      true,
      `alias alternateClassName aside author cfg class deprecated docauthor enum event example
       experimental extends fires ftype inheritdoc link localdoc member method mixins override param
       property ptype removed requires return scssmixin since throws type uses var xtype`,
    ],
  ),
  tsdoc: dictionary(
    [
      false,
      'alpha beta eventProperty override packageDocumentation public readonly sealed virtual',
    ],
    ['some', 'param typeParam'],
    [
      true,
      `decorator defaultValue deprecated example experimental inheritDoc internal jsx jsxFrag
       jsxImportSource jsxRuntime label link privateRemarks remarks returns see throws`,
    ],
  ),
  get typescript(): TagDictionary {
    // The compiler gives meaning to a few tags of its own and shows JSDoc's in editors.
    return {
      ...this.jsdoc3,
      ...dictionary(
        ['some', 'import satisfies template'],
        [true, 'internal jsx jsxFrag jsxImportSource jsxRuntime link overload'],
      ),
    };
  },
} satisfies Record<string, TagDictionary>;

/** Every tag that some dictionary holds. */
export const KNOWN_TAGS: ReadonlySet<string> = new Set(
  Object.values(DICTIONARIES).flatMap((tags) => Object.keys(tags)),
);

const INTERNED = new Map([...KNOWN_TAGS].map((id) => [id, id]));

/** The same id, as a string that V8 can compare by identity, which rules do for every tag. */
export function interned(id: string): string {
  // A key is always such a string.
  return INTERNED.get(id) ?? Object.keys({ [id]: true })[0]!;
}
