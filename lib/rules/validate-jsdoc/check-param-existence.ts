import {
  defineRule,
  describeFunction,
  type DocComment,
  type FunctionInfo,
  type Node,
  type Parameter,
} from '../../rule.ts';
import { compareKeys, exactParams, listsKeys, listsNothing } from './exact-params.ts';
import {
  FLAG,
  isExempt,
  optionsIn,
  paramDocsOf,
  schemaWith,
  tagsOf,
  type FunctionOptions,
} from './function-options.ts';

const NO_SIGNATURE = /^[?!]?(?:function|object|any|unknown|\*|)$/i;
const OWN_OPTIONS = { exact: FLAG, requireKeys: FLAG, allowDestructured: FLAG, allowNone: FLAG };

type Options = FunctionOptions & { readonly allowDestructured?: boolean };

/** A parameter or a key that has no tag. */
interface Missing {
  readonly label: string;
  readonly node: Node;
}

export default defineRule({
  summary: 'Requires a `@param` for each parameter of a documented function.',
  scopes: ['function'],
  documented: true,
  options: { checkParamExistence: { allowedValues: [true], schema: schemaWith(OWN_OPTIONS) } },

  check(node, err, { value }) {
    if (node.params.length === 0) return;
    const fn = describeFunction(node);
    const options = optionsIn(value);
    const missing = options.exact ? missingByName(fn, options) : missingParams(fn, options);
    if (options.requireKeys && fn.params.some(listsKeys)) missing.push(...missingKeys(fn, options));
    if (missing.length === 0) return;

    if (options.allowNone && tagsOf(node.jsdoc, 'param', options).length === 0) return;
    if (!options.exemptedBy && isDocumentedElsewhere(node.jsdoc)) return;
    // An implementation's parameters are its own affair: callers see those of the overloads.
    if (isExempt(fn, options, ['otherSymbols', 'implementations'])) return;
    for (const { label, node: place } of missing) {
      const message = `Parameter ${label} of ${fn.label} has no \`@${options.tag ?? 'param'}\``;
      // Read to the letter, the fault may be a tag's name as well as a parameter that is new.
      err(message, options.exact ? node.jsdoc : place);
    }
  },
});

function isDocumentedElsewhere(doc: DocComment): boolean {
  // On the overridden method, or on the base class.
  if (doc.find('inheritdoc') || doc.has('class', 'extends')) return true;
  // `@type` gives the whole signature, unless it says no more than `Function`.
  const typeTags = doc.findAll('type', 'satisfies');
  if (typeTags.some((tag) => !NO_SIGNATURE.test(tag.type?.value ?? tag.value))) return true;
  return /\{@inheritdoc\b/i.test(doc.descriptionPart.source);
}

function missingParams(fn: FunctionInfo, options: Options): Missing[] {
  const { params } = fn;
  const docs = paramDocsOf(fn, options);
  // With one tag for each parameter, none is missing. A wrong name is for checkParamNames.
  if (docs.length === params.length && docs.every(({ path }) => path === '')) return [];
  return paramsWithout(params, options, (param) =>
    docs.some((it) => it.param === param && (it.path === '' || !param.name)),
  );
}

function missingByName(fn: FunctionInfo, options: Options): Missing[] {
  const roots = exactParams(fn, options).filter(({ isRoot }) => isRoot);
  return paramsWithout(
    fn.params,
    options,
    (param, index) =>
      (param.name ? roots.some(({ name }) => name === param.name) : index < roots.length) ||
      listsNothing(param),
  );
}

function paramsWithout(
  params: readonly Parameter[],
  { allowDestructured }: Options,
  hasTag: (param: Parameter, index: number) => boolean,
): Missing[] {
  const missing: Missing[] = [];
  for (const [index, param] of params.entries()) {
    if (hasTag(param, index) || (allowDestructured && listsKeys(param))) continue;
    missing.push({ label: param.name ? `\`${param.name}\`` : `${index + 1}`, node: param.binding });
  }
  return missing;
}

function missingKeys(fn: FunctionInfo, options: Options): Missing[] {
  const docs = exactParams(fn, options);
  const roots = docs.filter(({ isRoot }) => isRoot);
  return fn.params.flatMap((param, index) => {
    const root = param.name ? roots.find(({ name }) => name === param.name) : roots[index];
    const keys = root ? compareKeys(param, root, docs).missing : [];
    return keys.map(({ name }) => ({ label: `\`${name}\``, node: param.binding }));
  });
}
