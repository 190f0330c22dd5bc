import { Bell } from './bell.js';

/**
 * Strikes the hour with {@link Bell#toll}.
 * @param {number} [volume=5] From 0 to 10.
 */
export function strike(volume = 8) {
  new Bell().ring('C4', volume);
}
