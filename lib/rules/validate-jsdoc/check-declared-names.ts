import {
  defineRule,
  isClass,
  isExport,
  isFunction,
  isNearMiss,
  valueIn,
  nameOf,
  type DocTag,
  type Node,
} from '../../rule.ts';
import { declaredBy, neighborNamed, type Declared } from './documented-name.ts';
import { renameTo } from './missing-names.ts';
import { identifiersIn, isExposedAs, isMentioned, isSameName } from './public-names.ts';

const NAMING = 'class constant enum function interface member mixin name namespace'.split(' ');
/** A namepath, as its owner and its last name. */
const NAMEPATH = /^((?:[\w$/:@-]+[.#~]+)*)([\w$]+)(?:[(<].*)?$/;
/** The call with which a `@signature` opens. */
const CALL = /^([\s`]*(?:[\w$]+\.)*)([\w$]+)\(/;
/** What stands where a name would, and is none: a type with no braces, a method of HTTP, or a library's `_` or `$`. */
const NO_NAME =
  /^(?:[_$]+|string|number|boolean|object|String|Number|Boolean|Object|Array|Function|GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;

export default defineRule({
  summary: 'Reports a name in `@method`, `@class` or a similar tag that differs from the code.',
  fixable: 'unsafe',
  scopes: ['file'],
  options: { checkDeclaredNames: { allowedValues: [true, 'onlyWrong'] } },

  check(file, errors, { value }) {
    for (const { doc, nodes, adjacent } of file.getAttachments()) {
      // A comment that stands apart declares something that has no code.
      const host = adjacent ? nodes[0] : undefined;
      if (!host) continue;
      const named = doc.findAll(...NAMING).filter(({ name }) => name);
      const [tag, ...others] = named.length > 0 ? named : doc.getTags('signature');
      const another = others.find(({ name }) => !name || name.value !== tag!.name?.value);
      // Several names list members or give the owner, and these tags rename on purpose.
      if (!tag || another || doc.find('alias', 'constructs', 'lends', 'typedef')) continue;
      const part = tag.name ?? tag.descriptionPart;
      const [, path = '', name] = (tag.name ? NAMEPATH : CALL).exec(part.text) ?? [];
      const own = declaredBy(host);
      if (!name || !own || NO_NAME.test(name)) continue;
      if (!canName(tag, own, nodes) || isSameName(name, nodes)) continue;

      const sibling = neighborNamed(host, name, own.owner);
      const isHidden = /^[_#]/.test(own.name);
      const isTypo = !sibling && isNearMiss(name, own.name);
      const isCopied = sibling?.jsdoc?.tags.some(
        (it) => it.name?.value === part.source && it.kind === tag.kind,
      );
      if (!isCopied && !isTypo) {
        // A local function may become a member anywhere, as lodash's `hashGet` does.
        const isLocal = own.owner === '' && !('key' in own.node) && !isExport(host);
        const isAffixed = !sibling && own.name.toLowerCase().endsWith(name.toLowerCase());
        if (isLocal && (path || doc.find('memberof') || isAffixed)) continue;
        if (sibling) {
          // The comment on an implementation may be that of its public wrapper.
          if (!sibling.jsdoc && (isHidden || identifiersIn(file.getText(sibling)).has(own.name)))
            continue;
        } else if (isMentioned(name, file) || (isHidden && value === 'onlyWrong')) {
          // It may be a hook or a generated member, or have its public name in another file.
          continue;
        }
        if (isExposedAs(name, own.name, file)) continue;
      }
      const start = part.start + path.length;
      const place = { start, end: start + name.length };
      errors.add(
        `\`@${tag.id}\` names \`${name}\`, but this comment is on \`${own.name}\``,
        { at: place, related: nameOf(own.node)?.node },
        renameTo(own.name, place),
      );
    }
  },
});

/** Whether the tag is for this sort of declaration, and not for its owner or one of its members. */
function canName({ kind, description }: DocTag, own: Declared, nodes: readonly Node[]): boolean {
  if (/^(?:constructor|prototype|exports|default)$/.test(own.name)) return false;
  const last = nodes.at(-1)!;
  const isType = isClass(last) || /^TS(?:Interface|Enum|Module)Declaration$/.test(last.type);
  switch (kind) {
    case 'function':
      return !isType && (isFunction(last) || 'key' in own.node || own.owner !== '');
    case 'signature':
      return isFunction(last) && !identifiersIn(description).has(own.name);
    // Several words are a title or a description.
    case 'name':
      return !/^\w/.test(description);
    case 'member':
      return !isType && /^(?:-|$)/.test(description) && (!isFunction(last) || 'key' in own.node);
    case 'namespace':
      return isType || /^[A-Z]/.test(own.name) || valueIn(own.node)?.type === 'ObjectExpression';
    case 'constant':
      return !isType;
    default:
      return isType || /^[A-Z]/.test(own.name);
  }
}
