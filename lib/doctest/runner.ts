import { ConfigError } from '../config/config-error.ts';
import type { ExampleSettings } from '../config/examples.ts';
import type { Span } from '../jsdoc.ts';
import { ExampleProcess } from './example-process.ts';
import type { Plan } from './plan.ts';
import {
  isAtStake,
  skip,
  type Conditions,
  type Influence,
  type Run,
  type Script,
  type Skip,
  type Verdict,
} from './protocol.ts';

/** What became of one example. */
export interface Judgement {
  /** One for each claim of its script. */
  readonly verdicts: readonly Verdict[];
  /** How many of its results and assertions were found true or false. */
  readonly checked: number;
  readonly skipped: readonly (Span & Skip)[];
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** A verdict stands only if it is the same under these. With `chance`, nothing changes but the run. */
const VARIATIONS: Record<Influence, Conditions[]> = {
  chance: [{}],
  clock: [
    { clock: 7411 * DAY + 8.3 * HOUR + 17_123 },
    { clock: -14_855 * DAY - 8.6 * HOUR - 31_456 },
  ],
  zone: [{ zone: 'America/Los_Angeles' }, { zone: 'Pacific/Chatham' }],
  locale: [{ locale: 'tr-TR' }, { locale: 'sv-SE' }],
  history: [{ isRepeat: true }],
};

/** Runs examples and judges their claims. Call `stop` when done. */
export class ExampleRunner {
  readonly #settings: ExampleSettings;
  readonly #process = new ExampleProcess();
  /** Why each file that cannot be loaded cannot. */
  readonly #unloadable = new Map<string, string>();

  constructor(settings: ExampleSettings) {
    this.#settings = settings;
  }

  /** @throws {ConfigError} If the setup module cannot be loaded. */
  async judge({ script, skipped }: Plan): Promise<Judgement> {
    if (!script) return { verdicts: [], checked: 0, skipped };
    const verdicts = await this.#verdictsOn(script);
    const all = script.claims.map(({ start, end, kind }, index) => ({
      start,
      end,
      kind,
      ...verdicts[index]!,
    }));
    const explicit = all.filter(({ kind }) => kind !== 'completion');
    const isSkip = (it: (typeof all)[number]): it is typeof it & Skip => it.status === 'skipped';
    // An example that shows nothing claims only that it runs.
    const firstHitch = all.filter(({ status }) => status !== 'true').slice(0, 1);
    const unjudged = (explicit.length > 0 ? explicit : firstHitch).filter(isSkip);
    return {
      verdicts,
      checked: explicit.filter((it) => !isSkip(it)).length,
      skipped: [...skipped, ...unjudged].sort((a, b) => a.start - b.start),
    };
  }

  stop(): void {
    this.#process.stop();
  }

  async #verdictsOn(script: Script): Promise<Verdict[]> {
    const known = this.#unloadable.get(script.path);
    const run = known === undefined ? await this.#run(script, {}) : { cause: known };
    if ('cause' in run) return this.#cannotLoad(script, run.cause);

    let { verdicts } = run;
    for (const [influence, variations] of Object.entries(VARIATIONS) as [
      Influence,
      Conditions[],
    ][]) {
      const isRefuted = verdicts.some(({ status }) => status === 'false');
      // These cannot always be seen at work, so they are suspected of whatever is false.
      const isHidden = influence === 'chance' || influence === 'history';
      if (!(isHidden ? isRefuted : run.influences.includes(influence))) continue;
      for (const conditions of variations) {
        if (!script.claims.some((claim, index) => isAtStake(claim, verdicts[index]!)))
          return verdicts;
        const other = await this.#run(script, conditions);
        if (other.type !== 'ran') continue;
        const reason =
          influence === 'chance' && run.influences.includes('clock') ? 'clock' : influence;
        verdicts = verdicts.map((it, index) => {
          const second = other.verdicts[index]!;
          // Much cannot be done twice, such as to register a name, and that is no excuse.
          const isMoot =
            influence === 'history' && (it.status === 'true' || second.status === 'skipped');
          return isMoot || agree(it, second) ? it : skip(reason);
        });
      }
    }
    return verdicts;
  }

  async #run(script: Script, conditions: Conditions): Promise<Run> {
    const { setup, timeout } = this.#settings;
    const run = await this.#process.run({ script, conditions, setup, timeout });
    if (run.type === 'unloadable' && run.isSetup) {
      throw new ConfigError(setup!, `cannot load \`examples.setup\`: ${run.cause}`);
    }
    return run;
  }

  /** One broken module may be imported by every file, so each cause is reported once. */
  #cannotLoad({ path, claims }: Script, cause: string): Verdict[] {
    const isNew = ![...this.#unloadable.values()].includes(cause);
    this.#unloadable.set(path, cause);
    const message = `The examples cannot run, because a module failed to load: ${cause}`;
    return claims.map((_, index) =>
      index === 0 && isNew ? { status: 'false', message } : skip('unloadable', cause),
    );
  }
}

function agree(verdict: Verdict, other: Verdict): boolean {
  if (verdict.status === 'false')
    return other.status === 'false' && other.message === verdict.message;
  return verdict.status === 'skipped' || other.status === 'true';
}
