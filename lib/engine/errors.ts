import type { DocComment, Span } from '../jsdoc.ts';
import { detach } from '../jsdoc/detach.ts';
import type { LineIndex } from '../jsdoc/location.ts';
import { codeFrame } from './code-frame.ts';
import { declarationOf, placesOf, regionOf, spanOf, type Places, type Where } from './place.ts';
import { readFix, type Fix } from './fix.ts';
import { INTERNAL_ERROR, type Problem, type Severity } from './problem.ts';

type Target = Where | Places | null;

/** Reports a problem. With no place, it is at the node or tag that the rule was called with. */
export interface Report {
  (message: string, where?: Target, fix?: Fix): void;
  (message: string, line: number, column: number, fix?: Fix): void;
  /**
   * For a check that joins a rule after its release. It is a warning where a preset gives the rule
   * its level, so that an upgrade leaves exit codes alone.
   */
  readonly advisory: (message: string, where?: Target, fix?: Fix) => void;
}

/** The rule that is reporting now. */
export interface ProblemSource {
  readonly id: string;
  readonly check?: string;
  readonly severity: Severity;
  /** That of its advisory reports, if it differs. */
  readonly advisorySeverity?: Severity;
  readonly rule?: { readonly comparesCode?: boolean };
}

interface Spans {
  readonly span: Span;
  readonly related?: Span;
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
    (message: string, where?: Target | number, columnOrFix?: number | Fix, fix?: Fix) => {
      const hasColumn = typeof columnOrFix === 'number';
      const spans = this.#spansAt(where, hasColumn ? columnOrFix : 0);
      this.#record(this.source, message, spans, hasColumn ? fix : columnOrFix);
    },
    {
      advisory: (message: string, where?: Target, fix?: Fix) => {
        const { id, check, severity, advisorySeverity = severity } = this.source;
        const source = { id, check, severity: advisorySeverity };
        this.#record(source, message, this.#spansAt(where, 0), fix);
      },
    },
  );

  #spansAt(where: Target | number | undefined, column: number): Spans {
    const lines = this.#getLines();
    const isLine = typeof where === 'number';
    const { at, related } = placesOf(isLine ? { line: where, column } : where);
    const { start, end } = spanOf(at ?? this.defaultPlace, lines);
    // jscs's rules give an offset into the node as their third argument.
    const span = { start: isLine ? start : start + column, end };
    if (related) return { span, related: spanOf(related, lines) };
    const doc = related !== null && this.source.rule?.comparesCode && this.subject;
    return { span, related: doc ? declarationOf(doc) : undefined };
  }

  #record(source: ProblemSource, message: string, { span, related }: Spans, fix?: Fix): void {
    const { id, check, severity } = source;
    const lines = this.#getLines();
    const { line, column, endLine, endColumn } = regionOf(span, lines);
    const fields = readFix(fix, lines.text.length);
    // Problems outlive their file, and there may be very many, so they are built without a spread.
    const problem: { -readonly [Key in keyof Problem]: Problem[Key] } = {
      filename: this.#filename,
      rule: id,
      severity,
      message: detach(String(message)),
      line,
      column,
      endLine,
      endColumn,
      loc: { line, column },
    };
    if (check !== undefined) problem.check = check;
    if (related) problem.related = regionOf(related, lines);
    if (fix && typeof fields === 'object') Object.assign(problem, fields);
    this.#problems.push(problem);
    if (this.subject) (this.#subjects ??= new Map()).set(problem, this.subject);
    if (typeof fields === 'string') {
      const engine = { id: INTERNAL_ERROR, severity: 'error' } as const;
      this.#record(engine, `${MALFORMED_FIX} \`${id}\`: ${fields}`, { span });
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

  /**
   * The text that the problems are in.
   * @internal
   */
  get lines(): LineIndex {
    return this.#getLines();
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
