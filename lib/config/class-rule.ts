import type { Errors } from '../engine/errors.ts';
import { defineRule, type Rule } from '../engine/rule.ts';
import type { JsFile } from '../source/js-file.ts';
import type { Node } from '../source/nodes.ts';

interface Instance {
  getOptionName(): string;
  configure?(value: unknown): void;
  check(file: JsFile, errors: Errors): void;
}

/** A rule as jscs has them: a class, or an instance of one. */
export type ClassRule = Instance | (new () => Instance);

export function isClassRule(value: unknown): value is ClassRule {
  const methods = (
    typeof value === 'function' ? value.prototype : value
  ) as Partial<Instance> | null;
  return typeof methods?.getOptionName === 'function';
}

/** Each configured value gets an instance of its own, so overrides do not disturb each other. */
export function fromClassRule(source: ClassRule): Rule {
  const create = (): Instance =>
    typeof source === 'function' ? new source() : (Object.create(source) as Instance);
  const sample = create();
  if (typeof sample.check !== 'function')
    throw new TypeError('give it a method `check(file, errors)`');
  return defineRule({
    scopes: ['file'],
    options: { [sample.getOptionName()]: {} },
    configure(value) {
      const instance = create();
      instance.configure?.(value);
      return instance;
    },
    check(file, errors, { value }) {
      for (const node of file.getNodes()) addParentLinks(node);
      return value.check(file, errors);
    },
  });
}

/** jscs 2 has `parentNode`, and jscs 3 `parentElement`. They are hidden from walks over a node's keys. */
function addParentLinks(node: Node): void {
  if (Object.hasOwn(node, 'parentElement')) return;
  const link = { value: node.parent ?? null };
  Object.defineProperties(node, { parentNode: link, parentElement: link });
}
