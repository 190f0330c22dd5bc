import {
  annotationOf,
  attachmentOf,
  defineRule,
  documentedFunction,
  mayOverlap,
  membersOfType,
  memo,
  nameOf,
  sortsOf,
  typeOfMember,
  type DocTag,
  type JsFile,
  type Node,
  type Sort,
} from '../../rule.ts';

const mayBeTypeScript = memo((file: JsFile) =>
  /\.[cm]?tsx?$|^[^.]*$|\.(?:vue|svelte|astro)$/i.test(file.getFilename()),
);

export default defineRule({
  summary: 'Reports types in tags that contradict the TypeScript annotation.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: { checkAnnotatedTypes: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, file, index }) {
    if (!mayBeTypeScript(file) || !doc.tags.some(({ type }) => type)) return;

    function compare(
      { type, kind }: DocTag,
      annotation: Node | undefined,
      subject: string,
      adjust = (sorts: Sort[]) => sorts,
    ): void {
      if (!type?.valid || !annotation) return;
      const text = file.getText(annotation).replace(/\s+/g, ' ');
      if (text === type.value) return;
      let [said, actual] = [adjust(sortsOf(type, doc, index)), sortsOf(annotation, doc, index)];
      // What is optional may be undefined without saying so.
      if (kind !== 'returns') [said, actual] = [withoutUndefined(said), withoutUndefined(actual)];
      const isWrong = !mayOverlap(said, actual) || overclaims(said, actual, kind === 'returns');
      if (!isWrong && !(value === true && overclaims(said, actual, kind !== 'returns'))) return;
      const edits =
        type.variable || text.includes('*/')
          ? []
          : { start: type.start, end: type.end - Number(type.source.endsWith('=')), text };
      // The description may be of the old type too.
      const fix = { title: `Change the type to \`${text}\``, safe: false, edits };
      const message = `${subject} is annotated \`${text}\`, but the tag says \`${type.value}\``;
      err(message, { at: type, related: annotation }, fix);
    }

    const fn = documentedFunction(doc);
    if (fn) {
      // A comment for several signatures may be true of any of them.
      if (!fn.ownsComment || fn.overloads.some(({ body }) => !body)) return;
      for (const { tag, path, param, binding } of fn.paramDocs) {
        // A tag that only has a pattern's place may be for one of its keys.
        if (!binding?.found || (path === '' && !param?.name)) continue;
        const isList = path === '' && param!.rest;
        compare(tag, binding.annotation, `\`${tag.name!.value}\``, (sorts) =>
          isList ? [{ kind: 'array', of: sorts }, ...sorts] : sorts,
        );
      }
      const returns = doc.find('returns');
      const result = fn.returnAnnotation;
      const [typed, yields] = [doc.find('type', 'member'), doc.find('yields')];
      if (typed && fn.kind === 'get') compare(typed, result, 'This value');
      if (
        yields &&
        fn.generator &&
        result?.type === 'TSTypeReference' &&
        /^(?:Async)?(?:Generator|Iter\w+)</.test(file.getText(result))
      )
        compare(yields, result.typeArguments?.params[0], `The value that ${fn.label} yields`);
      // Other rules report a promise that is left out, and a value where there is none.
      if (!returns || fn.generator || result?.type === 'TSVoidKeyword') return;
      compare(returns, result, `The result of ${fn.label}`, (sorts) =>
        fn.async && !sorts.some(({ kind }) => kind === 'promise') ? [] : sorts,
      );
      return;
    }

    const node = attachmentOf(doc).nodes.at(-1);
    if (!node) return;
    const key = 'key' in node ? nameOf(node)?.value : undefined;
    const own =
      doc.find('type') ??
      doc
        .findAll('member', 'property', 'constant')
        .find(({ name, kind }) => (name ? name.value === key : kind !== 'property'));
    if (own)
      compare(own, annotationOf(node.type === 'VariableDeclarator' ? node.id : node), 'This value');
    for (const tag of doc.findAll('property')) {
      const member = tag.name && membersOfType(node)?.get(tag.name.value);
      compare(tag, typeOfMember(member), `\`${tag.name?.value}\``);
    }
  },
});

/**
 * Whether two types are the same but for null, which the tag has too many or too few of. A caller is
 * misled by a result that lacks it, and by an argument that has it.
 */
function overclaims(said: readonly Sort[], actual: readonly Sort[], isResult: boolean): boolean {
  const [a, b] = [said[0], actual[0]];
  if (said.length === 1 && actual.length === 1 && a!.kind === b!.kind && a!.of && b!.of) {
    const isNever = (sorts: readonly Sort[]): boolean =>
      sorts.every(({ kind }) => kind === 'never');
    return (
      isNever(a!.of) !== isNever(b!.of) ||
      overclaims(a!.of, b!.of, true) ||
      overclaims(a!.of, b!.of, false)
    );
  }
  const [wider, narrower] = isResult ? [actual, said] : [said, actual];
  const isNothing = ({ kind }: Sort): boolean => kind === 'null' || kind === 'undefined';
  const namesOf = (sorts: readonly Sort[]): string =>
    sorts
      .filter((it) => !isNothing(it))
      .map(({ kind, name = kind }) => name)
      .sort()
      .join();
  if ([...said, ...actual].some(({ kind, name }) => kind === 'unknown' && !name)) return false;
  return namesOf(said) === namesOf(actual) && wider.some(isNothing) && !narrower.some(isNothing);
}

function withoutUndefined(sorts: Sort[]): Sort[] {
  return sorts.filter(({ kind }) => kind !== 'undefined');
}
