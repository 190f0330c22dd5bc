import type { Mapping } from './mapping.ts';
import { FUNCTIONS } from './mappings/functions.ts';
import { LAYOUT } from './mappings/layout.ts';
import { PRESENCE } from './mappings/presence.ts';
import { TAGS } from './mappings/tags.ts';
import { TYPES } from './mappings/types.ts';

/** By the names of the plugin's rules, without their prefix. */
export const MAPPINGS: ReadonlyMap<string, Mapping> = new Map(
  [FUNCTIONS, LAYOUT, PRESENCE, TAGS, TYPES].flatMap((it) => Object.entries(it)),
);

/** What the plugin's rules go by in configs and directives. */
export const PLUGIN_PREFIX = 'jsdoc/';
