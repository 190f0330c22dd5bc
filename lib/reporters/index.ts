import { checkstyle } from './checkstyle.ts';
import { consoleReporter } from './console.ts';
import { github } from './github.ts';
import { inline } from './inline.ts';
import { json } from './json.ts';
import { junit } from './junit.ts';
import { pretty } from './pretty.ts';
import type { Reporter } from './reporter.ts';
import { sarif } from './sarif.ts';
import { summary } from './summary.ts';
import { text } from './text.ts';
import { unix } from './unix.ts';

export const REPORTERS: Readonly<Record<string, Reporter>> = {
  pretty,
  console: consoleReporter,
  text,
  inline,
  // In jscs the two differ only in how many writes they make.
  inlinesingle: inline,
  unix,
  summary,
  json,
  checkstyle,
  junit,
  sarif,
  github,
};
