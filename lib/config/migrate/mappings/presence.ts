import type { Mapping } from '../mapping.ts';

/** The plugin's rules on which comments, descriptions and examples there must be. */
export const PRESENCE: Readonly<Record<string, Mapping>> = {};
