import { suggest } from '../jsdoc/nearest.ts';

/** The part of JSON Schema that options are described in. ESLint is handed the same schemas. */
export interface Schema {
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly type?: 'boolean' | 'string' | 'integer' | 'number' | 'array' | 'object';
  readonly description?: string;
  readonly minimum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | boolean;
}

interface Primitives {
  boolean: boolean;
  string: string;
  integer: number;
  number: number;
}

/** The type of the values that a schema accepts. */
export type ValueOf<S> = S extends { enum: readonly (infer Value)[] }
  ? Value
  : S extends { anyOf: readonly (infer Branch)[] }
    ? ValueOf<Branch>
    : S extends { items: infer Item }
      ? readonly ValueOf<Item>[]
      : S extends { properties: infer Properties }
        ? ObjectOf<Properties, S extends { required: readonly (infer Key)[] } ? Key : never>
        : S extends { additionalProperties: infer Value extends object }
          ? Readonly<Record<string, ValueOf<Value>>>
          : S extends { type: infer Type extends keyof Primitives }
            ? Primitives[Type]
            : unknown;

type ObjectOf<Properties, Needed> = {
  readonly [Key in keyof Properties]?: ValueOf<Properties[Key]>;
} & { readonly [Key in keyof Properties & Needed]: ValueOf<Properties[Key]> };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Says what is wrong with a value, or gives undefined.
 * @param value What the user wrote.
 * @param schema What is accepted.
 * @param key Where the value stands in the config, such as `jsDoc.checkTypes`.
 */
export function findFault(value: unknown, schema: Schema, key: string): string | undefined {
  const branches = branchesOf(schema);
  const faults = branches
    .filter((branch) => fitsOutwardly(value, branch))
    .map((branch) => findInnerFault(value, branch, key));
  if (faults.length > 0) return faults.includes(undefined) ? undefined : faults[0];

  const words = branches
    .flatMap((branch) => branch.enum ?? [])
    .filter((it) => typeof it === 'string');
  const hint = typeof value === 'string' ? suggest(value, words) : '';
  const accepted = branches.flatMap(describe).join(', ');
  return `\`${key}\` cannot be ${show(value)}; accepted values: ${accepted}${hint}`;
}

function branchesOf(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(branchesOf) ?? [schema];
}

function fitsOutwardly(value: unknown, schema: Schema): boolean {
  if (schema.enum) return schema.enum.some((allowed) => show(allowed) === show(value));
  switch (schema.type) {
    case undefined:
      return true;
    case 'array':
      return Array.isArray(value);
    case 'object':
      return isRecord(value);
    case 'integer':
    case 'number':
      if (typeof value !== 'number' || value < (schema.minimum ?? -Infinity)) return false;
      return schema.type === 'number' || Number.isInteger(value);
    default:
      return typeof value === schema.type;
  }
}

function findInnerFault(value: unknown, schema: Schema, key: string): string | undefined {
  const { items, properties = {}, additionalProperties = true, required = [] } = schema;
  if (Array.isArray(value) && items) {
    return value.map((item, index) => findFault(item, items, `${key}[${index}]`)).find(Boolean);
  }
  if (!isRecord(value)) return undefined;

  for (const [name, item] of Object.entries(value)) {
    const inner = Object.hasOwn(properties, name) ? properties[name]! : additionalProperties;
    if (inner === false) {
      const known = Object.keys(properties);
      return `\`${key}\` has no key \`${name}\`; accepted keys: ${known.join(', ')}${suggest(name, known)}`;
    }
    const fault = inner === true ? undefined : findFault(item, inner, `${key}.${name}`);
    if (fault) return fault;
  }
  const missing = required.find((name) => !(name in value));
  return missing && `\`${key}\` needs the key \`${missing}\``;
}

function describe(schema: Schema): string[] {
  if (schema.enum) return schema.enum.map(show);
  if (schema.type === 'boolean') return ['true', 'false'];
  if (schema.type === 'array') return ['a list'];
  if (schema.properties) return [`an object with ${Object.keys(schema.properties).join(' or ')}`];
  const noun = /^[aeiou]/.test(schema.type!) ? `an ${schema.type}` : `a ${schema.type}`;
  return [schema.minimum === undefined ? noun : `${noun} from ${schema.minimum}`];
}

function show(value: unknown): string {
  return typeof value === 'function' ? 'a function' : (JSON.stringify(value) ?? 'undefined');
}
