/**
 * The tags that a value of check-annotations allows.
 * @module
 */
import { suggest, type TagContent, type Vocabulary } from '../../rule.ts';

type Tags = Map<string, TagContent>;

const TYPESCRIPT = 'import internal jsx overload satisfies template';
const TYPEDOC = `alpha beta category categoryDescription decorator disableGroups document
  eventProperty expand expandType experimental group groupDescription hidden hideCategories
  hideGroups inheritDoc inline inlineType mergeModuleWith packageDocumentation preventExpand
  preventInline primaryExport privateRemarks remarks sealed showCategories showGroups sortStrategy
  typeParam useDeclaredType`;
const CLOSURE = `closurePrimitive customElement define dict export expose externs final idGenerator
  implicitCast meaning mixinClass mixinFunction ngInject noalias nocollapse nocompile noinline
  nosideeffects owner polymer polymerBehavior preserve record struct suppress typeSummary
  unrestricted wizaction`;

/** Gives the tags of a dictionary, or with `true` those of them all. */
export function allowedTags(name: string | true | undefined, vocabulary: Vocabulary): Tags {
  const { dictionaries } = vocabulary;
  if (name === undefined) return new Map();
  if (name === true) return everyTag(vocabulary);
  if (Object.hasOwn(dictionaries, name)) return new Map(Object.entries(dictionaries[name]!));
  if (name === 'mixed') return mixed(vocabulary);
  if (name === 'mixed-closure') return withClosure(mixed(vocabulary));
  const names = [...Object.keys(dictionaries), 'mixed', 'mixed-closure'];
  throw new Error(
    `there is no tag dictionary \`${name}\`; accepted values: ${names.join(', ')}${suggest(name, names)}`,
  );
}

/** Where dictionaries disagree, the most lenient one decides. */
function everyTag({ dictionaries }: Vocabulary): Tags {
  const tags: Tags = new Map();
  for (const [id, content] of Object.values(dictionaries).flatMap(Object.entries<TagContent>)) {
    const known = tags.get(id);
    if (known === undefined || known === content) tags.set(id, content);
    else tags.set(id, [known, content].every((it) => !it || it === 'type') ? 'type' : true);
  }
  return tags;
}

/** It is no single tool's dictionary, so `true` does not include it. */
function mixed(vocabulary: Vocabulary): Tags {
  const tags = allowedTags('jsdoc3', vocabulary);
  define(tags, true, `access ${TYPESCRIPT} ${TYPEDOC}`);
  define(tags, false, 'inheritDoc internal overload');
  return tags;
}

function withClosure(tags: Tags): Tags {
  define(tags, true, `${CLOSURE} package private protected public static`);
  define(tags, false, 'interface');
  for (const id of ['inheritdoc', 'internal', 'overload', 'satisfies']) tags.delete(id);
  return tags;
}

function define(tags: Tags, content: TagContent, ids: string): void {
  for (const id of ids.split(/\s+/)) tags.set(id, content);
}
