import {
  defineRule,
  dottedName,
  isClass,
  resolveName,
  spellingsOf,
  typeNamesAt,
  type DocTag,
  type Index,
  type Node,
  type Span,
} from '../../rule.ts';
import { spanOver } from './evidence.ts';
import { renameTo } from './missing-names.ts';

const INHERITS_BY_HAND =
  /\b(?:inherits?|setPrototypeOf|assign|extend|\w*[mM]ixin\w*|Proxy)\(|\.prototype\b|__proto__/;

export default defineRule({
  summary: 'Reports `@extends` and `@implements` tags that contradict the declaration.',
  fixable: 'unsafe',
  comparesCode: true,
  tags: spellingsOf('extends', 'implements'),
  options: { checkHeritage: { allowedValues: [true] } },

  check(node, tag, err, { file, index }) {
    if (!node || !(isClass(node) || node.type === 'TSInterfaceDeclaration')) return;
    const { doc, kind } = tag;
    const claim = claimOf(tag);
    const clause = kind === 'extends' ? extendedBy(node) : implementedBy(node);
    if (!claim) return;
    if (clause.length === 0) {
      // Without a clause, the tag may be the declaration: of an interface in JavaScript, or of a mixin.
      if (
        kind !== 'extends' ||
        !isClass(node) ||
        node.implements?.length ||
        doc.find('interface', 'mixin', 'mixes')
      )
        return;
      if (claim.path === 'Object' || INHERITS_BY_HAND.test(file.getSource())) return;
      return err(
        `\`@${tag.id}\` says \`${claim.path}\`, but the class extends nothing`,
        claim.place,
      );
    }

    const bases = kind === 'extends' ? clause : [...clause, ...extendedBy(node)];
    const namesBase = (other: DocTag): boolean => {
      const path = claimOf(other)?.path;
      return (
        path === undefined || bases.some((base) => mayDescend(base, path, other, index, new Set()))
      );
    };
    // Beside the real base, further `@extends` name mixins.
    if ((kind === 'extends' ? doc.findAll(kind) : [tag]).some(namesBase)) return;
    // An alias may stand for anything.
    const [declared] = resolveName(claim.path, doc);
    if (
      declared &&
      !index.ancestryOf(claim.path, doc) &&
      declared.kind !== 'import' &&
      !isHeir(declared.id?.parent) &&
      !isHeir(declared.value)
    )
      return;
    // check-type-names reports a typo, with the name that was meant.
    if (tag.type && index.findMissing(claim.path, doc)?.similar) return;
    const names = clause.map((base) => file.getText(base));
    err(
      `\`@${tag.id}\` says \`${claim.path}\`, but the code ${kind} \`${names.join('`, `')}\``,
      { at: claim.place, related: spanOver(clause) },
      names.length === 1 ? renameTo(names[0], claim.place) : undefined,
    );
  },
});

/** The name that the tag gives, without its type arguments. */
function claimOf({ type, name }: DocTag): { path: string; place: Span } | undefined {
  const part = type ?? name;
  if (!part || type?.valid === false) return undefined;
  const [, mark = '', path] = /^([!?]?)([\w$]+(?:\.[\w$]+)*)(?:\.?<.*)?$/s.exec(part.source) ?? [];
  const start = part.start + mark.length;
  return path && /[A-Z]/.test(path)
    ? { path, place: { start, end: start + path.length } }
    : undefined;
}

function isHeir(node: Node | null | undefined): node is Node {
  return isClass(node) || node?.type === 'TSInterfaceDeclaration';
}

function extendedBy(node: Node): Node[] {
  if (isClass(node)) return node.superClass ? [node.superClass] : [];
  return node.type === 'TSInterfaceDeclaration' ? node.extends.map((it) => it.expression) : [];
}

function implementedBy(node: Node): Node[] {
  return isClass(node) ? (node.implements ?? []).map((it) => it.expression) : [];
}

/** False only if the base is not the class at this path, and all its ancestors are in sight. */
function mayDescend(base: Node, path: string, tag: DocTag, index: Index, seen: Set<Node>): boolean {
  const written = dottedName(base);
  // A mixin call may give any class.
  if (written === undefined || seen.has(base)) return true;
  seen.add(base);
  const [own, meant] = [written, path].map((it) => it.split('.').at(-1)!) as [string, string];
  if (own === meant || meant === 'Object') return true;
  const declarations = resolveName(written.split('.', 1)[0]!, tag.doc);
  const [claimed] = resolveName(path, tag.doc);
  const isImport = declarations.some(({ id, value }) => ![value, id?.parent].some(isHeir));
  const ancestry = isImport ? index.ancestryOf(written, tag.doc) : undefined;
  const answer = ancestry && index.lookup(path, tag.doc);
  // A class may fit an interface without naming it.
  if (answer?.status === 'found' && answer.symbol?.kind === 'class' && tag.kind === 'extends')
    return ancestry!.includes(answer.symbol.name);
  if (declarations[0]?.from) {
    // Another module does not inherit from this one, nor a package from the project.
    const isLocal = (specifier = ''): boolean => specifier.startsWith('.');
    if (!claimed?.from) return !claimed;
    return (
      !isLocal(claimed.from.specifier) ||
      !/^node:|^[a-z][\w-]*$/.test(declarations[0].from.specifier)
    );
  }
  if (own !== written) return true;
  if (declarations.length === 0) {
    const isPlatform = (name: string): boolean => {
      const answer = index.lookup(name, tag.doc);
      return answer.status === 'found' && !answer.symbol;
    };
    if (claimed) return !claimed.id;
    // The platform's classes fit structural types without naming them.
    if (/Itera|Like$|^Readonly|^Record$/.test(meant) || !isPlatform(own) || !isPlatform(path))
      return true;
    return typeNamesAt(tag.doc).inherits!(own, meant);
  }
  return declarations.some(({ id, value }) => {
    const heir = [value, id?.parent].find(isHeir);
    if (!heir) return true;
    const tags =
      heir.jsdoc === tag.doc
        ? []
        : (heir.jsdoc?.findAll('extends', 'implements', 'mixes', 'alias') ?? []);
    if (tags.some(({ value: text }) => text.includes(meant))) return true;
    return [...extendedBy(heir), ...implementedBy(heir)].some((it) =>
      mayDescend(it, path, tag, index, seen),
    );
  });
}
