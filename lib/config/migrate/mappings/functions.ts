import type { Mapping } from '../mapping.ts';

/** The plugin's rules on the parameters and results of functions. */
export const FUNCTIONS: Readonly<Record<string, Mapping>> = {};
