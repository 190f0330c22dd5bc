import {
  defineRule,
  documentedFunction,
  holderOf,
  initialValueOf,
  keyName,
  nameOf,
  type FunctionInfo,
  type Index,
  type Node,
  attachmentOf,
  describeFunction,
  isClass,
  type JsFile,
  type DocComment,
} from '../../rule.ts';
import {
  calleeOf,
  importOf,
  isCounterexample,
  isFree,
  isNamespace,
  scriptsIn,
  type Call,
} from './example-uses.ts';
import { aritiesOf, type Arity } from './arities.ts';

export default defineRule({
  summary: 'Reports examples that pass too few or too many arguments.',
  scopes: ['comment'],
  options: { checkExampleArity: { allowedValues: [true] } },

  check(doc, err, { index, file }) {
    const scripts = scriptsIn(doc);
    const fn = scripts.length > 0 && (constructorOf(doc, file) ?? documentedFunction(doc));
    if (
      !fn ||
      (!fn.ownsComment && fn.kind !== 'constructor') ||
      fn.kind === 'get' ||
      fn.kind === 'set'
    )
      return;

    for (const script of scripts) {
      for (const call of script.calls) {
        if (!isCallOf(call, fn, index) || isCounterexample(call, script)) continue;
        const { start, end } = script.spanOf(call);
        const isPartial = script.example.ellipses.some((it) => start < it.start && it.start < end);
        if (isPartial || call.arguments.some(({ type }) => type === 'SpreadElement')) continue;
        const arities = aritiesOf(fn);
        const count = call.arguments.length;
        if (arities.some(({ min, max }) => count >= min && count <= max)) continue;
        const limit = describe(arities, count);
        const passed = `${count} argument${count === 1 ? '' : 's'}`;
        err(
          `This example passes ${passed}, but \`${calleeOf(call)!.name}\` takes ${limit}`,
          script.spanOf(calleeOf(call)!),
        );
      }
    }
  },
});

function constructorOf(doc: DocComment, file: JsFile): FunctionInfo | undefined {
  const node = attachmentOf(doc).nodes.at(-1);
  if (!isClass(node)) return undefined;
  const member = file
    .getNodesByType('MethodDefinition')
    .findLast((it) => it.kind === 'constructor' && it.parent === node.body);
  return member && describeFunction(member.value);
}

function describe(arities: Arity[], count: number): string {
  const min = Math.min(...arities.map((it) => it.min));
  const max = Math.max(...arities.map((it) => it.max));
  if (min === max) return String(min);
  if (count < min) return `at least ${min}`;
  if (count > max) return `at most ${max}`;
  const below = Math.max(...arities.map((it) => it.max).filter((it) => it < count));
  const above = Math.min(...arities.map((it) => it.min).filter((it) => it > count));
  return `${below} or ${above}`;
}

/** A method of the same name may be another object's, so the example must show whose it is. */
function isCallOf(call: Call, fn: FunctionInfo, index: Index): boolean {
  const { callee } = call;
  const holder = holderOf(fn.node);
  const owner =
    holder?.parent?.type === 'ClassBody' ? nameOf(holder.parent.parent!)?.value : undefined;
  const isOurs = (node: Node, name: string | undefined): boolean => {
    if (node.type === 'MemberExpression')
      return keyName(node.property) === name && isNamespace(node.object, index);
    if (node.type !== 'Identifier') return false;
    const imported = importOf(node);
    if (!imported) return node.name === name && isFree(node);
    const { specifier } = imported;
    const exported = (imported.name ?? 'default') === 'default' ? node.name : imported.name;
    return exported === name && index.isOwnPackage(specifier) && !specifier.includes('/fp');
  };
  if (fn.kind === 'constructor') return call.type === 'NewExpression' && isOurs(callee, owner);
  if (!owner) return !fn.isMember && isOurs(callee, fn.name?.value);
  if (
    callee.type !== 'MemberExpression' ||
    keyName(callee.property, callee.computed) !== fn.name?.value
  )
    return false;
  if ('static' in holder! && holder.static) return isOurs(callee.object, owner);
  const made = initialValueOf(callee.object);
  // The `oven` that an example takes for granted is an `Oven`.
  if (made.type === 'Identifier')
    return isFree(made) && made.name === owner[0]!.toLowerCase() + owner.slice(1);
  return made.type === 'NewExpression' && isOurs(made.callee, owner);
}
