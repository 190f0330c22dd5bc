import type { AssertionError } from 'node:assert';
import { types } from 'node:util';
import {
  isAtStake,
  skip,
  type Claim,
  type Influence,
  type Script,
  type Skip,
  type Verdict,
} from '../protocol.ts';
import type { CompiledExample } from './compile.ts';
import { foreignLocales, influences } from './conditions.ts';
import { blamesEnvironment, isPlatformName } from './environment.ts';
import { refusals } from './guards.ts';
import { judgeResult, type Observation } from './judge-result.ts';
import { describeError, judgeThrow } from './judge-throw.ts';
import { metaOf, type Modules } from './modules.ts';
import { prints } from './output.ts';
import { printValue, quote } from './print.ts';
import { namespaceOf, type Scope } from './scope.ts';

interface Surroundings {
  readonly modules: Modules;
  readonly scope: Scope;
  readonly example: CompiledExample;
  readonly onStep: (step: number) => void;
}

const TRUE: Verdict = { status: 'true' };

/** What the instrumented code of an example calls as it runs. It gathers the verdicts. */
export class Probe {
  /** The promise whose value the last step shows, which the example is to wait for. */
  pending: Promise<void> | undefined;
  hasEnded = false;
  readonly meta: object;
  readonly #script: Script;
  readonly #around: Surroundings;
  readonly #verdicts = new Map<Claim, Verdict>();
  /** For each step that has begun: how much had been printed by then, and its value. */
  readonly #begun = new Map<number, { printed: number; value?: unknown }>();
  /** The last step to begin at the top of the example, and the last anywhere. */
  #top = 0;
  #innermost = 0;
  /** What goes for the claims that are never reached. */
  #rest: Skip = skip('unreached');

  constructor(script: Script, surroundings: Surroundings) {
    this.#script = script;
    this.#around = surroundings;
    this.meta = metaOf(script.path);
  }

  /** Whether a callback may yet reach a claim. */
  get expectsMore(): boolean {
    return this.#script.claims.some((it) => it.kind !== 'completion' && !this.#verdicts.has(it));
  }

  /** One export of a module, or with no name all of them. */
  import(specifier: string, name?: string): unknown {
    const namespace = namespaceOf(this.#around.modules.require(specifier, this.#script.path));
    if (name === undefined) return namespace;
    // A name with a capital may be a type's, and a build may add a default export.
    if (name in namespace || /^[A-Z]/.test(name)) return namespace[name];
    if (name === 'default') return namespace;
    throw new SyntaxError(`'${specifier}' does not export '${name}'`);
  }

  begin(step: number): void {
    this.#begun.set(step, { printed: prints.length });
    this.#innermost = step;
    if (!this.#completionOf(step)) return;
    this.#top = step;
    this.pending = undefined;
    this.#around.onStep(step);
  }

  hold<Value>(step: number, value: Value): Value {
    this.#begun.get(step)!.value = value;
    return value;
  }

  /**
   * @param step The one that has just run.
   * @param evaluate Evaluates code where it stands.
   */
  end(step: number, evaluate: Observation['evaluate']): void {
    const { printed, value } = this.#begun.get(step)!;
    const shown = this.#claimsOf(step).filter(({ kind }) => kind !== 'completion');
    const conclude = (result: unknown): void => {
      const obstacle = this.#obstacle();
      const seen = { value: result, prints: prints.slice(printed), evaluate };
      for (const claim of this.#claimsOf(step)) {
        const verdict =
          obstacle ?? ('text' in claim ? judgeResult(claim, seen, this.#script) : TRUE);
        this.#record(claim, verdict, result);
      }
      if (obstacle) this.abandon(obstacle);
    };
    this.#innermost = this.#top;
    // "A promise" is prose, and may be said of one that never settles.
    const showsValue = shown.some(
      (it) =>
        !('text' in it) ||
        it.kind !== 'value' ||
        !/pending|promise\b(?! *\{ *[^ <])/i.test(it.text),
    );
    if (!types.isPromise(value) || !showsValue) return conclude(value);
    const settled = value.then(conclude);
    if (this.#completionOf(step)) this.pending = settled;
  }

  /** @returns Whether the example can go on after a step at its top has thrown. */
  recover(step: number, error: unknown): boolean {
    const { isQuery, mayThrow, operands } = this.#script.steps[step]!;
    const mayChange = operands.some((it) => this.#script.variables.includes(it));
    const claims = this.#claimsOf(step);
    const obstacle = this.#obstacle(error);
    const expected = claims.find((it) => it.kind === 'throw');
    const assertion = this.#assertionFailedBy(error);

    if (obstacle) {
      for (const claim of claims) this.#record(claim, obstacle);
      if (isQuery && !mayChange && obstacle.reason !== 'refused')
        this.#around.scope.missing.length = 0;
      else this.abandon(obstacle);
    } else if (expected && 'text' in expected) {
      this.#record(expected, judgeThrow(expected, error));
    } else if (assertion) {
      this.#record(assertion, failedAssertion(error));
      if (assertion.step !== step) this.abandon(skip('unreached'));
    } else {
      if (mayThrow)
        for (const claim of claims)
          this.#record(claim, skip('prose', 'it throws, and a comment mentions an error'));
      else this.#blame(step, `This code throws ${describeError(error)}`, error);
      if (!isQuery) this.abandon(skip('unreached'));
    }
    for (const claim of claims)
      if (!this.#verdicts.has(claim)) this.#record(claim, skip('unreached'));
    return !this.hasEnded;
  }

  /** Takes an error from a callback, or a rejection that nothing handles. */
  fail(error: unknown): void {
    if (this.hasEnded) return;
    const obstacle = this.#obstacle(error);
    const assertion = this.#assertionFailedBy(error);
    if (obstacle) {
      this.#record(this.#completionOf(this.#top)!, obstacle);
    } else if (assertion) {
      this.#record(assertion, failedAssertion(error));
    } else if (!this.#script.steps.some(({ mayThrow }) => mayThrow)) {
      this.#blame(this.#top, `Uncaught ${describeError(error)}`, error);
    }
    this.abandon(obstacle ?? skip('unreached'));
  }

  /** Takes an error from an earlier block of the comment, which gets its own report. */
  failBeforeSteps(error: unknown): void {
    this.abandon(
      this.#obstacle(error) ?? skip('fragment', 'an earlier block that it depends on throws'),
    );
  }

  /** Ends the run, by the fault of the step that is running. */
  refute(message: string): void {
    const obstacle = this.#obstacle();
    if (!obstacle)
      this.#record(this.#completionOf(this.#top)!, { status: 'false', message, isFinal: true });
    this.abandon(obstacle ?? skip('unreached'));
  }

  /** Ends the run. The claims that have no verdict yet are skipped. */
  abandon(why: Skip): void {
    if (!this.hasEnded) this.#rest = why;
    this.hasEnded = true;
  }

  verdicts(): Verdict[] {
    const rest = this.hasEnded ? this.#rest : this.#obstacle();
    return this.#script.claims.map(
      (claim) =>
        this.#verdicts.get(claim) ?? rest ?? (claim.kind === 'completion' ? TRUE : this.#rest),
    );
  }

  #claimsOf(step: number): Claim[] {
    return this.#script.claims.filter((it) => it.step === step);
  }

  #completionOf(step: number): Claim | undefined {
    return this.#claimsOf(step).find(({ kind }) => kind === 'completion');
  }

  #assertionFailedBy(error: unknown): Claim | undefined {
    const isFailure =
      error instanceof Error && (error.name.includes('Assertion') || 'matcherResult' in error);
    return this.#claimsOf(this.#innermost).find(({ kind }) => isFailure && kind === 'assertion');
  }

  #blame(step: number, message: string, error: unknown): void {
    const line = (this.#around.example.lineOf(error) ?? -1) - this.#script.preludeLines;
    this.#record(this.#completionOf(step)!, {
      status: 'false',
      message,
      line: line < 0 ? undefined : line,
    });
  }

  #record(claim: Claim, verdict: Verdict, value?: unknown): void {
    if (this.hasEnded) return;
    const doubt = isAtStake(claim, verdict) && doubtOf(value);
    if (doubt) verdict = skip(doubt);

    // In a loop or a callback, a result may be shown for any one of its turns.
    const earlier = claim.kind === 'completion' ? undefined : this.#verdicts.get(claim);
    if (earlier && claim.kind !== 'assertion' && verdict.status !== 'true') {
      verdict =
        earlier.status === 'true' ? earlier : skip('prose', 'its statement runs several times');
    }
    this.#verdicts.set(claim, verdict);
  }

  /** What has kept the example from running as its author means it to, if anything has. */
  #obstacle(error?: unknown): Skip | undefined {
    const [missing] = this.#around.scope.missing;
    if (refusals[0]) return skip('refused', refusals[0]);
    if (missing)
      return skip(
        isPlatformName(missing) ? 'environment' : 'fragment',
        `\`${missing}\` is not defined`,
      );
    return error instanceof Error && blamesEnvironment(error)
      ? skip('environment', error.message)
      : undefined;
  }
}

/** What a second run is no test of: a coin may fall the same way, and few days are today. */
function doubtOf(value: unknown): Influence | undefined {
  if (influences.has('chance')) return 'chance';
  if (typeof value === 'boolean' && influences.has('clock')) return 'clock';
  return typeof value === 'string' && foreignLocales.size > 0 ? 'locale' : undefined;
}

function failedAssertion(error: unknown): Verdict {
  const { actual, expected, generatedMessage } = error as Partial<AssertionError>;
  // Node's own message is a diff of many lines, or quotes our rewritten code.
  const cause = generatedMessage
    ? `expected ${quote(printValue(expected))}, but got ${quote(printValue(actual))}`
    : describeError(error, false);
  return { status: 'false', message: `This assertion fails: ${cause}` };
}
