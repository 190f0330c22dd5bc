/**
 * What a comment's tags make of the name that the code gives.
 * @module
 */
import { KIND_TAGS } from './kinds.ts';
import { parseOwner, parsePlace, placeIn, prefixOf, type Owner, type Place } from './namepath.ts';
import type { SymbolDoc } from './symbol-doc.ts';

const KIND_IDS = [...KIND_TAGS.keys()];

/** Tags that make a comment define a symbol of its own, whatever code follows it. */
const VIRTUAL_TAGS = ['name', 'typedef', 'callback', 'event', 'external'];

export function isVirtual(symbolDoc: SymbolDoc): boolean {
  return symbolDoc.nameIn(...VIRTUAL_TAGS) !== undefined || symbolDoc.find('module') !== undefined;
}

/** Whether a tag such as `@method area` gives a name other than that of the code after it. */
export function isForAnother(symbolDoc: SymbolDoc, name: string): boolean {
  // An export has no name of its own, and these tags are there to rename the code.
  if (
    name === 'default' ||
    name === 'exports' ||
    symbolDoc.find('alias', 'constructs', 'exports')
  ) {
    return false;
  }
  const written = symbolDoc.nameIn(...KIND_IDS);
  return written !== undefined && parsePlace(written).name !== name;
}

/** Whether the comment says where its symbol belongs. */
export function placesItself(symbolDoc: SymbolDoc): boolean {
  return symbolDoc.nameIn('name', 'alias', 'memberof') !== undefined;
}

export function modulePlace(written: string): Place {
  const name = written.replace(/^module:/, '');
  return { name, longname: `module:${name}`, owner: undefined };
}

/**
 * @param symbolDoc The comment.
 * @param inCode The place that the code gives, if there is code.
 * @param module The inside of the file's module, if it has one.
 * @returns Undefined if neither the comment nor the code gives a name.
 */
export function placeByTags(
  symbolDoc: SymbolDoc,
  inCode: Place | undefined,
  module: Owner | undefined,
): Place | undefined {
  const exported = symbolDoc.nameIn('exports');
  if (exported) return modulePlace(exported);
  const external = symbolDoc.nameIn('external')?.replace(/^external:/, '');
  if (external) return { name: external, longname: `external:${external}`, owner: undefined };

  const alias = symbolDoc.nameIn('alias');
  const written = alias ?? symbolDoc.nameIn('name') ?? symbolDoc.nameIn(...KIND_IDS);
  if (symbolDoc.find('constructs') && inCode?.owner && !inCode.owner.isModule) {
    if (inCode.owner.scope !== 'inner' && !written) return parsePlace(inCode.owner.longname);
    inCode = undefined;
  }
  const named = written === undefined ? inCode : parsePlace(written);
  if (!named) return undefined;

  const isPath = written !== undefined && (named.owner !== undefined || /^module:/.test(written));
  // `@method area` on a member of that name leaves it in its class.
  const staysPut = written === undefined || (inCode?.owner && inCode.owner.scope !== 'inner');
  let owner = isPath || alias ? named.owner : staysPut ? inCode?.owner : module;

  const memberof = symbolDoc.nameIn('memberof');
  const scope = symbolDoc.find('instance', 'static', 'inner')?.id as Owner['scope'] | undefined;
  if (symbolDoc.find('global')) {
    owner = undefined;
  } else if (memberof) {
    owner = ownerByMemberof(memberof, isPath ? named.owner : undefined, scope ?? sideOf(owner));
  } else if (owner && owner.scope !== 'instance' && scope && !isPath) {
    owner = { ...owner, scope };
  }

  if (symbolDoc.find('event')) return placeIn(owner, named.name, 'event:');
  return owner === named.owner ? named : placeIn(owner, named.name);
}

function sideOf(owner: Owner | undefined): Owner['scope'] {
  return owner?.scope === 'instance' ? 'instance' : 'static';
}

/** `@name Point#x` with `@memberof geo` is `geo.Point#x`, but `@memberof Point` adds nothing. */
function ownerByMemberof(
  memberof: string,
  written: Owner | undefined,
  scope: Owner['scope'],
): Owner | undefined {
  const owner = parseOwner(memberof, written ? 'static' : scope);
  if (!owner || !written) return owner;
  const { longname } = owner;
  const repeats = /^(?:[.#~]|$)/.test(written.longname.slice(longname.length));
  if (written.longname.startsWith(longname) && repeats) return written;
  return { ...written, longname: prefixOf(owner) + written.longname };
}
