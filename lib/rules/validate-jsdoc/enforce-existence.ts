import {
  defineRule,
  describeFunction,
  holderOf,
  isExport,
  isFunction,
  isModuleExports,
  type FunctionInfo,
  type JsFile,
  type Node,
} from '../../rule.ts';

const EXCEPTIONS = {
  arrow: ({ node }) => node.type === 'ArrowFunctionExpression' && !isHeld(node),
  exports: ({ node }) => {
    const holder = holderOf(node);
    if (holder?.type === 'AssignmentExpression') return isModuleExports(holder.left);
    return isExport(holder?.type === 'VariableDeclarator' ? holder.parent?.parent : holder);
  },
  expressions: ({ node }) => isHeld(node) && !/Method|Export/.test(holderOf(node)!.type),
  'paramless-procedures': ({ params, returned }) => params.length === 0 && returned.length === 0,
} satisfies Record<string, (fn: FunctionInfo) => boolean>;

export default defineRule({
  summary: 'Every function has a doc comment.',
  scopes: ['function'],
  options: {
    enforceExistence: {
      allowedValues: [true, 'exceptExports'],
      schema: {
        type: 'object',
        properties: {
          allExcept: {
            type: 'array',
            items: { enum: ['arrow', 'exports', 'expressions', 'paramless-procedures'] },
          },
        },
        required: ['allExcept'],
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    if (option === 'exceptExports') return [EXCEPTIONS.exports];
    return option === true ? [] : option.allExcept.map((name) => EXCEPTIONS[name]);
  },

  check(node, err, { value: exceptions, file }) {
    if (node.jsdoc?.valid) return;
    const fn = describeFunction(node);
    // An anonymous callback has nothing to be looked up by. As in jscs, an arrow is not let off.
    const hasOwnName = fn.name?.node.parent === node;
    if (!hasOwnName && !isHeld(node) && node.type !== 'ArrowFunctionExpression') return;
    if (exceptions.some((applies) => applies(fn))) return;
    if (node.jsdoc) return err(`The doc comment of ${fn.label} is empty`, node.jsdoc);

    // One comment serves all overloads of a function, and a getter with its setter.
    const { siblings } = fn;
    const overloaded = siblings.some((other) => !other.body);
    if (overloaded || fn.kind === 'get' || fn.kind === 'set') {
      if (siblings.some((other) => other.node.jsdoc) || (overloaded && siblings[0] !== fn)) return;
    }
    if (
      !isHeld(node) &&
      (continuesDocumentedLine(node, file) || isDocumentedChoice(node) || isDocumentedWrapper(node))
    )
      return;
    const place = fn.kind === 'function' ? node : (fn.name?.node ?? node);
    err(`There is no doc comment on ${fn.label}`, place);
  },
});

/** Whether it is the value of a variable, a member or an export, rather than an argument. */
function isHeld(node: Node): boolean {
  return /Declarator|AssignmentExpression|Property|Definition|Export/.test(
    holderOf(node)?.type ?? '',
  );
}

/** In `const save = debounce(() => …)`, the comment above the line is the only place for one. */
function continuesDocumentedLine(node: Node, file: JsFile): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (/[\n\r]/.test(file.getSource().slice(outer.start, node.start))) return false;
    if (outer.type === 'BlockStatement') return false;
    if (outer.jsdoc) return true;
  }
  return false;
}

/** The comment on `const save = traced(function save() {})` is the wrapped function's. */
function isDocumentedWrapper(node: Node): boolean {
  const call = holderOf(node);
  if (call?.type === 'MemberExpression') return call.object === node && isDocumentedWrapper(call);
  if (call?.type !== 'CallExpression' && call?.type !== 'NewExpression') return false;
  // Of several functions among the arguments, the first is the one that is wrapped.
  if (isFunction(node) && (call.arguments.find(isFunction) ?? node) !== node) return false;
  const holder = holderOf(call);
  return isHeld(call) ? Boolean(holder?.jsdoc) : isDocumentedWrapper(call);
}

/** The comment on `const each = native ? a : b` serves both of the functions. */
function isDocumentedChoice(node: Node): boolean {
  let holder = holderOf(node);
  if (holder?.type !== 'ConditionalExpression') return false;
  while (holder?.type === 'ConditionalExpression') holder = holderOf(holder);
  return Boolean(holder?.jsdoc);
}
