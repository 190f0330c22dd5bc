import type { Source } from './mapping.ts';

/** The tags with which the plugin lets a comment off its `require-*` rules. */
export function exemptingTags({
  options,
  settings,
}: Source<{ exemptedBy: readonly string[] }>): string[] {
  // The plugin's manual has `implementsReplacesDocs` off by default, but it is on.
  const {
    overrideReplacesDocs = true,
    ignoreReplacesDocs = true,
    implementsReplacesDocs = true,
  } = settings;
  return [
    ...options.exemptedBy,
    ...(overrideReplacesDocs ? ['override'] : []),
    ...(ignoreReplacesDocs ? ['ignore'] : []),
    ...(implementsReplacesDocs ? ['implements'] : []),
    ...(settings.augmentsExtendsReplacesDocs ? ['extends'] : []),
  ];
}
