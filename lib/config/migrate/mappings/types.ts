import type { Mapping } from '../mapping.ts';

/** The plugin's rules on types. */
export const TYPES: Readonly<Record<string, Mapping>> = {};
