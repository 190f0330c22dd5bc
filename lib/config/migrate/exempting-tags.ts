import type { Source } from './mapping.ts';

/** The tags with which the plugin lets a comment off its `require-*` rules. */
export function exemptingTags({
  options,
  settings,
}: Source<{ exemptedBy: readonly string[] }>): string[] {
  const { overrideReplacesDocs = true, ignoreReplacesDocs = true } = settings;
  return [
    ...options.exemptedBy,
    ...(overrideReplacesDocs ? ['override'] : []),
    ...(ignoreReplacesDocs ? ['ignore'] : []),
    ...(settings.implementsReplacesDocs ? ['implements'] : []),
    ...(settings.augmentsExtendsReplacesDocs ? ['extends'] : []),
  ];
}
