import { defineRule } from '../../rule.ts';
import { configureNames, explain, NAMES_OPTION } from './missing-names.ts';

/** Code is matched first, so that a link which is only shown is passed over. */
const LINK =
  /```[^]*?```|`[^`\n]*`|\{@(?<tag>link(?:code|plain)?|inherit[dD]oc)(?![^\s}|])[\s*]*(?<target>[^\s|{}]*)(?<label>[^{}]*)\}?|(?<![\w\]])\[(?:[^[\]\n]|\[\])+\]\((?<path>[^\s()]+)\)/dg;
/** Without its protocol, an address or a file looks like a member. */
const ADDRESS = /^www\.|\.(?:com|org|net|io|dev|md|html?|json|[cm]?[jt]sx?)$/;
/** Any other path may be the address of a page on the project's site. */
const FILE = /^(?![a-z]+:|[/#])[^?#]+\.(?:md|[cm]?[jt]sx?|json|png|jpe?g|gif|svg)(?=$|[?#])/i;

export default defineRule({
  summary: 'Each `{@link}` and each relative Markdown link leads somewhere.',
  scopes: ['comment'],
  options: { checkLinks: NAMES_OPTION },
  configure: configureNames,

  check(doc, err, { value: findBroken, index }) {
    const { source } = doc;
    if (!/\{@(?:link|inherit)|\]\(/.test(source)) return;
    const examples = doc.getTags('example');

    for (const { groups, indices, 0: text, index: at } of source.matchAll(LINK)) {
      const { tag, target, label, path } = groups!;
      const [from, to] = indices!.groups!.target ?? indices!.groups!.path ?? [];
      if (from === undefined || to === undefined) continue;
      const place = { start: doc.start + from, end: doc.start + to };

      if (path) {
        const file = FILE.exec(path)?.[0];
        if (!file || examples.some(({ start, end }) => start < place.start && place.end <= end))
          continue;
        const answer = index.lookupFile(file.replaceAll('%20', ' '));
        if (answer.status === 'missing') err(`Broken link: ${explain(answer)}`, place);
      } else if (target === '') {
        // A bare `{@inheritDoc}` means the overridden member.
        if (tag!.startsWith('link') && label === '' && text.endsWith('}')) {
          err('This link has no target', {
            start: doc.start + at,
            end: doc.start + at + text.length,
          });
        }
      } else if (!ADDRESS.test(target!) || target!.startsWith('module:')) {
        const missing = findBroken(index, target!, doc, { link: true });
        if (!missing) continue;
        const isWhole = missing.what === 'name' && !missing.similar;
        err(
          isWhole ? `The link to \`${target}\` leads nowhere` : `Broken link: ${explain(missing)}`,
          place,
        );
      }
    }
  },
});
