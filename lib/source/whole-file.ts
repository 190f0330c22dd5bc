import { LineIndex } from '../jsdoc/location.ts';
import { JsFile } from './js-file.ts';
import { parse, type ParserName } from './parse.ts';
import { findScriptBlocks, isMarkup } from './script-blocks.ts';

/**
 * Parses a file as one program. The script blocks of a page or a component are joined, each on its
 * own lines still.
 * @throws {ParseError} If the text is not a program.
 */
export function parseWholeFile(
  text: string,
  filename: string,
  { parser, extract }: { parser?: ParserName; extract?: boolean },
): JsFile {
  if (!isMarkup(filename, extract))
    return new JsFile(filename, new LineIndex(text), parse(text, filename, parser));
  const blocks = findScriptBlocks(text, filename);
  let code = '';
  for (const block of blocks) {
    // The block before may end in a line comment, so the semicolon takes the place of the last `>`.
    code += `${text.slice(code.length, block.start - 1).replace(/./g, ' ')};${block.text}`;
  }
  const suffix = blocks.find((block) => block.suffix !== '.js')?.suffix ?? '.js';
  return new JsFile(filename, new LineIndex(code), parse(code, filename + suffix, parser));
}
