import { isDeepStrictEqual } from 'node:util';
import hostGlobals from 'globals';
import { findFault, isRecord, type Schema } from '../../engine/schema.ts';
import { isPredeclared } from '../../rules/validate-jsdoc/undeclared-names.ts';
import type { PluginSettings } from './mapping.ts';
import type { Losses } from './source-config.ts';
import { NO_COUNTERPART } from './translate.ts';

const boolean = { type: 'boolean' } as const;
const preferences: Schema = {
  type: 'object',
  additionalProperties: { anyOf: [{ type: 'string' }, { enum: [false] }, { type: 'object' }] },
};
const KEYS: Readonly<Record<string, Schema>> = {
  mode: { enum: ['jsdoc', 'closure', 'typescript', 'permissive'] },
  tagNamePreference: preferences,
  preferredTypes: preferences,
  ignorePrivate: boolean,
  ignoreInternal: boolean,
  overrideReplacesDocs: boolean,
  ignoreReplacesDocs: boolean,
  implementsReplacesDocs: boolean,
  augmentsExtendsReplacesDocs: boolean,
};
/** The other settings, each with a value that changes nothing. */
const IDLE: Readonly<Record<string, unknown>> = {
  minLines: 0,
  maxLines: 1,
  exemptDestructuredRootsFromChecks: false,
  skipInvokedExpressionsForCommentFinding: false,
  // The plugin's function `jsdoc()` adds this to each of its presets.
  structuredTags: { next: { required: ['type'] }, rejects: { required: ['type'] } },
};

/** Those settings that carry over. The rest go to `losses`. */
export function readPluginSettings(written: unknown, losses: Losses): PluginSettings {
  const entries = Object.entries(isRecord(written) ? written : {}).filter(([key, value]) => {
    const name = `settings.jsdoc.${key}`;
    if (value === undefined || isDeepStrictEqual(value, IDLE[key])) return false;
    const isKnown = Object.hasOwn(KEYS, key);
    const fault = isKnown ? findFault(value, KEYS[key]!, key) : NO_COUNTERPART;
    if (fault) losses.set(name, fault);
    return !fault;
  });
  return Object.fromEntries(entries);
}

/** Of ESLint's `globals`, those that are the team's own, and a test runner's or a host's classes. */
export function ownGlobals(written: unknown): string[] {
  const ofHosts = new Set(Object.values(hostGlobals).flatMap((names) => Object.keys(names)));
  return Object.entries(isRecord(written) ? written : {}).flatMap(([name, access]) =>
    access === 'off' || isPredeclared(name) || (ofHosts.has(name) && !/^[A-Z]/.test(name))
      ? []
      : name,
  );
}
