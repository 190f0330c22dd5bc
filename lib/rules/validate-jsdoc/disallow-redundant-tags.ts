import {
  attachmentOf,
  defineRule,
  isExport,
  type DocTag,
  type JsFile,
  type Node,
} from '../../rule.ts';

const ALWAYS = `augments callback class enum implements private property protected public readonly
  this type typedef`.split(/\s+/);
/** A declaration has no implementation to say these. */
const OUTSIDE_DECLARATIONS = `abstract access constant constructs export exports function global
  inherits instance interface member memberOf memberof method mixes mixin module name namespace
  override requires static`.split(/\s+/);

export default defineRule({
  summary: 'Disallows tags that TypeScript has its own syntax for.',
  tags: [...ALWAYS, ...OUTSIDE_DECLARATIONS, 'template'],
  options: { disallowRedundantTags: { allowedValues: [true] } },

  check(_node, tag, err, { file }) {
    // In the middle of a line, it may be prose about the tag.
    if (!tag.opensLine) return;
    if (tag.id === 'template') {
      // With a name, it is the place to describe a type parameter.
      if (tag.value === '') err('`@template` has no effect without a name', tag);
      return;
    }
    if (!ALWAYS.includes(tag.id) && !isAboutImplementation(tag, file)) return;
    err(`\`@${tag.id}\` is redundant in TypeScript; use TypeScript syntax instead`, tag);
  },
});

function isAboutImplementation({ doc }: DocTag, file: JsFile): boolean {
  const { host } = attachmentOf(doc);
  if (!host || /\.d\.[cm]?ts$/.test(file.getFilename()) || isAmbient(host)) return false;
  // A comment that a blank line or another block sets apart may be about the file.
  return !/\n\s*\n|\/\*/.test(file.getText({ start: doc.end, end: host.start }));
}

function isAmbient(node: Node): boolean {
  const declared = (isExport(node) && node.declaration) || node;
  if ('declare' in declared && declared.declare) return true;
  return node.parent ? isAmbient(node.parent) : false;
}
