import {
  annotationOf,
  attachmentOf,
  defineRule,
  describeFunction,
  dottedName,
  isClass,
  isFunction,
  keyName,
  nameOf,
  type DocTag,
  type JsFile,
  type Node,
} from '../../rule.ts';
import { takesTypeForText } from './function-options.ts';

const PARTS = ['type', 'name', 'description'] as const;

export default defineRule({
  summary: 'Requires a type, a name and a description for each `@property`.',
  checks: PARTS,
  scopes: ['file'],
  options: {
    requireCompleteProperties: {
      allowedValues: [true],
      schema: {
        type: 'object',
        properties: { infer: { type: 'boolean' }, tag: { type: 'string' } },
        additionalProperties: false,
      },
    },
  },

  configure: (option) => (option === true ? {} : option),

  check(file, errors, { checks, value: { infer = true, tag: spelling } }) {
    for (const doc of file.getDocComments()) {
      for (const found of doc.tags) {
        if (spelling === undefined ? found.kind !== 'property' : found.id !== spelling) continue;
        const tag = found.readAs('property');
        const written = takesTypeForText(tag, { tag: spelling })
          ? { type: undefined, name: tag.name, description: tag.type }
          : tag;
        const parts = infer ? inferParts(tag, file) : written;
        const missing = PARTS.filter((part) => checks.has(part) && !parts[part]);
        if (missing.length === 0) continue;
        const subject = tag.name ? `The property \`${tag.name.value}\`` : `This \`@${tag.id}\``;
        errors.add(`${subject} has no ${missing.join(' and no ')}`, tag);
      }
    }
  },
});

/** Each part, from the tag itself, from the rest of its comment, or from the code below. */
function inferParts(tag: DocTag, file: JsFile): Record<(typeof PARTS)[number], unknown> {
  const { doc, name } = tag;
  const { nodes, host } = attachmentOf(doc);
  const own = name && nodes.find((node) => nameOf(node)?.value === name.value);
  const isDefinedBelow = name && definedBy(host) === name.value;
  const member = own ?? (name && findMember(nodes, name.value.split('.')));
  // In YUIDoc's style, a comment is for one property, and its other tags go on about that.
  const isAlone = doc.findAll('property').length === 1 && !doc.has('typedef');
  const [typeTag] = isAlone ? doc.getTags('type') : [];
  // In TypeScript, a value gives its holder a type too.
  const isTypeScript = /\.[cm]?tsx?$/i.test(file.getFilename());
  const isTyped = member ? isTypeScript || annotationOf(member) : nodes.some(isType);
  return {
    type: tag.type ?? typeTag ?? isTyped,
    name,
    description:
      tag.description.replace(/^-$/, '') ||
      (typeTag || isDefinedBelow ? doc : member?.jsdoc)?.description,
  };
}

/** A type may have the property from another that it extends or is built of. */
function isType(node: Node): boolean {
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
}

/** The key in `Object.defineProperty(owner, 'key', …)`. */
function definedBy(statement: Node | null | undefined): string | undefined {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : statement;
  if (call?.type !== 'CallExpression' || !call.arguments[1]) return undefined;
  const defines = /\bdefineProperty$/.test(dottedName(call.callee) ?? '');
  return defines ? keyName(call.arguments[1], true) : undefined;
}

function findMember(owners: readonly Node[], [name, ...rest]: string[]): Node | undefined {
  const member = owners.flatMap(membersOf).find((it) => keyOf(it) === name);
  return member && rest.length > 0 ? findMember([member], rest) : member;
}

function keyOf(member: Node): string | undefined {
  if ('key' in member) return keyName(member.key);
  return keyName(member.type === 'TSEnumMember' ? member.id : member);
}

/** `constructor(public depth: number)` declares a property too. */
function parameterPropertiesOf(member: Node): Node[] {
  if (member.type !== 'MethodDefinition' || !isFunction(member.value)) return [];
  const { params } = describeFunction(member.value);
  return params.flatMap(({ node, binding }) =>
    node.type === 'TSParameterProperty' ? binding : [],
  );
}

function membersOf(node: Node | null | undefined): readonly Node[] {
  if (isClass(node)) return node.body.body.flatMap((it) => [it, ...parameterPropertiesOf(it)]);
  switch (node?.type) {
    case 'TSInterfaceDeclaration':
      return node.body.body;
    case 'TSEnumDeclaration':
      return node.body.members;
    case 'TSTypeLiteral':
      return node.members;
    case 'ObjectExpression':
      return node.properties;
    case 'TSTypeAliasDeclaration':
      return membersOf(node.typeAnnotation);
    case 'PropertyDefinition':
    case 'TSPropertySignature':
      return membersOf(annotationOf(node));
    case 'VariableDeclarator':
      return membersOf(annotationOf(node.id) ?? node.init);
    default:
      return [];
  }
}
