import { xmlAttributes } from '../engine/xml.ts';
import type { Reporter } from './reporter.ts';

export const checkstyle: Reporter = (results) => {
  const files = results.flatMap((errors) => [
    `    <file${xmlAttributes({ name: errors.getFilename() })}>`,
    ...errors.getErrorList().map(({ line, column, severity, rule, message }) => {
      const values = {
        line,
        column: column + 1,
        severity,
        message: `${rule}: ${message}`,
        // Jenkins takes what follows the last dot for the type of the problem.
        source: `tagwright.${rule}`,
      };
      return `        <error${xmlAttributes(values)} />`;
    }),
    '    </file>',
  ]);
  const head = '<?xml version="1.0" encoding="utf-8"?>\n<checkstyle version="4.3">';
  return `${[head, ...files, '</checkstyle>'].join('\n')}\n`;
};
