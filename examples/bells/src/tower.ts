import { Bell } from './bell.js';

/**
 * Hangs a set of bells.
 * @param [count=6] How many.
 */
export function hang(count = 8): Bell[] {
  return Array.from({ length: count }, () => new Bell());
}
