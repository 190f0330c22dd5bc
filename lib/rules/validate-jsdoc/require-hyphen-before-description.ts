import { defineRule, JSDOC_SYNONYMS, type DocTag, type Report } from '../../rule.ts';
import { tagBlocksOf, type TagBlock } from './comment-lines.ts';
import { functionsOf, hyphenFix } from './hyphen-fix.ts';
import { labelOf } from './param-label.ts';
import { fieldsOf } from './tag-fields.ts';

export default defineRule({
  summary: 'Requires a hyphen before each `@param` description.',
  fixable: 'both',
  scopes: ['comment'],
  options: {
    requireHyphenBeforeDescription: {
      allowedValues: [true],
      schema: { type: 'object', additionalProperties: { enum: ['always', 'never', 'any'] } },
    },
  },
  configure: (value) => value === true || new Map(Object.entries(value)),

  check(doc, err, { value }) {
    if (value === true) {
      for (const tag of doc.findAll('param')) checkParam(tag, err);
      return;
    }
    if (doc.tags.length === 0) return;
    for (const block of tagBlocksOf(doc)) {
      const { id } = block.tag;
      const choice = value.get(id) ?? (JSDOC_SYNONYMS.has(id) ? undefined : value.get('*'));
      if (choice === 'always') requireHyphen(block, err);
      if (choice === 'never') disallowHyphen(block, err);
    }
  },
});

function checkParam(tag: DocTag, err: Report): void {
  const { source, loc } = tag.descriptionPart;
  if (source === '' || /^-(?:\s|$)/.test(source) || functionsOf(tag).length === 0) return;
  // As in jscs, a description that is one line of its own is set off already.
  if (loc.line > (tag.name ?? tag).loc.line && !tag.description.includes('\n')) return;
  reportMissing(tag, err);
}

function requireHyphen(block: TagBlock, err: Report): void {
  const { tag } = block;
  const { name, description } = fieldsOf(block);
  const text = textAt(block, description.start);
  if (/^-[\n\r]/.test(text)) {
    // Markdown reads it as an empty item of a list.
    err(`The hyphen of ${labelOf(tag)} must be on the same line as the description`, {
      ...description,
      end: description.start + 1,
    });
    return;
  }
  if (text === '' || text.startsWith('-')) return;
  // A hyphen before the type would make text of it.
  if (tag.typeFollowsName)
    return err(`The description of ${labelOf(tag)} does not start with \`- \``, {
      start: description.start,
      end: description.start + 1,
    });
  if (tag.description.startsWith('-')) return;
  // A description that starts below the name is set off already.
  if (name.end > name.start && /^[ \t]*[\n\r]/.test(textAt(block, name.end))) return;
  reportMissing(tag, err);
}

function disallowHyphen(block: TagBlock, err: Report): void {
  const { start } = fieldsOf(block).description;
  const text = textAt(block, start);
  if (!text.startsWith('-')) return;
  // One that touches a word may be a sign, and one on a later line may start a list.
  const hyphen = /^-(?:[ \t]+(?![-@])(?=\S)|$)/.exec(text)?.[0];
  const isSeparator = hyphen !== undefined && start < block.lines[0]!.end;
  const fix = isSeparator ? { start, end: start + hyphen.length, text: '' } : [];
  err(
    `The description of ${labelOf(block.tag)} starts with a hyphen`,
    { start, end: start + 1 },
    fix,
  );
}

function reportMissing(tag: DocTag, err: Report): void {
  const message = `The description of ${labelOf(tag)} does not start with \`- \``;
  err(message, tag.descriptionPart.loc, tag.description === '' ? [] : hyphenFix(tag));
}

function textAt({ tag: { doc }, end }: TagBlock, start: number): string {
  return doc.source.slice(start - doc.start, end - doc.start);
}
