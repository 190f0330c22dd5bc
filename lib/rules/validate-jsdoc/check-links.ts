import { defineRule, type DocComment } from '../../rule.ts';
import { linksIn, type Link } from './links.ts';
import { explain, NAMES_OPTION } from './missing-names.ts';
import { configureLookup, isInFile, LOOKUP_CHECKS } from './undeclared-names.ts';

/** Without its protocol, an address or a file looks like a member. */
const ADDRESS = /^www\.|\.(?:com|org|net|io|dev|md|html?|json|[cm]?[jt]sx?)$/;
/** Any other path may be the address of a page on the project's site. */
const FILE =
  /^(?![a-z]+:|[/#])[^?#]+\.(?:md|txt|[cm]?[jt]sx?|json|ya?ml|png|jpe?g|gif|svg)(?=$|[?#])/i;
/** With a `#`, it is TSDoc's way to name an export. */
const WHOLE_FILE = /^\.\.?\/[^#!']+\.\w+$/;

export default defineRule({
  summary: 'Reports broken `{@link}` tags and broken relative Markdown links.',
  scopes: ['comment'],
  checks: LOOKUP_CHECKS,
  options: { checkLinks: NAMES_OPTION },
  configure: configureLookup,

  check(doc, err, context) {
    const { value: findBroken, index } = context;
    for (const link of linksIn(doc)) {
      const { form, target } = link;
      if (isInFile(context) && !namesSymbol(link, doc)) continue;
      if (target === '') {
        err('This link has no target', link);
      } else if (form === 'markdown' || WHOLE_FILE.test(target)) {
        const file = FILE.exec(target)?.[0].replaceAll('%20', ' ');
        const answer = file ? index.lookupFile(file) : undefined;
        // As in an import, `./a.js` may stand for `a.ts`.
        if (
          answer?.status !== 'missing' ||
          (form === 'inline' && !index.findMissing(`import('${file}')`, doc))
        )
          continue;
        err(`Broken link: ${explain(answer)}`, link);
      } else if (!ADDRESS.test(target) || target.startsWith('module:')) {
        const missing = findBroken(context, target, doc, { link: true });
        // With no braces, only an owner that is known shows that a name is meant.
        if (!missing || (form === 'see' && missing.what === 'name')) continue;
        const isWhole = missing.what === 'name' && !missing.similar;
        err(
          isWhole ? `Broken link: \`${target}\` was not found` : `Broken link: ${explain(missing)}`,
          link,
        );
      }
    }
  },
});

/** Whether it is a `{@link}` to a name. Right after most tags, its braces are read as a type's. */
function namesSymbol({ form, target, start }: Link, doc: DocComment): boolean {
  if (form !== 'inline' || !/^[^./]/.test(target)) return false;
  const before = doc.source.slice(0, start - doc.start);
  const opener = before.lastIndexOf('{@');
  if (!before.startsWith('{@link', opener)) return false;
  const tag = doc.tags.find((it) => it.descriptionPart.start === doc.start + opener);
  return (
    !tag ||
    Boolean(tag.type ?? tag.name) ||
    /^(?:see|example|description|summary|file)$/.test(tag.id)
  );
}
