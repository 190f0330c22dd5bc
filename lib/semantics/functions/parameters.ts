import { forEachChild, linkAll, type FunctionNode, type Node } from '../../source/nodes.ts';

export interface Parameter {
  /** Its entry in the signature's list, which the items of `...[a, b]` share. */
  readonly node: Node;
  /** The identifier or the destructuring pattern, without `...`, default or modifiers. */
  readonly binding: Node;
  /** Undefined when it is destructured. */
  readonly name: string | undefined;
  readonly default: Node | undefined;
  readonly rest: boolean;
  /** Has a default, or TypeScript's `?`. */
  readonly optional: boolean;
  /** The type that TypeScript or Flow gives it. */
  readonly annotation: Node | undefined;
}

/** TypeScript's `this` is not among them: no caller passes it. */
export function parametersOf(node: FunctionNode): Parameter[] {
  const params: Parameter[] = [];
  for (const written of node.params) {
    const param = describeParameter(written);
    if (param.name !== 'this') params.push(param);
  }
  const last = params.at(-1);
  const items = last?.rest ? itemsOf(last) : undefined;
  if (!items || isDocumentedWhole(node, params.length, items)) return params;
  return [...params.slice(0, -1), ...items];
}

/** Callers see `...[a, b]` as two parameters. */
function itemsOf({ node, binding, annotation }: Parameter): Parameter[] | undefined {
  if (binding.type !== 'ArrayPattern' || binding.elements.includes(null)) return undefined;
  const types = annotation?.type === 'TSTupleType' ? annotation.elementTypes : [];
  return binding.elements.map((element, index) => {
    const item = describeParameter(element!);
    const type = types[index];
    const isLabelled = type?.type === 'TSNamedTupleMember';
    const isWrapped = type?.type === 'TSOptionalType' || type?.type === 'TSRestType';
    return {
      ...item,
      node,
      annotation: isLabelled ? type.elementType : isWrapped ? type.typeAnnotation : type,
      optional: item.optional || (isLabelled ? type.optional : type?.type === 'TSOptionalType'),
    };
  });
}

/** Whether the last `@param` is for the rest parameter itself, under a name of its own. */
function isDocumentedWhole(node: FunctionNode, count: number, items: Parameter[]): boolean {
  const names = (node.jsdoc?.findAll('param') ?? [])
    .map(({ name }) => name?.value.replace(/^\.\.\./, '') ?? '')
    .filter((name) => !name.includes('.'));
  return names.length === count && !items.some(({ name }) => name === names.at(-1));
}

function describeParameter(param: Node): Parameter {
  if (param.type !== 'Identifier' || param.typeAnnotation) linkAll(param);
  const outer = param.type === 'TSParameterProperty' ? param.parameter : param;
  const preset = outer.type === 'AssignmentPattern' ? outer.right : undefined;
  const binding =
    outer.type === 'AssignmentPattern'
      ? outer.left
      : outer.type === 'RestElement'
        ? outer.argument
        : outer;
  return {
    node: param,
    binding,
    name: binding.type === 'Identifier' ? binding.name : undefined,
    default: preset,
    rest: outer.type === 'RestElement',
    optional: preset !== undefined || ('optional' in binding && binding.optional === true),
    annotation: annotationOf(binding) ?? annotationOf(outer),
  };
}

export function annotationOf(node: Node): Node | undefined {
  const holder = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return holder?.type.endsWith('TypeAnnotation') && 'typeAnnotation' in holder
    ? (holder.typeAnnotation ?? undefined)
    : undefined;
}

/** Every name in a pattern: the keys that it reads and the variables that it binds. */
export function namesIn(pattern: Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  const names: string[] = [];
  if (!pattern.type.endsWith('TypeAnnotation')) {
    forEachChild(pattern, (child) => names.push(...namesIn(child)));
  }
  return names;
}
