import { printable } from '../engine/code-frame.ts';
import { headline } from '../engine/problem.ts';
import { problemsOf, type Reporter } from './reporter.ts';

export const inline: Reporter = (results) =>
  problemsOf(results)
    .map(
      (it) =>
        `${printable(`${it.filename}: line ${it.line}, col ${it.column + 1}, ${headline(it)}`)}\n`,
    )
    .join('');
