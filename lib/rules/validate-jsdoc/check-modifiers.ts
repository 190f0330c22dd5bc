import {
  ACCESS_TAGS,
  defineRule,
  describeFunction,
  fileOf,
  initialValueOf,
  isClass,
  isFunction,
  isPlainValue,
  nameOf,
  resolveName,
  type DocTag,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';
import { declaredBy, neighborsOf, type Declared } from './documented-name.ts';

interface Subject extends Declared {
  readonly host: Node;
  readonly fn: FunctionInfo | undefined;
}

/** Says what the code is, if the tag denies that. `all` includes tags that may be meant for a tool. */
type Objection = (subject: Subject, tag: DocTag, all: boolean) => string | false | undefined;

const MEMBER = /^(?:TSAbstract)?(?:MethodDefinition|PropertyDefinition|AccessorProperty)$/;

const access: Objection = (subject, tag, all) => {
  const declared = levelOf(subject);
  if (!declared || tag.access === declared) return false;
  // `@private` also hides a member from the docs, and `@public` is TSDoc's release tag.
  if (tag.access === 'private') return all && `is declared \`${declared}\``;
  if ((tag.id === 'public' || tag.access === 'package') && !all) return false;
  return /^(?:public|protected|package)$/.test(tag.access ?? '') && `is ${declared}`;
};

const OBJECTIONS: Readonly<Record<string, Objection>> = {
  ...Object.fromEntries(ACCESS_TAGS.map((id) => [id, access])),
  static: (subject) => sideOf(subject) === 'instance' && 'is an instance member',
  instance: (subject) => sideOf(subject) === 'static' && 'is static',
  readonly: ({ fn }, _tag, all) =>
    all &&
    (fn?.kind === 'get' || fn?.kind === 'set') &&
    fn.siblings.some(isWorkingSetter) &&
    'has a setter',
  // A method with a body may be a default for subclasses, so only a private one is ruled out.
  abstract: (subject) =>
    levelOf(subject) === 'private' &&
    subject.fn?.kind !== 'constructor' &&
    'is private, so no subclass can implement it',
  class({ node, fn }, { name, description }) {
    // With text, the tag may name the owner, or the class that a factory makes.
    if (!fn || name || description) return false;
    if (fn.async || fn.generator || fn.node.type === 'ArrowFunctionExpression')
      return 'cannot be called with `new`';
    return node.type === 'MethodDefinition' && fn.kind !== 'constructor' && 'is a method';
  },
  generator({ fn }, { doc }) {
    // check-yields reports the same fault, and a function may hand on another's generator.
    if (!fn || fn.generator || fn.isPlaceholder || doc.find('yields')) return false;
    return fn.returned.every((it) => isPlainValue(initialValueOf(it))) && 'is not a generator';
  },
  module({ host, node }, { doc }) {
    // In YUIDoc, the tag beside `@class` says which module that is in.
    if (doc.find('class', 'function', 'namespace', 'submodule', 'file', 'exports')) return false;
    if (MEMBER.test(node.type)) return 'is a class member';
    const isSecond = fileOf(host)
      .getDocComments()
      .some((it) => it.end < doc.start && it.tags.length === 1 && it.has('module'));
    if (isSecond && host.type === 'ExportNamedDeclaration')
      return 'is a declaration in a module that already has a `@module` comment';
    // The comment on a file's first or default declaration may be that of the file.
    if (
      host.type === 'ExportDefaultDeclaration' ||
      (!/(?:Function|Class)Decl/.test(node.type) && host.type !== 'ExportNamedDeclaration')
    )
      return false;
    const follows = neighborsOf(host).some(
      (it) => it.end < host.start && it.type === 'ExportNamedDeclaration' && it.declaration,
    );
    return follows && 'is a declaration in the middle of the module';
  },
};

export default defineRule({
  summary: 'Reports `@static`, `@readonly`, access tags and similar tags that contradict the code.',
  scopes: ['file'],
  options: { checkModifiers: { allowedValues: [true, 'onlyWrong'] } },

  check(file, errors, { value }) {
    for (const { doc, host, nodes, adjacent } of file.getAttachments()) {
      const tags = doc.tags.filter(({ kind }) => Object.hasOwn(OBJECTIONS, kind));
      const declared = tags.length > 0 && adjacent && host && declaredBy(host);
      // `@module` detaches a comment from the code, as do the tags that declare something else.
      if (!declared || (nodes.length === 0 && !doc.has('module'))) continue;
      if (doc.find('typedef', 'callback', 'event', 'alias', 'lends')) continue;
      const last = nodes.at(-1);
      const fn = isFunction(last) ? describeFunction(last) : undefined;
      const named = doc.find('name', 'member')?.name?.value;
      if (fn?.ownsComment === false || named?.endsWith(declared.name) === false) continue;
      const subject = { name: declared.name, owner: declared.owner, node: declared.node, host, fn };
      for (const tag of tags) {
        // check-access-conflicts reports tags that disagree with each other.
        if (tag.access && tags.some((it) => it.access && it.access !== tag.access)) continue;
        const objection = OBJECTIONS[tag.kind]!(subject, tag, value === true);
        const claim = tag.id === 'access' ? `access ${tag.access}` : tag.id;
        if (objection)
          errors.add(`The comment says \`@${claim}\`, but \`${declared.name}\` ${objection}`, {
            at: tag,
            related: nameOf(declared.node)?.node,
          });
      }
    }
  },
});

function levelOf({ node, name }: Subject): string | undefined {
  if (name.startsWith('#')) return 'private';
  return ('accessibility' in node && node.accessibility) || undefined;
}

function sideOf({ node, owner, fn, host }: Subject): 'static' | 'instance' | undefined {
  if (fn?.kind === 'constructor') return undefined;
  if (MEMBER.test(node.type)) return 'static' in node && node.static ? 'static' : 'instance';
  if (owner.endsWith('.prototype')) return 'instance';
  if (node.type === 'Property' && nameOf(node.parent!)?.value === 'prototype') return 'instance';
  // The statement is in a block, which is the body of the function that the method holds.
  const method = owner === 'this' ? host.parent?.parent?.parent : undefined;
  if (method?.type === 'MethodDefinition') return method.static ? 'static' : 'instance';
  // Members of a plain object or function may be mixed into instances.
  const [{ value } = {}] = owner ? resolveName(owner, node) : [];
  return isClass(value) || (isFunction(value) && /^[A-Z]/.test(owner)) ? 'static' : undefined;
}

/** A setter that is empty, only throws or is for insiders leaves the property read-only. */
function isWorkingSetter({ kind, isEmpty, onlyThrows, node, params }: FunctionInfo): boolean {
  const holder = node.parent;
  const isRestricted =
    holder && 'accessibility' in holder && /^pr/.test(holder.accessibility ?? '');
  if (kind !== 'set' || isEmpty || onlyThrows || isRestricted) return false;
  if (node.jsdoc?.has('private', 'protected', 'internal', 'ignore', 'deprecated')) return false;
  return describeFunction(node).contains(
    (it) =>
      it.type === 'Identifier' && it.name === params[0]?.name && it.start > params[0].binding.end,
  );
}
