import { defineRule, spellingsOf } from '../../rule.ts';
import { configureNames, explain, NAMES_OPTION } from './missing-names.ts';

/** The part of a namepath before its last name. */
const OWNER = /^(.+?)(?:\.prototype)?[.#~](?:event:)?[^.#~]+$/;

export default defineRule({
  summary: 'Reports an owner in `@memberof`, `@name` or a similar tag that does not exist.',
  tags: spellingsOf(
    'memberof',
    'lends',
    'name',
    'alias',
    'typedef',
    'callback',
    'function',
    'member',
    'event',
    'fires',
    'listens',
  ),
  options: { checkOwners: NAMES_OPTION },
  configure: configureNames,

  check(_node, { kind, name, type, doc }, err, { value: findBroken, index }) {
    const isOwner = kind === 'memberof' || kind === 'lends';
    const part = name ?? (isOwner ? type : undefined);
    const owner =
      part &&
      (isOwner ? part.value.replace(/(?:\.prototype|[.#~])$/, '') : OWNER.exec(part.value)?.[1]);
    // `_`, `$` and `R` are the names by which users know a library, and are not in its source.
    if (!owner || /^[\w$]{1,2}(?![\w$])/.test(owner)) return;
    // To TypeScript, `@typedef geo.Point` declares the namespace too.
    if (/^(?:typedef|callback)$/.test(kind) && !/[#~]/.test(part.value)) return;
    // A documentation tool reads an import in its own way.
    if (owner.startsWith('import(')) return;
    // With `@memberof` beside it, a name is relative to that.
    if (!isOwner && doc.find('memberof')) return;
    const missing = findBroken(index, owner, doc);
    if (missing)
      err(`Unknown owner: ${explain(missing)}`, {
        start: part.start,
        end: part.start + owner.length,
      });
  },
});
