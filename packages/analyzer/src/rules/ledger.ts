import type { Loss, Scope } from './losses.js';
import type { Point } from './point.js';
import type { CallSummary, Counterexample, Finding, RuleResult, Verdict } from './result.js';
import type { Stream } from './stream.js';

const MAX_NOTES = 5;

/** What a counterexample is made of. */
export interface Evidence {
  message: string;
  calls?: CallSummary[];
  points?: Point[];
  intervals?: Counterexample['intervals'];
}

/** One `calls(…)` or `events(…)` in a rule. */
export interface Source {
  seen: number;
  /** What to tell the user if it saw nothing. */
  note(): string;
}

export interface LedgerOptions {
  stream: Stream;
  /** The least time for which a loss counts as recent. */
  lossLastsUs: number;
  limit: number;
  onFinding: ((finding: Finding) => void) | undefined;
}

/** The account of one rule: what broke it, and what stands in the way of a verdict. */
export class Ledger {
  readonly name: string;
  readonly sources: Source[] = [];
  /** Where a lost record could hide a violation. */
  hiding: Scope[] = [];
  /** Where a lost record could undo one. */
  undoing: Scope[] = [];
  /** How long a lost record can go on to affect the rule. */
  reachUs: number;
  /** Whether there was nothing to judge. */
  isIdle = (): boolean => false;
  /** For a rule that passes by matching nothing, as one with a slip in it would too. */
  noteIfClean: string | undefined;

  readonly #options: LedgerOptions;
  /** The certain ones, and the possible ones. */
  readonly #counts: [number, number] = [0, 0];
  readonly #examples: [Counterexample[], Counterexample[]] = [[], []];
  readonly #doubts = new Set<string>();
  #recent: (Loss & { untilUs: number; own: boolean })[] = [];
  #dropped = 0;

  constructor(name: string, options: LedgerOptions) {
    this.name = name;
    this.#options = options;
    this.reachUs = options.lossLastsUs;
  }

  lose(loss: Loss): void {
    if (touches(loss, this.hiding)) this.doubt(loss.reason);
    this.#remember(loss, false);
  }

  /** The rule cannot pass. */
  doubt(reason: string): void {
    if (this.#doubts.size < MAX_NOTES) this.#doubts.add(reason);
  }

  /** The rule itself has missed something, which counts as a loss in every scope. */
  blind(reason: string): void {
    this.doubt(reason);
    this.#remember({ reason }, true);
  }

  /** An event came late, or there was no room to hold it. */
  overflow(): void {
    this.#dropped++;
    this.#remember({ reason: 'events came late, or did not fit in memory' }, true);
  }

  /** The reason for a recent loss within these scopes. */
  lossIn(scopes: Scope[]): string | undefined {
    const { nowUs } = this.#options.stream;
    const matters = (loss: Loss & { own: boolean }): boolean => loss.own || touches(loss, scopes);
    return this.#recent.find((loss) => loss.untilUs >= nowUs && matters(loss))?.reason;
  }

  /** Evidence is gathered only if someone will see it. */
  violate(gather: () => Evidence, doubt = this.lossIn(this.undoing)): void {
    const { limit, onFinding } = this.#options;
    const kind = doubt === undefined ? 0 : 1;
    const kept = this.#counts[kind]++ < limit;
    if (doubt !== undefined) this.doubt(doubt);
    if (!kept && !onFinding) return;
    const counterexample = toCounterexample(gather(), doubt);
    if (kept) this.#examples[kind].push(counterexample);
    onFinding?.({ rule: this.name, verdict: kind ? 'inconclusive' : 'violated', counterexample });
  }

  result(): RuleResult {
    const [violations, possibleViolations] = this.#counts;
    const doubts = [...this.#doubts];
    if (this.#dropped > 0) {
      doubts.push(`events that came late, or did not fit in memory: ${this.#dropped}`);
    }
    let verdict: Verdict = this.isIdle() ? 'unmatched' : 'passed';
    if (doubts.length > 0) verdict = 'inconclusive';
    if (violations > 0) verdict = 'violated';
    const empty = this.sources.filter(({ seen }) => seen === 0).map((source) => source.note());
    if (verdict === 'passed' && empty.length === 0 && this.noteIfClean)
      empty.push(this.noteIfClean);
    return {
      name: this.name,
      verdict,
      checked: this.sources.reduce((sum, { seen }) => sum + seen, 0),
      violations,
      possibleViolations,
      notes: [...doubts, ...new Set(empty)],
      counterexamples: this.#examples.flat().slice(0, this.#options.limit),
    };
  }

  #remember(loss: Loss, own: boolean): void {
    const { nowUs, lastUs } = this.#options.stream;
    // Times count from the first batch, so a loss before any batch is at 0.
    const untilUs = Math.max(0, nowUs, lastUs) + this.reachUs;
    this.#recent = this.#recent.filter(
      (old) => old.untilUs >= nowUs && (old.own !== own || old.service !== loss.service),
    );
    this.#recent.push({ ...loss, own, untilUs });
  }
}

function touches({ service }: Loss, scopes: Scope[]): boolean {
  return scopes.some((scope) => service === undefined || scope(service));
}

function toCounterexample(evidence: Evidence, doubt: string | undefined): Counterexample {
  const { message, intervals = [] } = evidence;
  const points = [...new Set(evidence.points)].sort((a, b) => a.exactUs - b.exactUs);
  const all = [...(evidence.calls ?? []), ...points.flatMap(({ call }) => call ?? [])];
  const calls = [...new Map(all.map((call) => [call.id, call])).values()];
  const events = points.map(({ match, probe }) => ({
    ...match,
    probe,
    fields: probe === null ? match.fields : {},
  }));
  const chains = [...new Set([...calls, ...events].flatMap(({ chain }) => chain ?? []))];
  return { message, doubt: doubt ?? null, chains, calls, events, intervals };
}
