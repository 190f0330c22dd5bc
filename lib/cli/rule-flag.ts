import { createRequire } from 'node:module';
import type * as PluginKit from '@eslint/plugin-kit';
import type { Config } from '../config/config.ts';
import { usageError } from './flags.ts';

const require = createRequire(import.meta.url);

/** Reads the value of one `--rule`, with the parser that ESLint has for such lists. */
export function parseRuleFlag(text: string): NonNullable<Config['rules']> {
  const { ConfigCommentParser } = require('@eslint/plugin-kit') as typeof PluginKit;
  const result = new ConfigCommentParser().parseJSONLikeConfig(
    text.trim().replace(/^\{(.*)\}$/s, '$1'),
  );
  if (result.ok && Object.keys(result.config).length > 0) {
    return result.config as NonNullable<Config['rules']>;
  }
  throw usageError(
    `\`--rule\` must be \`name: level\` or \`name: [level, value]\`, such as 'check-links: off', not \`${text}\`; the levels are off, warn and error`,
  );
}
