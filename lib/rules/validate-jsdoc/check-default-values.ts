import {
  attachmentOf,
  defineRule,
  keyName,
  nameOf,
  valueIn,
  type DocComment,
  type JsFile,
  type Node,
  type Report,
} from '../../rule.ts';
import { claimsOfComment, claimsOfTag } from './default-claims.ts';
import { wrongDefault } from './default-report.ts';
import { contradictsCode, propertyOf, type CodeDefault } from './default-values.ts';
import { initialDefault, isFilledLater, isSetting } from './initial-values.ts';
import { defaultOfMember, defaultOfProperty, defaultOfPropType } from './option-takers.ts';
import { agreedDefault } from './param-defaults.ts';

export default defineRule({
  summary: 'Reports wrong defaults of properties, options and variables.',
  fixable: 'both',
  scopes: ['comment'],
  options: { checkDefaultValues: { allowedValues: [true] } },

  check(doc, err, { file }) {
    if (!mayStateDefault(doc)) return;
    const holder = attachmentOf(doc).nodes.findLast(holdsValue);
    checkProperties(doc, holder, file, err);
    // A typedef is not about the code below it.
    if (!holder || doc.find('typedef', 'callback', 'event')) return;
    const claims = claimsOfComment(doc).filter(({ form }) => form === 'tag' || !isSetting(holder));
    const name = claims.length > 0 && nameIn(holder);
    if (!name) return;
    // The comment is for another property, such as the accessor of this private one.
    const declared = doc.find('name', 'member')?.name?.value;
    if (declared && declared.split(/[#.~]/).at(-1) !== name) return;

    const isOption = holder.type === 'TSPropertySignature';
    const actual = isOption
      ? defaultOfMember(holder)
      : (defaultOfPropType(holder, name) ?? initialDefault(holder));
    const wrong = actual && claims.find(({ text }) => contradictsCode(text, actual, doc));
    if (!wrong || (!isOption && isFilledLater(holder, name, actual.value, wrong.text))) return;
    err(...wrongDefault(name, wrong, actual.value, doc));
  },
});

function mayStateDefault({ source }: DocComment): boolean {
  if (/default|(?:is|be) (?:used|assumed)/i.test(source)) return true;
  return /@prop/i.test(source) && source.includes('=');
}

function checkProperties(
  doc: DocComment,
  holder: Node | undefined,
  file: JsFile,
  err: Report,
): void {
  let typedef: string | undefined;
  for (const tag of doc.findAll('typedef', 'property')) {
    const name = tag.name?.value;
    if (tag.kind === 'typedef') typedef = name;
    const claims = tag.kind === 'property' ? claimsOfTag(tag) : [];
    if (!name || claims.length === 0) continue;
    const actual = typedef
      ? defaultOfProperty(typedef, name, file)
      : ownProperty(doc, holder, name);
    const wrong = actual && claims.find(({ text }) => contradictsCode(text, actual, doc));
    if (wrong) err(...wrongDefault(name, wrong, actual.value, tag));
  }
}

/** The value of a `@property` in the object of defaults that the comment documents. */
function ownProperty(
  doc: DocComment,
  holder: Node | undefined,
  path: string,
): CodeDefault | undefined {
  if (!holder || doc.find('typedef') || !/default/i.test(nameIn(holder) ?? '')) return undefined;
  const value = path.split('.').reduce(propertyOf, valueIn(holder));
  return value && agreedDefault([{ value }]);
}

function holdsValue({ type }: Node): boolean {
  return /^(?:VariableDeclarator|Assignment(?:Expression|Pattern)|Property(?:Definition)?|AccessorProperty|TSPropertySignature|TSParameterProperty)$/.test(
    type,
  );
}

function nameIn(holder: Node): string | undefined {
  if (holder.type === 'TSParameterProperty') return nameIn(holder.parameter);
  if (holder.type === 'AssignmentPattern') return keyName(holder.left);
  return nameOf(holder)?.value;
}
