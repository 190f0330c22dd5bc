import {
  constantOf,
  defineRule,
  describeFunction,
  documentedFunction,
  dottedName,
  fileOf,
  isFunction,
  mayOverlap,
  sortsOf,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';

const KINDS = ['string', 'number', 'boolean', 'bigint', 'symbol', 'function'] as const;

export default defineRule({
  summary: 'Reports parameter types that omit a type that a `typeof` branch handles.',
  scopes: ['comment'],
  options: { checkTypeofBranches: { allowedValues: [true] } },

  check(doc, err, { file, index }) {
    const fn = doc.find('param') && documentedFunction(doc);
    if (!fn?.body || !fn.ownsComment || !file.getText(fn.body).includes('typeof')) return;

    for (const { tag, path, param, binding } of fn.paramDocs) {
      const { type } = tag;
      if (!type?.valid || !param || param.rest || param.annotation) continue;
      const variable = path !== '' && binding?.found ? binding.variable : undefined;
      const name = param.name ? param.name + path : variable && dottedName(variable);
      if (!name) continue;
      // Many write `Object` for any value at all.
      if (/^[!?]?object=?$/i.test(type.value) && !/opt|config/i.test(name)) continue;
      const handled = handledKindsOf(name, fn);
      const sorts = handled.length > 0 ? sortsOf(type, doc, index) : [];
      // An optional argument may be left out, so that a later one takes its place.
      const later = fn.paramDocs.filter((it) => it.path === '' && it.tag.start > tag.start);
      const shifted = tag.optional
        ? later.flatMap((it) => (it.tag.type ? sortsOf(it.tag.type, doc) : []))
        : [];
      const kind = handled.find((it) => !mayOverlap([...sorts, ...shifted], [{ kind: it }]));
      if (kind)
        err(
          `${fn.label} handles a ${kind} for \`${name}\`, but the type says \`${type.value}\``,
          type,
        );
    }
  },
});

/** The kinds for which `if (typeof name === kind)` does more than refuse the argument. */
function handledKindsOf(name: string, fn: FunctionInfo): (typeof KINDS)[number][] {
  const isIt = (node: Node): boolean => dottedName(node) === name;
  const kinds: (typeof KINDS)[number][] = [];
  // The search ends where the name is given another meaning, unless that is in such a branch.
  let guarded = 0;
  fn.contains((node) => {
    if (isFunction(node) && describeFunction(node).params.some((it) => it.name === name))
      return true;
    if (node.type === 'AssignmentExpression') return node.start >= guarded && isIt(node.left);
    if (
      node.type === 'SwitchStatement' &&
      isTypeof(node.discriminant) &&
      isIt(node.discriminant.argument)
    ) {
      for (const [at, { test }] of node.cases.entries()) {
        // A case with no statements shares those of the next.
        const body = node.cases.slice(at).find((it) => it.consequent.length > 0)?.consequent ?? [];
        for (const it of body) it.parent = node;
        if (
          body.length === 0 ||
          body[0]!.type === 'BreakStatement' ||
          body.some((it) => refuses(it) || shifts(it, name, fn))
        )
          continue;
        kinds.push(...KINDS.filter((kind) => constantOf(test) === `"${kind}"`));
      }
    }
    if (node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') return false;
    const isNegated = node.test.type === 'BinaryExpression' && node.test.operator.startsWith('!');
    const branch = isNegated ? node.alternate : node.consequent;
    const tests = testsIn(node.test, isNegated).filter(([subject]) => isIt(subject));
    if (!branch || tests.length === 0) return false;
    guarded = Math.max(guarded, branch.end);
    branch.parent = node;
    if (refuses(branch) || shifts(branch, name, fn)) return false;
    kinds.push(...KINDS.filter((kind) => tests.some((it) => it[1] === kind)));
    return false;
  });
  return kinds;
}

/** Each `typeof subject === kind` that is enough to take a branch. */
function testsIn(test: Node, isNegated = false): [subject: Node, kind: unknown][] {
  if (test.type === 'LogicalExpression' && test.operator === '||')
    return [test.left, test.right].flatMap((it) => testsIn(it));
  // As in `name && typeof name === 'string'`.
  if (test.type === 'LogicalExpression')
    return testsIn(test.right).filter(([it]) => dottedName(it) === dottedName(test.left));
  if (test.type !== 'BinaryExpression' || !(isNegated ? /^!==?$/ : /^===?$/).test(test.operator))
    return [];
  const [operand, literal] =
    test.left.type === 'Literal' ? [test.right, test.left] : [test.left, test.right];
  return isTypeof(operand) && literal.type === 'Literal' ? [[operand.argument, literal.value]] : [];
}

function isTypeof(node: Node): node is Node & { type: 'UnaryExpression' } {
  return node.type === 'UnaryExpression' && node.operator === 'typeof';
}

/** It throws, gives up with a constant, or says that the argument is wrong or out of date. */
function refuses(branch: Node): boolean {
  const statements = branch.type === 'BlockStatement' ? branch.body : [branch];
  return statements.some((it) => {
    if (it.type === 'ThrowStatement') return true;
    if (it.type === 'ReturnStatement')
      return (
        !it.argument ||
        constantOf(it.argument) !== undefined ||
        /reject|Error/.test(fileOf(branch).getText(it))
      );
    return (
      it.type === 'ExpressionStatement' &&
      /^[\w$.]*(?:warn|error|deprecat|fail|assert|throw)/i.test(fileOf(branch).getText(it))
    );
  });
}

/** As in `callback = options`, the argument is taken for another parameter's. */
function shifts(branch: Node, name: string, { params }: FunctionInfo): boolean {
  const text = fileOf(branch).getText(branch).replace(/\s+/g, '');
  return params.some((it) => it.name !== name && text.includes(`${it.name}=${name}`));
}
