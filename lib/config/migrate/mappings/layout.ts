import type { Mapping } from '../mapping.ts';

/** The plugin's rules on how a comment is laid out. */
export const LAYOUT: Readonly<Record<string, Mapping>> = {};
