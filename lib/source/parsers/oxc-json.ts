import { forEachChild, type Node, type Parsed } from '../nodes.ts';

const BINDINGS = new Set(['Identifier', 'ObjectPattern', 'ArrayPattern']);

/** Mends where oxc's JSON differs from its raw transfer, so that no result tells which one ran. */
export function matchRawTransfer({ tree, comments }: Parsed, text: string): void {
  // JSON has U+FFFD for a lone surrogate, which a UTF-16 file can hold.
  for (const comment of comments) {
    const end = comment.type === 'Block' ? comment.end - '*/'.length : comment.end;
    comment.value = text.slice(end - comment.value.length, end);
  }

  const commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
  const tokenAfter = (offset: number): number => {
    while (/\s/.test(text.charAt(offset)) || commentEnds.has(offset)) {
      offset = commentEnds.get(offset) ?? offset + 1;
    }
    return offset;
  };

  const pending: Node[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('raw' in node && node.raw?.includes('\uFFFD')) node.raw = text.slice(node.start, node.end);
    // In JSON, an optional parameter starts at its first decorator, and others after their last.
    const decorator = BINDINGS.has(node.type) && 'decorators' in node && node.decorators?.at(-1);
    if (decorator && node.start < decorator.end) node.start = tokenAfter(decorator.end);
    forEachChild(node, (child) => pending.push(child));
  }
}
