import type { ParserOptions } from 'oxc-parser';
import { parseWithOxc } from '../../jsdoc/oxc.ts';
import type { Parsed } from '../nodes.ts';
import { ParseError } from '../parse-error.ts';
import { matchRawTransfer } from './oxc-json.ts';
import { trialFor } from './oxc-trial.ts';

const TOP_LEVEL_RETURN = "A 'return' statement can only be used within a function body.";

export function parseOxc(text: string, filename: string): Parsed {
  let furthest: ParseError | undefined;
  // Astro runs its frontmatter as the body of a function, though it has imports and exports.
  const allowed = /\.astro\.ts$/i.test(filename) ? TOP_LEVEL_RETURN : undefined;
  const trial = trialFor(text, allowed);
  for (const options of readingsOf(filename)) {
    const result = trial?.(options) ?? attempt(text, options, allowed);
    if (!(result instanceof ParseError)) return result;
    if (!furthest || result.offset > furthest.offset) furthest = result;
  }
  throw furthest!;
}

/** The ways to read a file, likeliest first. Only CommonJS may return at the top level. */
function readingsOf(filename: string): ParserOptions[] {
  const sourceType = 'unambiguous';
  const lang = /\.[cm]?ts$/i.test(filename) ? 'ts' : /\.tsx$/i.test(filename) ? 'tsx' : 'jsx';
  const readings: ParserOptions[] = [
    { lang, sourceType },
    { lang, sourceType: 'commonjs' },
  ];
  if (/\.d\.(?:[cm]?|.+\.)ts$/i.test(filename)) readings.unshift({ lang: 'dts', sourceType });
  // Standard input has no suffix to tell its language by.
  if (!filename.includes('.'))
    readings.push({ lang: 'ts', sourceType }, { lang: 'tsx', sourceType });
  return readings;
}

function attempt(text: string, options: ParserOptions, allowed?: string): Parsed | ParseError {
  const result = parseWithOxc(text, options);
  const error = result.errors.find(
    ({ severity, message }) => (severity as string) === 'Error' && message !== allowed,
  );
  if (error) return new ParseError(error.message, error.labels[0]?.start);
  const { program: tree, comments } = result;
  if (tree.sourceType !== 'module') tree.sourceType = 'script';
  if (!result.rawTransfer) matchRawTransfer({ tree, comments }, text);
  return { tree, comments };
}
