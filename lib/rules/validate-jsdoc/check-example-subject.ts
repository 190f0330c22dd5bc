import {
  attachmentOf,
  defineRule,
  isExport,
  isGlobal,
  isNearMiss,
  keyName,
  type DocComment,
  type DocExample,
  type Index,
  type JsFile,
  type Node,
} from '../../rule.ts';
import {
  calleeOf,
  documentedNameOf,
  importOf,
  isFree,
  isNamespace,
  scriptsIn,
  type Identifier,
  type Script,
} from './example-uses.ts';
import { plainWordsOf } from './words.ts';

/** The language calls these, so an example need not. */
const IMPLICIT =
  /^(?:constructor|default|then|catch|finally|next|toJSON|toString|valueOf|render|on[A-Z].*|[_#].*)$/;
/** An example may then show what to use in its place, or the public way to it. */
const EXEMPT_TAGS = [
  'deprecated',
  'private',
  'protected',
  'internal',
  'ignore',
  'alias',
  'override',
  'abstract',
  'hidden',
];

export default defineRule({
  summary: 'Reports examples that call another function instead of the documented one.',
  fixable: 'unsafe',
  scopes: ['comment'],
  options: { checkExampleSubject: { allowedValues: [true, 'onlyWrong'] } },

  check(doc, err, { value, index, file }) {
    const scripts = scriptsIn(doc).filter(
      ({ example }) => example.tag?.id === 'example' || example.form === 'indented',
    );
    const name = scripts.length > 0 ? documentedNameOf(doc) : undefined;
    if (!name || IMPLICIT.test(name) || doc.find(...EXEMPT_TAGS)) return;
    if ((doc.find('name')?.name?.value ?? name) !== name) return;
    const uses = ({ text }: DocExample): boolean => hasWord(text, name);
    const isEverUsed = doc.examples.some(uses);
    // Beside one that does use it, an example may show a contrast.
    if ((isEverUsed && value !== true) || !isCallable(doc, name, file)) return;

    for (const script of scripts.filter(({ example }) => !uses(example))) {
      const callees = script.calls
        .flatMap((call) => calleeOf(call) ?? [])
        .filter((it) => mayBeSibling(it, doc, index));
      const kin = callees.filter((it) => isAkin(it.name, name));
      const names = new Set(callees.map((it) => it.name));
      const callee =
        kin.find((it) => isNearMiss(it.name, name)) ??
        kin[0] ??
        (names.size === 1 && !isEverUsed ? callees[0] : undefined);
      // The prose explains an alias, or a contrast.
      if (!callee || hasWord(proseAround(doc, script), callee.name)) continue;
      if (isEverUsed && !(script.example.tag && isLastCall(callee) && kin.includes(callee)))
        continue;
      if (
        value !== true &&
        !kin.includes(callee) &&
        index.lookup(callee.name, doc).status === 'unknown'
      )
        continue;

      const same = callees
        .filter((it) => it.name === callee.name)
        .map((it) => ({ ...script.spanOf(it), text: name }));
      const fix = { title: `Change it to \`${name}\``, safe: false, edits: same };
      return err(
        `This example calls \`${callee.name}\`, but the comment documents \`${name}\``,
        script.spanOf(callee),
        fix,
      );
    }
  },
});

function hasWord(text: string, word: string): boolean {
  return text.split(/[^\p{ID_Continue}$]+/u).includes(word);
}

/** Whether users call it by that name. They do not call a helper, a callback option or a renamed export. */
function isCallable(doc: DocComment, name: string, file: JsFile): boolean {
  const { nodes } = attachmentOf(doc);
  const [member] = nodes;
  if (member?.type === 'MethodDefinition')
    return member.kind === 'method' && (member.accessibility ?? 'public') === 'public';
  if (
    nodes.some((it) => /Property|Signature|Class|TypeAlias/.test(it.type)) ||
    /[\\/]_?(?:internals?|private)[\\/]|[\\/]_/.test(file.getFilename())
  )
    return false;
  const isListed = new RegExp(
    `^(?:export (?:(?:default )?(?:async )?function |default |\\{[^}]*)|module\\.exports = (?:\\{[^}]*)?)\\b${name.replaceAll('$', '\\$')}\\b(?! as|:)`,
    'm',
  );
  return nodes.some(isExport) || isListed.test(file.getSource());
}

/** A function of the project's, or of no one's, as far as the example shows. */
function mayBeSibling(node: Identifier, doc: DocComment, index: Index): boolean {
  const parent = node.parent!;
  if (parent.type === 'NewExpression') return false;
  if (parent.type !== 'MemberExpression') {
    const specifier = importOf(node)?.specifier;
    return specifier === undefined
      ? isFree(node) && !isGlobal(node.name)
      : index.isOwnPackage(specifier);
  }
  if (isNamespace(parent.object, index)) return true;
  // For a method: another of its class, or a name that is nearly its own.
  const body = attachmentOf(doc).nodes[0]?.parent;
  if (body?.type !== 'ClassBody') return false;
  const name = documentedNameOf(doc)!;
  return (
    isNearMiss(node.name, name) ||
    (isAkin(node.name, name) &&
      body.body.some((it) => 'key' in it && keyName(it.key) === node.name))
  );
}

/** Whether two names share a word, as `takeLast` and `dropLast` do, or one is a typo of the other. */
function isAkin(one: string, other: string): boolean {
  const words = plainWordsOf(other);
  return isNearMiss(one, other) || plainWordsOf(one).some((word) => words.includes(word));
}

function proseAround(doc: DocComment, { example }: Script): string {
  const prose = [doc.descriptionPart.text, example.caption ?? ''].join(' ');
  if (!/alias|same as|equivalent|shorthand|used by|implement/i.test(prose)) return '';
  const mentions = /`[^`\n]+`|\{@link[^}]*\}|\b(?:alias|same as|equivalent|shorthand)\b.*/gi;
  return prose.match(mentions)?.join(' ') ?? '';
}

function isLastCall(node: Node): boolean {
  const call = node.parent?.type === 'MemberExpression' ? node.parent.parent : node.parent;
  return call?.parent?.type === 'ExpressionStatement';
}
