import {
  constantOf,
  defineRule,
  describeFunction,
  keyName,
  parseExpression,
  resolveName,
  type DocComment,
  type DocTag,
  type FunctionInfo,
  type Node,
} from '../../rule.ts';

/** What would end the comment or the tag's brackets, or need a margin. */
const UNFIT_FOR_COMMENT = /\*\/|[\n\r\u2028\u2029]|^['"`].*[[\]]/;
const UNIT =
  /\b(?:(?:milli|micro|nano)?sec(?:ond)?s?|ms|minutes?|hours?|days?|(?:kilo|mega)?bytes?|[kmg]i?b|percent(?:age)?)\b|%/i;

export default defineRule({
  summary: 'A documented default is the literal default in the code.',
  fixable: 'both',
  scopes: ['function'],
  documented: true,
  options: { checkParamDefaults: { allowedValues: [true] } },

  check(node, err, { file }) {
    const fn = describeFunction(node);
    for (const doc of fn.paramDocs) {
      const { defaultPart, name } = doc.tag;
      if (!name || !defaultPart) continue;
      const binding = doc.binding;
      if (!binding?.found || !binding.default) continue;

      const text = file.getText(binding.default);
      const written = doc.tag.default!.trim();
      const actual = written === text ? undefined : constantOf(binding.default);
      if (actual === undefined || !contradicts(written, actual, node.jsdoc)) continue;
      if (!fn.ownsComment) return;
      // The code's default only says "not given", and the body works out the one that is documented.
      if (isReplaced(binding.variable!, actual, fn)) continue;

      const { start, end } = defaultPart;
      const fits = doc.tag.type?.match(binding.default, { loose: true }) ?? true;
      const safe =
        fits && !isRestated([written, text], doc.tag) && !isRescaled(written, actual, doc.tag);
      const edits = UNFIT_FOR_COMMENT.test(text) ? [] : { start, end, text };
      const fix = { title: `Change the default to \`${text}\``, safe, edits };
      err(`The default of \`${name.value}\` is \`${text}\`, not \`${written}\``, defaultPart, fix);
    }
  },
});

/** Whether prose may speak of the default or of either value, and so would be left false. */
function isRestated(values: string[], { description, doc }: DocTag): boolean {
  if (/default|omit|unless|otherwise/i.test(description) || /default/i.test(doc.description))
    return true;
  const words = description.toLowerCase().split(/[^\w.-]+|\.(?!\d)/);
  return values.some((it) => words.includes(it.toLowerCase().replace(/^['"`]|['"`]$/g, '')));
}

/** When 5 seconds become 5000, it is likely the unit that has changed. */
function isRescaled(written: string, actual: string, { description, doc }: DocTag): boolean {
  const powers = Math.abs(Math.log10(Number(actual) / Number(written)));
  return Number.isFinite(powers) && powers >= 1 && UNIT.test(`${description} ${doc.description}`);
}

function contradicts(written: string, actual: string, doc: DocComment): boolean {
  // A string's quotes are often left out, and any value may be set in backticks.
  const bare = written.replace(/^`(.*)`$/, '$1');
  if (JSON.stringify(bare) === actual) return false;
  const expression = parseExpression(bare);
  const documented = expression && constantOf(expression);
  // A parameter that takes one or several does the same with `a` as with `[a]`.
  if (documented !== undefined) return documented !== actual && documented !== `[${actual}]`;
  // Anything else may name or compute the same value, unless it reads as such a bare string.
  return (
    actual.startsWith('"') &&
    /^[a-z][a-z\d-]*$/.test(bare) &&
    !/^(?:none|empty|undefined)$/.test(bare) &&
    resolveName(bare, doc).length === 0
  );
}

function isReplaced(variable: Node, actual: string, fn: FunctionInfo): boolean {
  const name = keyName(variable);
  const isBlank = ['null', '""', '0', '-1', 'false'].includes(actual);
  const isIt = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  return fn.contains((node) => {
    if (node.type === 'AssignmentExpression') return isBlank && isIt(node.left);
    if (node.type === 'LogicalExpression' && node.operator === '||')
      return isBlank && actual !== '-1' && isIt(node.left);
    if (actual !== 'null') return false;
    if (node.type === 'ConditionalExpression') return isIt(node.test);
    const compares = node.type === 'BinaryExpression' && constantOf(node.right) === 'null';
    return (compares || node.type === 'LogicalExpression') && isIt(node.left);
  });
}
