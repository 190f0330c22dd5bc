import { defineRule } from '../../engine/rule.ts';
import { declarationsOf } from '../../source/declarations.ts';
import type { JsFile } from '../../source/js-file.ts';
import { isKnownMember, isKnownName } from '../../source/known-names.ts';
import { GLOBALS_OPTION } from '../globals-option.ts';

/** Code is matched first, so that a link which is only shown is passed over. */
const LINK = /```[^]*?```|`[^`\n]*`|\{@link(?:code|plain)?[\s*]+([^\s|{}]+)/g;
/** Anything else is an address, a file or a module. */
const NAMEPATH = /^[#.~]?[\w$]+(?:[.#~]#?[\w$]+)*(?:\(\))?$/;

export default defineRule({
  summary: 'The target of each `{@link}` is declared, imported, global or a member.',
  scopes: ['file'],
  options: { checkLinks: GLOBALS_OPTION },

  configure: (option) => new Set(option === true ? [] : option.globals),

  check(file, errors, { value: globals }) {
    for (const doc of file.getDocComments()) {
      if (!doc.source.includes('{@link')) continue;
      for (const { index, 0: match, 1: target } of doc.source.matchAll(LINK)) {
        if (
          target === undefined ||
          !NAMEPATH.test(target) ||
          /^www\.|\.(?:md|html?|[jt]s)$/.test(target)
        )
          continue;
        const [root = '', ...members] = target.replace('()', '').split(/[.#~]+/);
        if (globals.has(root) || resolves(root, members, file)) continue;
        const end = doc.start + index + match.length;
        errors.add(`The link to \`${target}\` leads nowhere`, { start: end - target.length, end });
      }
    }
  },
});

function resolves(root: string, members: string[], file: JsFile): boolean {
  // Only of a class that inherits nothing are all members in sight.
  if (root === '' || declarationsOf(file).isPlainClass(root)) {
    return members.slice(0, 1).every((name) => isKnownMember(name, file));
  }
  return isKnownName(root, file) || isKnownMember(root, file);
}
