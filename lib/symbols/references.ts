import type { DocComment, Span } from '../jsdoc.ts';
import { parseLink } from '../jsdoc/link.ts';
import type { Declaration } from '../semantics/names/declarations.ts';
import { resolveName } from '../semantics/names/resolve.ts';
import { isCallOf, propertyOf, stringIn } from '../semantics/values/expressions.ts';
import { keyName, type Node } from '../source/nodes.ts';
import type { DefinitionTable } from './definition-table.ts';
import type { Definition } from './definitions.ts';
import { bare, originOf, yieldedBy } from './imports.ts';
import { OUT_OF_SIGHT, type ModuleRequest, type Reference } from './summary.ts';

/** Turns the expressions and specifiers of one file into references, which need no tree. */
export class References {
  readonly #table: DefinitionTable;
  readonly #indexOf: (definition: Definition) => number;

  /**
   * @param table The file.
   * @param indexOf Gives a definition its place among the symbols.
   */
  constructor(table: DefinitionTable, indexOf: (definition: Definition) => number) {
    this.#table = table;
    this.#indexOf = indexOf;
  }

  /** What an expression or the name of a type refers to, if that can be told without running it. */
  of(written: Node): Reference {
    const node = bare(written);
    if (isCallOf(node, 'require')) return this.#module(node.arguments[0], 'require');
    switch (node.type) {
      case 'MemberExpression':
        return member(this.of(node.object), propertyOf(node));
      case 'TSQualifiedName':
        return member(this.of(node.left), node.right.name);
      case 'Identifier': {
        const definition = this.#table.named(node);
        if (definition) return this.to(definition);
        const declared = resolveName(node.name, node)[0]?.id?.parent;
        return declared ? this.ofSpecifier(declared) : OUT_OF_SIGHT;
      }
      default:
        return OUT_OF_SIGHT;
    }
  }

  to(definition: Definition): Reference {
    return { symbol: this.#indexOf(definition), path: [] };
  }

  /** What a name in a comment refers to, as in `@extends {geo.Shape}`. */
  ofName(written: string, doc: DocComment): Reference {
    const { specifier, parts } = parseLink(written.replace(/^[!?]|\.?<.*/gs, '')) ?? { parts: [] };
    const path = parts.map(({ name }) => name);
    if (specifier !== undefined) return { module: this.#request(specifier, 'import', doc), path };
    const [declaration] = path[0] ? resolveName(path[0], doc) : [];
    return path
      .slice(1)
      .reduce(member, declaration ? this.ofDeclaration(declaration) : OUT_OF_SIGHT);
  }

  ofDeclaration({ id, tag, from }: Declaration): Reference {
    if (id) return this.of(id);
    if (!tag || !from) return OUT_OF_SIGHT;
    return {
      module: this.#request(from.specifier, 'import', tag),
      path: from.name ? [from.name] : [],
    };
  }

  /** What a specifier in an `import` or an `export` stands for. */
  ofSpecifier(node: Node): Reference {
    const from = node.parent && 'source' in node.parent ? node.parent.source : undefined;
    switch (node.type) {
      case 'ExportAllDeclaration':
        return this.#module(node.source);
      case 'ExportSpecifier':
        if (!from) return this.of(node.local);
        return {
          ...member(this.#module(from), keyName(node.local)),
          reexportLine: this.#lineOf(node.local),
        };
      case 'ImportSpecifier':
        return member(this.#module(from), keyName(node.imported));
      case 'ImportDefaultSpecifier':
        return member(this.#module(from), 'default');
      case 'ImportNamespaceSpecifier':
        return this.#module(from);
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type !== 'TSExternalModuleReference') return OUT_OF_SIGHT;
        return this.#module(node.moduleReference.expression, 'require');
      default:
        return OUT_OF_SIGHT;
    }
  }

  /** What a definition is only an export or an import of. */
  forwardOf(definition: Definition): Reference | undefined {
    const { node, key } = definition;
    if (node.type === 'VariableDeclarator') {
      // `const b = a` is a constant of its own, but `const b = require('./a')` is not.
      if (!node.init || originOf(node.init, this.#table) !== 'require') return undefined;
      return destructured(key, this.of(node.init));
    }
    const value = yieldedBy(definition);
    const reference = value && this.of(value);
    if (reference && reference !== OUT_OF_SIGHT) return reference;
    return value && originOf(value, this.#table) ? OUT_OF_SIGHT : undefined;
  }

  #module(
    source: Node | null | undefined,
    condition: ModuleRequest['condition'] = 'import',
  ): Reference {
    const specifier = stringIn(source);
    if (!source || specifier === undefined) return OUT_OF_SIGHT;
    return { module: this.#request(specifier, condition, source), path: [] };
  }

  #request(specifier: string, condition: ModuleRequest['condition'], place: Span): ModuleRequest {
    return { specifier, condition, line: this.#lineOf(place) };
  }

  #lineOf({ start }: Span): number {
    return this.#table.file.lines.locate(start).line;
  }
}

function member(owner: Reference, name: string | undefined): Reference {
  if (owner === OUT_OF_SIGHT || name === undefined) return OUT_OF_SIGHT;
  return { ...owner, path: [...owner.path, name] };
}

/** Takes the steps of a pattern, from its outside to one of its variables. */
function destructured({ parent }: Node, whole: Reference): Reference {
  if (!parent || parent.type === 'VariableDeclarator') return whole;
  const outer = destructured(parent, whole);
  return parent.type === 'Property' ? member(outer, keyName(parent.key, parent.computed)) : outer;
}
