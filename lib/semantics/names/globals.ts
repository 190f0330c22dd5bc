import { createRequire } from 'node:module';
import { initialOf, isNearMiss } from '../../jsdoc/nearest.ts';
import { groupBy } from '../../source/group-by.ts';

const require = createRequire(import.meta.url);

/** The keywords of types, their informal spellings, and the global types of Closure, React and WebGPU. */
const OTHER_TYPES = `Any Integer Void any array bigint boolean function never null number object string symbol this
  undefined unknown void Arguments AsyncIteratorIterable IArrayLike IIterableResult IObject
  IteratorIterable ITemplateArray IThenable JSX Thenable TypedArray`;
const COMMON_CLASSES =
  'Array Boolean Date Error Function Map Number Object Promise RegExp Set String';
/** Standards that TypeScript's libs do not have in full. */
const NEWER_STANDARD = /^(?:GPU|XR|WebGL)[A-Z]\w+$/;

let values: ReadonlySet<string> | undefined;

/** Each global type with its bases, parted by spaces. `scripts/platform-types.js` writes them. */
function platformTypes(): Record<string, string> {
  return require('#platform-types') as Record<string, string>;
}

/** Whether the language, a browser or Node has a global variable of this name. */
export function isGlobalValue(name: string): boolean {
  if (!values) {
    const lists = require('globals') as Record<string, object>;
    const hosts = ['builtin', 'browser', 'worker', 'serviceworker', 'node'];
    values = new Set(hosts.flatMap((host) => Object.keys(lists[host]!)));
  }
  return values.has(name);
}

const otherTypes = OTHER_TYPES.split(/\s+/);
const basicTypes = new Set([...otherTypes, ...COMMON_CLASSES.split(' ')]);

/** Whether the language, a browser or Node declares this value or type. */
export function isGlobal(name: string): boolean {
  if (isBasicType(name) || Object.hasOwn(platformTypes(), name)) return true;
  return isGlobalValue(name) || NEWER_STANDARD.test(name);
}

/** Tells the commonest types at once, with no list to load. */
export function isBasicType(name: string): boolean {
  return basicTypes.has(name);
}

let typesByInitial: Map<number, string[]> | undefined;

/** The global types that a name may be a typo of. */
export function globalsLike(name: string): string[] {
  typesByInitial ??= groupBy([...otherTypes, ...Object.keys(platformTypes())], initialOf);
  return typesByInitial.get(initialOf(name))?.filter((it) => isNearMiss(name, it)) ?? [];
}

/** Whether one of the platform's classes extends another, however far up. */
export function inheritsOnPlatform(name: string, base: string): boolean {
  const bases = Object.hasOwn(platformTypes(), name) ? platformTypes()[name]!.match(/\S+/g) : null;
  return bases?.some((it) => it === base || inheritsOnPlatform(it, base)) ?? false;
}
