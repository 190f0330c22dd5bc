import type { Mapping } from '../mapping.ts';

/** The plugin's rules on tags, their names and their values. */
export const TAGS: Readonly<Record<string, Mapping>> = {};
