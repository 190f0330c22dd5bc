/**
 * The signs that a declaration is known to its users by a name that is not its own.
 * @module
 */
import { basename } from 'node:path';
import { memo, type JsFile, type Node } from '../../rule.ts';
import { declaredBy } from './documented-name.ts';

/** Whether one of the nodes has the name, but for case, a mark of privacy or an affix such as `Impl`. */
export function isSameName(name: string, nodes: readonly Node[]): boolean {
  const bare = (text: string): string => text.replace(/[#_$]/g, '').toLowerCase();
  return nodes.some((node) => {
    const id = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
    const own = bare(id ?? declaredBy(node)?.name ?? '');
    return (
      own.includes(bare(name)) &&
      /^(?:impl|internal|base|class|fn)?$/.test(own.replace(bare(name), ''))
    );
  });
}

/** Whether the file assigns or exports the one name as the other. */
export function isExposedAs(name: string, own: string, file: JsFile): boolean {
  const [outer, inner] = [name, own].map(
    (it) => `(?<![\\w$])${it.replace(/\W/g, '\\$&')}(?![\\w$])`,
  );
  const forms = [
    `${outer}(?:['"\\]]*\\s*[:=]|['"],)[^;{\\n]*${inner}`,
    `${inner}\\s+as\\s+${outer}`,
    `${inner}\\s*[:=]\\s*[\\w$.]*${outer}`,
  ];
  return new RegExp(forms.join('|')).test(codeOf(file));
}

/** Whether the name is in the file's code, or is the file's own, by which a module goes. */
export function isMentioned(name: string, file: JsFile): boolean {
  return identifiersInCode(file).has(name) || basename(file.getFilename()).startsWith(`${name}.`);
}

export function identifiersIn(text: string): Set<string> {
  return new Set(text.match(/[\w$]+/g));
}

const identifiersInCode = memo((file: JsFile) => identifiersIn(codeOf(file)));

/** The text without its comments. */
const codeOf = memo((file: JsFile) => {
  const comments = file.getComments();
  const starts = [0, ...comments.map(({ end }) => end)];
  return starts.map((start, at) => file.getSource().slice(start, comments[at]?.start)).join(' ');
});
