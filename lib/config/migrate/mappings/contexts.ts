import type { Source } from '../mapping.ts';

export type PluginContext =
  string | { readonly context?: string; readonly comment?: string; readonly minLineCount?: number };

/** The plugin's `contexts` as plain selectors. */
export function selectorsOf({
  options,
  leaveOut,
}: Source<{ contexts: readonly PluginContext[] | undefined }>): string[] | undefined {
  return options.contexts?.flatMap((item, index) => {
    if (typeof item === 'string') return item;
    if (item.comment === undefined) return item.context ?? 'any';
    leaveOut(`contexts[${index}]`, 'selectors can match code, but not the parts of a comment');
    return [];
  });
}
