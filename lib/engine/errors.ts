import type { DocComment, Span } from '../jsdoc.ts';
import type { LineIndex } from '../jsdoc/location.ts';
import { codeFrame } from './code-frame.ts';
import { spanOf, type Where } from './place.ts';
import { readFix, type Fix } from './fix.ts';
import { INTERNAL_ERROR, type Problem, type Severity } from './problem.ts';

/** Reports a problem. With no place, it is at the node or tag that the rule was called with. */
export interface Report {
  (message: string, where?: Where | null, fix?: Fix): void;
  (message: string, line: number, column: number, fix?: Fix): void;
  /**
   * For a check that joins a rule after its release. It is a warning where a preset gives the rule
   * its level, so that an upgrade leaves exit codes alone.
   */
  readonly advisory: (message: string, where?: Where | null, fix?: Fix) => void;
}

/** The rule that is reporting now. */
export interface ProblemSource {
  readonly id: string;
  readonly check?: string;
  readonly severity: Severity;
  /** That of its advisory reports, if it differs. */
  readonly advisorySeverity?: Severity;
}

const START_OF_FILE: Span = { start: 0, end: 0 };
const MALFORMED_FIX = 'Malformed fix from the rule';

/** The problems of one file. */
export class Errors {
  /** @internal */
  source: ProblemSource = { id: '', severity: 'error' };
  /** @internal */
  defaultPlace: Where = START_OF_FILE;
  /**
   * The comment that the rule was called for.
   * @internal
   */
  subject: DocComment | null | undefined;
  #subjects: Map<Problem, DocComment> | undefined;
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

  readonly add: Report = Object.assign(
    (message: string, where?: Where | number | null, columnOrFix?: number | Fix, fix?: Fix) => {
      const hasColumn = typeof columnOrFix === 'number';
      const span = this.#spanAt(where, hasColumn ? columnOrFix : 0);
      this.#record(this.source, message, span, hasColumn ? fix : columnOrFix);
    },
    {
      advisory: (message: string, where?: Where | null, fix?: Fix) => {
        const { id, check, severity, advisorySeverity = severity } = this.source;
        this.#record(
          { id, check, severity: advisorySeverity },
          message,
          this.#spanAt(where, 0),
          fix,
        );
      },
    },
  );

  #spanAt(where: Where | number | null | undefined, column: number): Span {
    const lines = this.#getLines();
    if (typeof where === 'number') return spanOf({ line: where, column }, lines);
    const { start, end } = spanOf(where ?? this.defaultPlace, lines);
    // jscs's rules give an offset into the node as their third argument.
    return { start: start + column, end };
  }

  #record({ id, check, severity }: ProblemSource, message: string, span: Span, fix?: Fix): void {
    const lines = this.#getLines();
    const start = lines.locate(span.start);
    const end = lines.locate(Math.max(span.end, span.start));
    const fields = readFix(fix, lines.text.length);
    this.#problems.push({
      filename: this.#filename,
      rule: id,
      severity,
      message: String(message),
      line: start.line,
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
      loc: { line: start.line, column: start.column },
      ...(check !== undefined && { check }),
      ...(typeof fields === 'object' && fields),
    });
    if (this.subject) (this.#subjects ??= new Map()).set(this.#problems.at(-1)!, this.subject);
    if (typeof fields === 'string') {
      const source = { id: INTERNAL_ERROR, severity: 'error' } as const;
      this.#record(source, `${MALFORMED_FIX} \`${id}\`: ${fields}`, span);
    }
  }

  /**
   * The comment that the rule was called for when it reported a problem.
   * @internal
   */
  subjectOf(problem: Problem): DocComment | undefined {
    return this.#subjects?.get(problem);
  }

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

export function isMalformedFix({ rule, message }: Problem): boolean {
  return rule === INTERNAL_ERROR && message.startsWith(MALFORMED_FIX);
}
