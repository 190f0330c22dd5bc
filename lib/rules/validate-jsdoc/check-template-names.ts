import {
  defineRule,
  describeFunction,
  isClass,
  isFunction,
  memo,
  resolveName,
  nameOf,
  type JsFile,
  type Node,
  type Span,
} from '../../rule.ts';
import { isAboveCode } from './contexts.ts';
import { renameTo } from './missing-names.ts';
import {
  definesOneType,
  isDeclaration,
  typeParameterListOf,
  typeParametersOf,
} from './type-parameters.ts';

/** The offsets at which the types of a file's comments use each word. */
const usesIn = memo((file: JsFile) => {
  const uses = new Map<string, number[]>();
  for (const tag of file.getDocComments().flatMap((doc) => doc.tags)) {
    // A template's default may use another: `@template [V=K[]]`.
    const text = `${tag.type?.source ?? ''} ${tag.id === 'template' ? (/=.*/.exec(tag.source)?.[0] ?? '') : ''}`;
    const bare = /^(?:extends|implements)$/.test(tag.kind) ? tag.value : '';
    for (const word of new Set(`${text} ${bare}`.match(/[\p{ID_Continue}$]+/gu))) {
      if (uses.has(word)) uses.get(word)!.push(tag.start);
      else uses.set(word, [tag.start]);
    }
  }
  return uses;
});

export default defineRule({
  summary: 'Reports `@template` names that are unused, or that TypeScript code does not declare.',
  fixable: 'unsafe',
  advisory: true,
  scopes: ['file'],
  checks: ['unused', 'undeclared'],
  options: { checkTemplateNames: { allowedValues: [true, 'onlyWrong', 'onlyDeclarations'] } },

  check(file, errors, { value, checks }) {
    const reportsUnused = checks.has('unused') && value !== 'onlyWrong';
    for (const { doc, nodes } of file.getAttachments()) {
      const tags = doc.findAll('template');
      if (tags.length === 0) continue;
      if (
        value === 'onlyDeclarations' &&
        !definesOneType(doc) &&
        !(isAboveCode(doc) && nodes.some(hasImplementation))
      )
        continue;
      // The methods of a constructor function stand outside it, anywhere after.
      const end = doc.find('class', 'interface') ? Infinity : (nodes[0] ?? doc).end;
      const reach: Span = { start: doc.start, end };
      // In TypeScript the tag describes a type parameter that the code declares.
      const declared = nodes.flatMap(typeParametersOf);
      const documented = tags.flatMap((tag) => tag.names.map(({ value }) => value));
      for (const { id, names } of tags) {
        // `@typeParam` takes one name, so a comma after it opens the description.
        for (const name of id === 'template' ? names : names.slice(0, 1)) {
          if (declared.includes(name.value)) continue;
          const isUsed = (): boolean | undefined =>
            usesIn(file)
              .get(name.value)
              ?.some((at) => reach.start < at && at < reach.end);
          if (reportsUnused && id === 'template' && !isUsed()) {
            errors.add(`The template \`${name.value}\` is not used in any type`, name);
          } else if (checks.has('undeclared') && lacksTypeParameter(nodes, name.value, file)) {
            const [text, ...others] = declared.filter((it) => !documented.includes(it));
            errors.add.advisory(
              `\`@${id}\` names \`${name.value}\`, but the code declares ${declared.length > 0 ? `\`<${declared.join(', ')}>\`` : 'no type parameters'}`,
              { at: name, related: typeParameterListOf(nodes) ?? nameOf(nodes.at(-1)!)?.node },
              others.length === 0 ? renameTo(text, name) : undefined,
            );
          }
        }
      }
    }
  },
});

/** Whether this is TypeScript that has no such type parameter, around it, inside it or in an overload. */
function lacksTypeParameter(nodes: readonly Node[], name: string, file: JsFile): boolean {
  const node = nodes.at(-1);
  // In JavaScript the tag is itself the declaration.
  const isTyped =
    /\.[cm]?tsx?$/.test(file.getFilename()) || nodes.some((it) => typeParametersOf(it).length > 0);
  if (!node || !isTyped) return false;
  if (isFunction(node)) {
    const { ownsComment, typedByHolder, overloads } = describeFunction(node);
    if (!ownsComment || typedByHolder) return false;
    if (overloads.some((it) => typeParametersOf(it.node).includes(name))) return false;
  } else if (!isClass(node) && !/^TS(?:Interface|TypeAlias)Declaration$/.test(node.type)) {
    return false;
  }
  let isDeclared = resolveName(name, node).some(({ kind }) => kind === 'template');
  // A signature inside may have it, but the methods of a class have comments of their own.
  if (!isClass(node)) {
    file.iterate((inner) => void (isDeclared ||= typeParametersOf(inner).includes(name)), node);
  }
  return !isDeclared;
}

/** A signature alone has no body in which a template could be used. */
function hasImplementation(node: Node): boolean {
  return isDeclaration(node) && node.type !== 'TSDeclareFunction';
}
