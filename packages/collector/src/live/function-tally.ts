import { idToHex } from '@callweave/records/internal';

/** Buckets to each doubling of a duration. The middle of one is within 2.2 % of all that it holds. */
const STEPS = 16;
/** The last bucket takes all beyond 2^36 µs, which is 19 hours. */
const DOUBLINGS = 36;
const MAX_EXAMPLES = 3;

/** `callee` is the skeleton half, probes 2 to 3. `caller` is the stub half, probes 1 to 4. */
export type Side = 'callee' | 'caller';

export interface FunctionKey {
  service: string;
  name: string;
  side: Side;
}

/** What one function did in one period. What was not measured is null. */
export interface RollupRow extends FunctionKey {
  calls: number;
  errors: number;
  errorRate: number | null;
  meanUs: number | null;
  p50Us: number | null;
  p90Us: number | null;
  p99Us: number | null;
  maxUs: number | null;
  /** Exclusive. */
  cpuUs: number | null;
  /** Examples: the chain of the slowest call, and those of the first that failed. */
  slowestChain: string | null;
  errorChains: string[];
}

class Counts {
  calls = 0;
  errors = 0;
  timed = 0;
  durationUs = 0;
  cpuUs = 0;
}

/** The chain in a slot of `words`, which has four for each. */
export function chainAt(words: ArrayLike<number>, slot: number): string {
  const at = 4 * slot;
  return idToHex(words[at]!, words[at + 1]!) + idToHex(words[at + 2]!, words[at + 3]!);
}

/** One function's figures, since the collector started and in the running period. */
export class FunctionTally {
  readonly key: FunctionKey;
  readonly total = new Counts();
  /** Since the start. Entry n counts the durations above 2^(n-1) µs, up to 2^n. */
  readonly doublings = new Float64Array(DOUBLINGS + 1);
  /** Whether its CPU has ever been measured. */
  metered = false;
  /** False until a call has a duration, and again after a period in which none had. */
  isTimed = false;

  readonly #buckets = new Uint32Array(STEPS * DOUBLINGS + 1);
  /** `total` as it was when the period began. */
  #before = new Counts();
  #meteredNow = false;
  #maxUs = -1;
  #example: string | null = null;
  #errorChains: string[] = [];

  constructor(key: FunctionKey) {
    this.key = key;
  }

  /** `durationUs` is negative where it is not known. */
  addCall(failed: boolean, durationUs: number, chains: ArrayLike<number>, slot: number): void {
    const { total } = this;
    total.calls++;
    if (failed) {
      total.errors++;
      if (this.#errorChains.length < MAX_EXAMPLES) this.#errorChains.push(chainAt(chains, slot));
    }
    if (durationUs > this.#maxUs || this.#example === null) {
      this.#maxUs = durationUs;
      this.#example = chainAt(chains, slot);
    }
    if (durationUs < 0) return;
    this.isTimed = true;
    total.timed++;
    total.durationUs += durationUs;
    const bucket = Math.min(Math.ceil(STEPS * Math.log2(durationUs || 1)), STEPS * DOUBLINGS);
    this.#buckets[bucket]!++;
    this.doublings[Math.ceil(bucket / STEPS)]!++;
  }

  addCpu(us: number): void {
    this.total.cpuUs += us;
    this.metered = this.#meteredNow = true;
  }

  /** Of the running period. */
  row(): RollupRow {
    const since = (name: keyof Counts): number => this.total[name] - this.#before[name];
    const [calls, errors, timed] = [since('calls'), since('errors'), since('timed')];
    const percentile = (share: number): number | null => {
      if (timed === 0) return null;
      let rank = Math.ceil(share * timed);
      const bucket = this.#buckets.findIndex((count) => (rank -= count) <= 0);
      return Math.min(Math.round(2 ** ((bucket - 0.5) / STEPS)), this.#maxUs);
    };
    return {
      ...this.key,
      calls,
      errors,
      errorRate: calls > 0 ? errors / calls : null,
      meanUs: timed > 0 ? Math.round(since('durationUs') / timed) : null,
      p50Us: percentile(0.5),
      p90Us: percentile(0.9),
      p99Us: percentile(0.99),
      maxUs: timed > 0 ? this.#maxUs : null,
      cpuUs: this.#meteredNow || (this.metered && calls === 0) ? since('cpuUs') : null,
      slowestChain: this.#example,
      errorChains: [...new Set(this.#errorChains)],
    };
  }

  beginPeriod(): void {
    const { calls, timed } = this.total;
    if (calls > this.#before.calls && timed === this.#before.timed) this.isTimed = false;
    this.#before = { ...this.total };
    this.#buckets.fill(0);
    this.#meteredNow = false;
    this.#maxUs = -1;
    this.#example = null;
    this.#errorChains = [];
  }
}
