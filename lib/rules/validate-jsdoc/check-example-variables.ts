import {
  defineRule,
  isFunction,
  isGlobalValue,
  isNearMiss,
  keyName,
  resolveName,
  valueOf,
  type Index,
} from '../../rule.ts';
import {
  isCalled,
  isDeclaredIn,
  isFree,
  isNamespace,
  scriptsIn,
  type Identifier,
  type Script,
} from './example-uses.ts';
import { findHider } from './hiding.ts';
import { renameTo } from './missing-names.ts';
import { plainWordsOf } from './words.ts';

export default defineRule({
  summary: 'Reports examples that misspell a variable or shadow a function that they call.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: { checkExampleVariables: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, index }) {
    const scripts = scriptsIn(doc);
    for (const script of scripts) {
      if (script.form !== 'program') continue;
      const seen = new Set<string>();
      for (const node of script.references) {
        const { name } = node;
        const place = script.spanOf(node);
        if (seen.has(name)) continue;
        const hider = findHider(node);
        if (hider) {
          seen.add(name);
          err(
            `This declaration shadows the \`${name}\` that the example calls`,
            script.spanOf(hider),
          );
        }
        if (!isFree(node) || script.example.ellipses.length > 0 || !/^[a-z]/.test(name)) continue;
        const owner = isCalled(node) && findNamespace(name, script, index);
        if (owner && !isGlobalValue(name) && !isDeclaredIn(scripts, name)) {
          const fix = renameTo(`${owner}.${name}`, place);
          err(
            `This example calls \`${name}\`, but elsewhere uses \`${owner}.${name}\``,
            place,
            fix,
          );
          continue;
        }
        const meant = findMeant(node, script, value === true);
        if (!meant || isGlobalValue(name) || isDeclaredIn(scripts, name)) continue;
        // What the example takes for granted may be the project's.
        if (
          resolveName(name, doc).some(({ kind }) => kind !== 'parameter') ||
          (isCalled(node) && !index.findMissing(name, doc))
        )
          continue;
        seen.add(name);
        err(
          `This example uses \`${name}\`, but declares \`${meant}\``,
          place,
          renameTo(meant, place),
        );
      }
    }
  },
});

/** The `R` of an example that has `R.isNil` in one place, and may have forgotten it in another. */
function findNamespace(name: string, { references }: Script, index: Index): string | undefined {
  return references.find(
    (it) =>
      it.parent?.type === 'MemberExpression' &&
      keyName(it.parent.property, it.parent.computed) === name &&
      isNamespace(it, index),
  )?.name;
}

/** The declared variable that a free name stands for: a similar one, or else the only one left unused. */
function findMeant(
  node: Identifier,
  { nodes, references }: Script,
  guess: boolean,
): string | undefined {
  const declared = nodes.flatMap((it) =>
    it.type === 'VariableDeclarator' &&
    it.id.type === 'Identifier' &&
    it.end <= node.start &&
    it.parent?.parent?.type === 'Program'
      ? { name: it.id.name, init: it.init }
      : [],
  );
  const unused = declared.filter(({ name }) => !references.some((it) => it.name === name));
  const similar =
    declared.find(
      ({ name }) => isNearMiss(node.name, name) && unused.some((it) => it.name === name),
    ) ?? declared.find(({ name }) => differsByOneWord(node.name, name));
  if (similar || !guess) return similar?.name;
  // The result of a call is often declared only to be shown.
  const inputs = unused.filter(
    ({ init }) => init && valueOf(init) && !isFunction(init) && init.type !== 'NewExpression',
  );
  const free = new Set(
    references
      .filter(
        (it) => isFree(it) && !isCalled(it) && /^[a-z]/.test(it.name) && !isGlobalValue(it.name),
      )
      .map(({ name }) => name),
  );
  return inputs.length === 1 && free.size === 1 && free.has(node.name)
    ? inputs[0]!.name
    : undefined;
}

/** As `memoizedAddWithCache` does from `memoizedSumWithCache`. Shorter names are often so by design. */
function differsByOneWord(name: string, other: string): boolean {
  const [a, b] = [plainWordsOf(name), plainWordsOf(other)];
  return (
    a.length >= 4 && a.length === b.length && a.filter((word, at) => word !== b[at]).length === 1
  );
}
