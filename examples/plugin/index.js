import deprecatedSaysInstead from './rules/deprecated-says-instead.js';
import noRequestWrites from './rules/no-request-writes.js';
import todoHasOwner from './rules/todo-has-owner.js';

export const rules = [deprecatedSaysInstead, noRequestWrites, todoHasOwner];

/** On as soon as a config names the plugin. */
export const rulesConfig = { 'deprecated-says-instead': 'error', 'todo-has-owner': 'warn' };

export const presets = {
  'house-server': { preset: 'recommended', rules: { 'no-request-writes': ['error', ['user']] } },
};
