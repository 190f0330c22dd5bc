import {
  isCast,
  parseExpression,
  typeNamesAt,
  type DocComment,
  type DocType,
  type FunctionInfo,
  type Node,
  type Report,
} from '../../rule.ts';

/** To Closure, a primitive and a type with `!` exclude null, and `String` is the wrapper object. */
export function checkAsClosure(fn: FunctionInfo, doc: DocComment, err: Report): void {
  const fits = (value: Node | undefined, type: DocType, awaited = false): boolean =>
    !value || type.match(value, { ...typeNamesAt(doc), awaited });

  for (const { tag, binding } of fn.paramDocs) {
    const { type, name, defaultPart, default: written } = tag;
    if (!type || !name) continue;
    const actual = binding?.found ? binding.default : undefined;
    const message = `The default of \`${name.value}\` does not match its type \`${type.value}\``;
    if (!fits(actual, type) && !isCast(actual!)) err(message, { at: actual, related: type });
    else if (written !== undefined && !fits(parseExpression(written), type))
      err(message, defaultPart);
  }

  const type = doc.find('returns')?.type;
  // What a generator returns is not what its caller gets.
  if (!type || fn.generator) return;
  for (const value of fn.returned) {
    if (fits(value, type, fn.async) || isCast(value)) continue;
    const message = `The value that ${fn.label} returns here does not match the documented type \`${type.value}\``;
    err(message, { at: value, related: type });
  }
}
