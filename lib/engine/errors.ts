import type { Span } from '../jsdoc.ts';
import type { LineIndex } from '../jsdoc/location.ts';
import { codeFrame } from './code-frame.ts';
import { spanOf, type Where } from './place.ts';
import type { Fix, Problem, Severity } from './problem.ts';

/** Reports a problem. With no place, it is at the node or tag that the rule was called with. */
export interface Report {
  (message: string, where?: Where | null, fix?: Fix): void;
  (message: string, line: number, column: number, fix?: Fix): void;
}

/** The rule that is reporting now. */
export interface Reporter {
  readonly id: string;
  readonly severity: Severity;
}

const START_OF_FILE: Span = { start: 0, end: 0 };

/** The problems of one file. */
export class Errors {
  /** @internal */
  reporter: Reporter = { id: '', severity: 'error' };
  /** @internal */
  defaultPlace: Where = START_OF_FILE;
  readonly #filename: string;
  readonly #getLines: () => LineIndex;
  #problems: Problem[];

  /**
   * @param filename The name to show in reports.
   * @param getLines Gives the file's text, which need not be held in memory meanwhile.
   * @param problems Those that are known already.
   * @internal
   */
  constructor(filename: string, getLines: () => LineIndex, problems: Problem[] = []) {
    this.#filename = filename;
    this.#getLines = getLines;
    this.#problems = problems;
  }

  readonly add: Report = (
    message: string,
    where?: Where | number | null,
    columnOrFix?: number | Fix,
    lastFix?: Fix,
  ): void => {
    const lines = this.#getLines();
    const column = typeof columnOrFix === 'number' ? columnOrFix : 0;
    const fix = typeof columnOrFix === 'number' ? lastFix : columnOrFix;
    const place =
      typeof where === 'number' ? { line: where, column } : (where ?? this.defaultPlace);
    const span = spanOf(place, lines);
    // jscs's rules give an offset into the node as their third argument.
    const start = lines.locate(span.start + (typeof where === 'number' ? 0 : column));
    const end = lines.locate(Math.max(span.end, start.offset));
    const edits = fix ? [fix].flat() : [];
    this.#problems.push({
      filename: this.#filename,
      rule: this.reporter.id,
      severity: this.reporter.severity,
      message: String(message),
      line: start.line,
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
      loc: { line: start.line, column: start.column },
      ...(edits.length > 0 && { fix: edits }),
    });
  };

  /** The problems, which a finished check has sorted by place. */
  getErrorList(): Problem[] {
    return this.#problems;
  }

  /** Counts warnings too. */
  getErrorCount(): number {
    return this.#problems.length;
  }

  isEmpty(): boolean {
    return this.#problems.length === 0;
  }

  getFilename(): string {
    return this.#filename;
  }

  /** Keeps only the problems that pass the test. */
  filter(keep: (problem: Problem) => unknown): void {
    this.#problems = this.#problems.filter((problem) => keep(problem));
  }

  /** A problem with the code around it. */
  explainError(problem: Problem, colors = false): string {
    return codeFrame(problem, this.#getLines(), colors);
  }
}
