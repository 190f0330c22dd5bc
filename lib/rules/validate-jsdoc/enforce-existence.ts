import { defineRule, exportTestFor, nameOf, type JsFile, type Node } from '../../rule.ts';
import { ALL_EXCEPT, EXCEPTIONS } from './exceptions.ts';
import { undocumentedFunctionsIn } from './undocumented-functions.ts';
import { lineCountOf, undocumentedIn } from './undocumented-nodes.ts';

const FLAG = { type: 'boolean' } as const;
const COUNT = { type: 'integer' } as const;
const CONTEXT = {
  type: 'object',
  properties: { context: { type: 'string' }, minLineCount: COUNT },
  required: ['context'],
  additionalProperties: false,
} as const;
const EXPORT_KINDS = {
  type: 'object',
  properties: { esm: FLAG, cjs: FLAG, window: FLAG, ancestorsOnly: FLAG },
  additionalProperties: false,
} as const;

export default defineRule({
  summary: 'Requires a doc comment on every function, or on the code that you select.',
  scopes: ['file'],
  options: {
    enforceExistence: {
      allowedValues: [true, 'exceptExports'],
      schema: {
        type: 'object',
        properties: {
          allExcept: ALL_EXCEPT,
          contexts: { type: 'array', items: { anyOf: [{ type: 'string' }, CONTEXT] } },
          publicOnly: { anyOf: [FLAG, EXPORT_KINDS] },
          minLineCount: COUNT,
        },
        additionalProperties: false,
      },
    },
  },

  configure(option) {
    const {
      allExcept = [],
      contexts,
      publicOnly,
      minLineCount = 0,
    } = typeof option === 'object' ? option : {};
    return {
      exceptions:
        option === 'exceptExports'
          ? [EXCEPTIONS.exports]
          : allExcept.map((name) => EXCEPTIONS[name]),
      select: contexts && undocumentedIn(contexts),
      exportKinds: publicOnly === true ? {} : publicOnly,
      minLineCount,
    };
  },

  check(file, errors, { value: { exceptions, select, exportKinds, minLineCount } }) {
    const isPublic = exportKinds ? exportTestFor(file, exportKinds) : () => true;
    const needsComment = (node: Node): boolean =>
      isPublic(node) &&
      !exceptions.some((applies) => applies(node)) &&
      (minLineCount <= 1 || lineCountOf(node, file) >= minLineCount);

    if (select) {
      for (const node of select(file).filter(needsComment)) {
        // Not the whole node, which an editor would underline.
        const place = { start: node.start, end: node.start + headOf(node, file).length };
        errors.add(`Missing doc comment directly above ${labelOf(node)}`, place);
      }
      return;
    }
    for (const { node, label, kind, name } of undocumentedFunctionsIn(file)) {
      if (!needsComment(node)) continue;
      const place = kind === 'function' ? node : (name?.node ?? node);
      if (node.jsdoc) errors.add(`The doc comment of ${label} is empty`, node.jsdoc);
      else errors.add(`Missing doc comment for ${label}`, place);
    }
  },
});

function headOf(node: Node, file: JsFile): string {
  return /.*/.exec(file.getText(node))![0];
}

function labelOf(node: Node): string {
  if ('declaration' in node && node.declaration) return labelOf(node.declaration);
  const name = nameOf(node.type === 'VariableDeclaration' ? node.declarations[0]! : node);
  return name ? `\`${name.value}\`` : `this ${node.type}`;
}
