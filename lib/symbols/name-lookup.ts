import type { DocComment } from '../jsdoc.ts';
import { parseLink, type LinkPart } from '../jsdoc/link.ts';
import type { Declaration } from '../semantics/names/declarations.ts';
import { isGlobal } from '../semantics/names/globals.ts';
import { nodeAround, renamedImport, resolveName } from '../semantics/names/resolve.ts';
import { isCallOf } from '../semantics/values/expressions.ts';
import { remember } from '../source/memo.ts';
import { enclosing, type Node } from '../source/nodes.ts';
import { bestOf, FOUND, UNKNOWN, type Answer, type Missing } from './answer.ts';
import { lookUpParts, targetsOf } from './member-lookup.ts';
import { isTopLevel, symbolsNamed } from './members.ts';
import { modulesNamed } from './named-modules.ts';
import { mayBeReexported, ownTypings } from './package-entries.ts';
import type { ProjectModules } from './project-modules.ts';
import { similarName } from './similar-name.ts';
import { entryOf } from './summary.ts';

export interface LookupOptions {
  /** Takes it for a link, whose first name may also be a member or a parameter, and not for a type. */
  readonly link?: boolean;
  /**
   * Calls a name unknown if it is simply nowhere and near no other, as the project's documentation
   * tool may know it. That spares a search.
   */
  readonly onlyWrong?: boolean;
}

const CLASS_NAME = /^[A-Z].*[a-z]/;

/** Finds where a name starts: in a file, a `@module`, the scope, the project or the class around it. */
export class NameLookup {
  readonly #around: ProjectModules;
  readonly #inProjectAnswers = new Map<string, Answer>();

  constructor(around: ProjectModules) {
    this.#around = around;
  }

  answer(name: string, from: DocComment, options: LookupOptions): Answer {
    const answer = this.#follow(name, from, options);
    if (answer.status !== 'missing') return answer;
    if (isAbsent(answer) && !answer.similar)
      return options.onlyWrong || mayBeReexported(answer.name, this.#around) ? UNKNOWN : answer;
    return this.#byLongname(name, answer) ?? answer;
  }

  /** A tag such as `@typedef geo.shapes.Box` declares its whole path, whatever the code makes of `geo`. */
  #byLongname(written: string, { what, name, side }: Missing): Answer | undefined {
    const { specifier, module, parts } = parseLink(written)!;
    const end = parts.findLastIndex((it) => it.name === name) + 1;
    if ((specifier ?? module) !== undefined || what === 'name' || side || end < 2) return undefined;
    const longname = parts.slice(0, end).reduce((path, it) => path + it.mark + it.name, '');
    for (const module of this.#around.declaring(name)) {
      if (!module) return UNKNOWN;
      const symbol = symbolsNamed(module.summary, name).find((it) => it.longname === longname);
      if (symbol) return lookUpParts({ module, symbol }, parts.slice(end), this.#around);
    }
    return undefined;
  }

  #follow(name: string, from: DocComment, { link = false, onlyWrong }: LookupOptions): Answer {
    const parsed = parseLink(name);
    if (!parsed) return UNKNOWN;
    const { specifier, module, parts } = parsed;
    if (specifier !== undefined) return this.#inFile(specifier, parts, link);
    if (module !== undefined) return this.#inModule(module, parts);
    const [root, ...rest] = parts as [LinkPart, ...LinkPart[]];
    // `~Options` is inner to the module, and not to a class.
    if (root.mark === '~') return this.#follow(name.slice(1), from, { link, onlyWrong });
    if (root.mark !== '') return this.#asMember(root, rest, from);
    if (link && rest[0] && /^(?:this|super)$/.test(root.name)) {
      const answer = this.#asMember(rest[0], rest.slice(1), from);
      // Outside a class, there is no telling what `this` is.
      return isAbsent(answer) ? UNKNOWN : answer;
    }

    const [declaration] = resolveName(root.name, from);
    if (declaration) return this.#fromDeclaration(declaration, rest);
    if (isGlobal(root.name)) return rest.length === 0 ? FOUND : UNKNOWN;
    const answer = remember(this.#inProjectAnswers, `${link} ${onlyWrong} ${name}`, () =>
      this.#inProject(root.name, rest, from, { link, onlyWrong }),
    );
    if (answer.status === 'missing' && isInAugmentation(from)) return UNKNOWN;
    if (!link || !isAbsent(answer)) return answer;

    // A base that is out of sight may have any member, but hardly one that is named like a class.
    const isTypoOfClass =
      CLASS_NAME.test(root.name) &&
      CLASS_NAME.test(answer.similar ?? '') &&
      !this.#around.ownCodeHas(root.name);
    const member = this.#asMember(root, rest, from);
    if (member.status === 'unknown' && isTypoOfClass) return answer;
    if (member.status !== 'missing') return member;
    // In TSDoc, `orchard#Press` is in the package `orchard`.
    if (rest[0]?.mark === '#' && /^[a-z\d]+$/.test(root.name))
      return /^[A-Z]/.test(rest[0].name) ? this.#inFile(root.name, rest, link) : UNKNOWN;
    return { ...answer, similar: answer.similar ?? member.similar };
  }

  #inFile(specifier: string, parts: readonly LinkPart[], link: boolean): Answer {
    const around = this.#around;
    const path = around.resolve(specifier);
    if (path === false) return { status: 'missing', what: 'file', name: specifier };
    if (path === undefined) return UNKNOWN;
    if (parts.length === 0) return FOUND;
    const answers = [...around.withTypings(path), ...ownTypings(specifier, around)].map((module) =>
      module
        ? lookUpParts({ module }, parts, around, { label: specifier, seesAll: link })
        : UNKNOWN,
    );
    return bestOf(answers);
  }

  #inModule(name: string, parts: readonly LinkPart[]): Answer {
    const around = this.#around;
    // The name of a module may have a dot in it.
    const [first, ...rest] = parts;
    const longer = first?.mark === '.' ? `${name}.${first.name}` : undefined;
    if (longer && around.search('declares', `module:${longer}`)?.length)
      return this.#inModule(longer, rest);
    const modules = modulesNamed(name, around);
    if (!modules) return UNKNOWN;
    if (modules.length === 0) return { status: 'missing', what: 'module', name };
    return bestOf(
      modules.map((module) =>
        lookUpParts({ module }, parts, around, { label: `module:${name}`, seesAll: true }),
      ),
    );
  }

  #fromDeclaration(declaration: Declaration, rest: readonly LinkPart[]): Answer {
    const around = this.#around;
    const { name, kind, from, value } = declaration;
    const unsure = rest.length === 0 ? FOUND : UNKNOWN;
    if (kind === 'parameter' || kind === 'template') return unsure;
    if (
      rest.length > 0 &&
      value?.type === 'CallExpression' &&
      !isCallOf(value, 'require', 'Object.freeze')
    )
      return UNKNOWN;
    // The graph knows what the default export of CommonJS is, but not of typedefs.
    if (from?.name !== undefined && from.name !== 'default') {
      const answer = this.#inFile(from.specifier, [{ name: from.name, mark: '' }, ...rest], false);
      // An import that leads nowhere is one fault, and not one for each use of it.
      const isImportBroken =
        answer.status === 'missing' &&
        (answer.what === 'file' || (answer.name === from.name && answer.what === 'export'));
      return isImportBroken || answer.status === 'unknown' ? unsure : answer;
    }
    const { own, graph } = around;
    const imported = kind === 'import' ? entryOf(own.summary.imports, name) : undefined;
    const symbols = kind === 'import' ? [] : symbolsNamed(own.summary, name).filter(isTopLevel);
    const targets = imported ? [graph.follow(imported, own)] : targetsOf(own, symbols, graph);
    if (targets.length === 0) return unsure;
    return bestOf(
      targets.map((target) =>
        target ? lookUpParts(target, rest, around, { label: from?.specifier ?? name }) : unsure,
      ),
    );
  }

  #inProject(
    name: string,
    rest: readonly LinkPart[],
    from: DocComment,
    { link = false, onlyWrong }: LookupOptions,
  ): Answer {
    const around = this.#around;
    const alias = renamedImport(name, from);
    if (alias) return { status: 'missing', what: 'name', name, similar: alias };

    const answers: Answer[] = [];
    for (const module of around.declaring(name)) {
      if (!module) return UNKNOWN;
      const symbols = symbolsNamed(module.summary, name).filter(isTopLevel);
      const exported = symbols.length === 0 && around.graph.exported(module, name);
      const targets = exported ? [exported] : targetsOf(module, symbols, around.graph);
      // `Data.Table` may put the class `Table` in a chapter of the docs, whatever class is called `Data`.
      const inner =
        rest[0]?.mark === '.' && /^[A-Z][a-z]/.test(rest[0].name) ? rest[0].name : undefined;
      if (
        inner &&
        targets.some((it) => it.symbol?.kind === 'class') &&
        around.isDeclaredElsewhere(inner)
      )
        answers.push(UNKNOWN);
      answers.push(...targets.map((target) => lookUpParts(target, rest, around, { label: name })));
      if (answers.some(({ status }) => status !== 'missing')) break;
    }
    if (answers.length > 0) return bestOf(answers);
    const similar = similarName(name, from, around, { link, isOwner: rest.length > 0 });
    // A link may yet be a near miss of a member.
    if ((onlyWrong && !similar && !link) || around.mayBeSupplied(name)) return UNKNOWN;
    return { status: 'missing', what: 'name', name, similar };
  }

  /** `#ring` or a bare `ring`: a member of the class that the comment is in, or of any in the file. */
  #asMember(root: LinkPart, rest: readonly LinkPart[], from: DocComment): Answer {
    const around = this.#around;
    if (around.ownCodeHas(root.name) || symbolsNamed(around.own.summary, root.name).length > 0) {
      return rest.length === 0 ? FOUND : UNKNOWN;
    }
    const owners = around.ownersAt(from);
    if (owners.length === 0) {
      return around.mayBeSupplied(root.name)
        ? UNKNOWN
        : { status: 'missing', what: 'name', name: root.name };
    }
    return bestOf(
      owners.map((symbol) =>
        lookUpParts({ module: around.own, symbol }, [{ ...root, mark: '' }, ...rest], around),
      ),
    );
  }
}

function isAbsent(answer: Answer): answer is Missing & { what: 'name' } {
  return answer.status === 'missing' && answer.what === 'name';
}

/** Inside `declare module 'loom'`, all that the package exports is in scope. */
function isInAugmentation(doc: DocComment): boolean {
  const isIt = (node: Node): boolean =>
    node.type === 'TSModuleDeclaration' && node.id.type === 'Literal';
  return isIt(nodeAround(doc)) || enclosing(nodeAround(doc), isIt) !== undefined;
}
