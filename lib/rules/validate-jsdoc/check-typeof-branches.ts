import {
  constantOf,
  defineRule,
  describeFunction,
  documentedFunction,
  fileOf,
  isFunction,
  keyName,
  mayOverlap,
  sortsOf,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';

const KINDS = ['string', 'number', 'boolean', 'bigint', 'symbol', 'function'] as const;

export default defineRule({
  summary: "A parameter's type includes each kind of value that a `typeof` branch handles.",
  scopes: ['comment'],
  options: { checkTypeofBranches: { allowedValues: [true] } },

  check(doc, err, { file, index }) {
    const fn = doc.find('param') && documentedFunction(doc);
    if (!fn?.body || !fn.ownsComment || !file.getText(fn.body).includes('typeof')) return;

    for (const { tag, path, param } of fn.paramDocs) {
      const { type } = tag;
      if (!type?.valid || path !== '' || !param?.name || param.rest || param.annotation) continue;
      // Many write `Object` for any value at all.
      if (/^[!?]?object=?$/i.test(type.value) && !/opt|config/i.test(param.name)) continue;
      const handled = handledKindsOf(param.name, fn);
      const sorts = handled.length > 0 ? sortsOf(type, doc, index) : [];
      // An optional argument may be left out, so that a later one takes its place.
      const later = fn.paramDocs.filter((it) => it.path === '' && it.tag.start > tag.start);
      const shifted = tag.optional
        ? later.flatMap((it) => (it.tag.type ? sortsOf(it.tag.type, doc) : []))
        : [];
      const kind = handled.find((it) => !mayOverlap([...sorts, ...shifted], [{ kind: it }]));
      if (kind)
        err(
          `${fn.label} handles a ${kind} for \`${param.name}\`, but the type says \`${type.value}\``,
          type,
        );
    }
  },
});

/** The kinds for which `if (typeof name === kind)` does more than refuse the argument. */
function handledKindsOf(name: string, fn: FunctionInfo): (typeof KINDS)[number][] {
  const isIt = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  const kinds: (typeof KINDS)[number][] = [];
  // The search ends where the name is given another meaning, unless that is in such a branch.
  let guarded = 0;
  fn.contains((node) => {
    if (isFunction(node) && describeFunction(node).params.some((it) => it.name === name))
      return true;
    if (node.type === 'AssignmentExpression')
      return node.start >= guarded && keyName(node.left) === name;
    if (node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') return false;
    const tests = testsIn(node.test).filter(([subject]) => isIt(subject));
    if (tests.length > 0) guarded = Math.max(guarded, node.consequent.end);
    node.consequent.parent = node;
    if (tests.length === 0 || refuses(node.consequent) || shifts(node.consequent, name, fn))
      return false;
    kinds.push(...KINDS.filter((kind) => tests.some((it) => it[1] === kind)));
    return false;
  });
  return kinds;
}

/** Each `typeof subject === kind` that is enough to take a branch. */
function testsIn(test: Node): [subject: Node, kind: unknown][] {
  if (test.type === 'LogicalExpression' && test.operator === '||')
    return [test.left, test.right].flatMap(testsIn);
  if (test.type !== 'BinaryExpression' || !/^===?$/.test(test.operator)) return [];
  const [operand, literal] =
    test.left.type === 'Literal' ? [test.right, test.left] : [test.left, test.right];
  const isTypeof = operand.type === 'UnaryExpression' && operand.operator === 'typeof';
  return isTypeof && literal.type === 'Literal' ? [[operand.argument, literal.value]] : [];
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
