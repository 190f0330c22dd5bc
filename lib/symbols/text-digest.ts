/**
 * What a file's text shows without a parse.
 * @module
 */
import { createDocCommentByCommentNode } from '../jsdoc.ts';
import { detach } from '../jsdoc/detach.ts';

/** What is kept of one file's text. */
export interface Digest {
  /** The names that it seems to declare. */
  readonly declared: readonly string[];
  /** The names that it plainly exports, or defines as types in comments. */
  readonly exported: readonly string[];
  /** Its code, and the names that its tags give, without the rest of its comments. */
  readonly code: string;
}

/** Stands among the declared names of a file that has a link such as `A#b`. */
export const USES_INSTANCE_LINKS = '#';
/** Stands before a second copy of each name that is declared inside `declare module '…'`. */
export const AUGMENTED = 'augmented:';

const AUGMENTATION = /declare module ['"][^]*?(?:\n\}|$)/g;
const COMMENT_OR_STRING = /(?<![^\s(])\/(?:\*\*[^]*?\*\/|\/.*)|(?<![\w\\])(?:'[^'\n]*'|"[^"\n]*")/g;
const DECLARATION =
  /\b(?:class|interface|type|enum|namespace|module|function\*?|as)\s+([\w$]+)|(?:^|export |declare )(?:const|let|var)\s+(?!enum\s)([\w$]+)|\b(?:const|let|var)\s+([A-Z][\w$]*)/gm;
const EXPORT =
  /^export (?:(default)\b|(?:async |abstract |declare |const (?=enum ))*(?:class|const|enum|function|interface|let|type|var) ([\w$]+))|^(?:module\.)?exports\.([\w$]+) =/gm;
const INSTANCE_LINK = /\{@link\w*\s+[A-Z]\w*#\w/;
const NAMING_TAG =
  /@(?:typedef|callback|class|constructor|interface|name|alias|namespace|enum|external|mixin|func|method|member|var|const|event|module|exports|prop|lends)/;
const DECLARING = [
  'typedef',
  'callback',
  'class',
  'interface',
  'name',
  'alias',
  'namespace',
  'enum',
  'external',
  'mixin',
  'function',
  'member',
  'constant',
];

/** What the comments of a file add to its digest. */
interface Findings {
  readonly declared: Set<string>;
  readonly exported: Set<string>;
  readonly tagged: string[];
}

export function digestText(text: string): Digest {
  const findings: Findings = { declared: new Set(), exported: new Set(), tagged: [] };
  const { declared, exported, tagged } = findings;
  const code = text.replace(COMMENT_OR_STRING, (token) => {
    // A string of one word may be a key, but a sentence names nothing.
    if (token[0] !== '/') return token.includes(' ') ? '""' : token;
    if (token[1] === '*') readComment(token, findings);
    return '';
  });
  for (const name of namesIn(code, DECLARATION)) declared.add(name);
  const augmentations = code.includes('declare module') ? code.match(AUGMENTATION) : null;
  for (const block of augmentations ?? [])
    for (const name of namesIn(block, DECLARATION)) declared.add(AUGMENTED + name);
  for (const name of namesIn(code, EXPORT)) exported.add(name);
  // Joined, the pieces let go of the text that they were cut from.
  return {
    declared: detach([...declared].join(' ')).split(' '),
    exported: detach([...exported].join(' ')).split(' '),
    code: [code, ...tagged].join(' '),
  };
}

function readComment(comment: string, { declared, exported, tagged }: Findings): void {
  if (INSTANCE_LINK.test(comment)) declared.add(USES_INSTANCE_LINKS);
  if (!NAMING_TAG.test(comment)) return;
  const { tags } = createDocCommentByCommentNode({ value: comment.slice(2, -2) });
  for (const { kind, name, type } of tags) {
    const value =
      name?.value ?? (kind === 'memberof' || kind === 'lends' ? type?.value : undefined);
    if (kind === 'module' || kind === 'exports') {
      declared.add(`module:${value?.replace(/^module:/, '') ?? ''}`);
    } else if (value && kind !== 'param' && kind !== 'template') {
      tagged.push(value);
      if (kind === 'typedef' || kind === 'callback') exported.add(value);
      const isAlias = type?.value.startsWith('import(') && type.value.includes(value);
      if (DECLARING.includes(kind) && !isAlias)
        declared.add(/([\w$]*)(?:[<},;].*)?$/.exec(value)![1]!);
    }
  }
}

function namesIn(code: string, pattern: RegExp): string[] {
  return Array.from(code.matchAll(pattern), (match) => (match[1] ?? match[2] ?? match[3])!);
}
