/**
 * What the rules that look names up have in common: their option, and their words.
 * @module
 */
import type { DocComment, Fix, Index, LookupOptions, Missing, Span, ValueOf } from '../../rule.ts';

/** `true`, `'onlyWrong'`, or the same with names to take on trust. */
export const NAMES_OPTION = {
  allowedValues: [true, 'onlyWrong'],
  schema: {
    type: 'object',
    properties: {
      globals: { type: 'array', items: { type: 'string' } },
      onlyWrong: { type: 'boolean' },
    },
    additionalProperties: false,
  },
} as const;

/** Looks a name up, and gives it only if the option asks for it to be reported. */
type FindBroken = (
  index: Index,
  name: string,
  from: DocComment,
  options?: LookupOptions,
) => Missing | undefined;

export function configureNames(
  option: true | 'onlyWrong' | ValueOf<typeof NAMES_OPTION.schema>,
): FindBroken {
  const { globals = [], onlyWrong } =
    typeof option === 'object' ? option : { onlyWrong: option !== true };
  const isListed = (name: string): boolean =>
    globals.includes(name) || globals.includes(name.split(/[.#~]/, 1)[0]!);
  return (index, name, from, options) => {
    if (globals.length > 0 && isListed(name)) return undefined;
    return index.findMissing(name, from, { link: options?.link, onlyWrong });
  };
}

/** Says why a name leads nowhere. */
export function explain({ what, name, owner, similar, side }: Missing): string {
  if (side)
    return `\`${name}\` is ${side === 'static' ? 'a static' : 'an instance'} member of \`${owner}\``;
  const cause = {
    name: `\`${name}\` is not declared, imported or global`,
    member: `\`${owner}\` has no member \`${name}\``,
    export: `\`${owner}\` does not export \`${name}\``,
    file: `\`${name}\` is not a file`,
    module: `\`${name}\` is not the name of any \`@module\``,
  }[what];
  return similar ? `${cause}; did you mean \`${similar}\`?` : cause;
}

/** Only the author can tell that the similar name is the one that was meant. */
export function renameTo(name: string | undefined, { start, end }: Span): Fix | undefined {
  if (name === undefined) return undefined;
  return { title: `Change it to \`${name}\``, safe: false, edits: { start, end, text: name } };
}
