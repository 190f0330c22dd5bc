import { forEachChild, type FunctionNode, type Node } from './nodes.ts';

export interface Parameter {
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
  return node.params.map(describeParameter).filter(({ name }) => name !== 'this');
}

function describeParameter(param: Node): Parameter {
  const outer = param.type === 'TSParameterProperty' ? param.parameter : param;
  const preset = outer.type === 'AssignmentPattern' ? outer.right : undefined;
  const binding =
    outer.type === 'AssignmentPattern'
      ? outer.left
      : outer.type === 'RestElement'
        ? outer.argument
        : outer;
  return {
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
