import {
  constantOf,
  defineRule,
  documentedFunction,
  fileOf,
  type FunctionInfo,
  type Node,
  type ParamDoc,
} from '../../rule.ts';
import { claimAfter, claimsOfTag, type DefaultClaim } from './default-claims.ts';
import { wrongDefault } from './default-report.ts';
import { contradictsCode, contradictsLiteral } from './default-values.ts';
import { agreedDefault, defaultsOf, implementationOf, isReplaced } from './param-defaults.ts';

export default defineRule({
  summary: 'Reports documented parameter defaults that differ from the code.',
  fixable: 'both',
  advisory: true,
  scopes: ['comment'],
  options: { checkParamDefaults: { allowedValues: [true] } },

  check(comment, err) {
    if (!comment.find('param')) return;
    const fn =
      /=|default|(?:is|be) (?:used|assumed)/i.test(comment.source) && documentedFunction(comment);
    if (!fn) return;
    for (const doc of fn.paramDocs) {
      const { tag } = doc;
      // Where several parameters have defaults, a `@default` may be for another.
      const isOnlyDefault =
        doc.path === '' &&
        doc.param?.default &&
        fn.params.every((it) => it === doc.param || !it.default);
      const claims = tag.name
        ? [...claimsOfTag(tag), ...(isOnlyDefault ? claimAfter(tag) : [])]
        : [];
      if (claims.length === 0) continue;
      if (!fn.ownsComment) return;

      for (const claim of claims) {
        const literal = claim.form === 'brackets' ? otherLiteral(claim, doc, fn) : undefined;
        const value = literal ?? otherValue(claim, doc, fn);
        if (!value) continue;
        const report = literal && !fn.wrapper ? err : err.advisory;
        report(...wrongDefault(tag.name!.value, claim, value, tag));
        // The brackets and the prose of one tag are one fault.
        break;
      }
    }
  },
});

/** The literal default in the signature, if it is not the documented one. */
function otherLiteral(
  { text }: DefaultClaim,
  { binding, tag }: ParamDoc,
  fn: FunctionInfo,
): Node | undefined {
  if (!binding?.found || !binding.default) return undefined;
  const actual = constantOf(binding.default);
  if (actual === undefined || text === fileOf(fn.node).getText(binding.default)) return undefined;
  const isOther =
    contradictsLiteral(text, actual, tag.doc) && !isReplaced(binding.variable!, actual, fn);
  return isOther ? binding.default : undefined;
}

/** The default in the signature or the body, if it is not the documented one. */
function otherValue(
  { text }: DefaultClaim,
  { param, root, path, tag }: ParamDoc,
  fn: FunctionInfo,
): Node | undefined {
  const served = param && !path.includes('[') && implementationOf(fn, param);
  if (!served) return undefined;
  const keys = path.split('.').slice(1);
  // A tag may be named after a key of the pattern.
  const asKey = served[1].name === undefined ? defaultsOf(...served, [root, ...keys]) : [];
  const actual = agreedDefault(asKey.length > 0 ? asKey : defaultsOf(...served, keys));
  return actual && contradictsCode(text, actual, tag.doc) ? actual.value : undefined;
}
