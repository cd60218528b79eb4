import { InputError } from '../input-error.js';
import type { Context } from './context.js';
import { boundsOf, wholeNumber } from './given.js';
import type { Evidence } from './ledger.js';
import { MAX_EVIDENCE } from './result.js';

/** Totals that are judged once for each of the monitor's windows, or once in all if it has none. */
export class Periods<Totals> {
  readonly #context: Context;
  readonly #create: () => Totals;
  readonly #judge: (totals: Totals, whole: boolean) => void;
  readonly #open = new Map<number, Totals>();
  /** The first period that has not been judged. */
  #next: number | undefined;

  /** A period is `whole` if the records cover all of it. */
  constructor(context: Context, create: () => Totals, judge: (t: Totals, whole: boolean) => void) {
    this.#context = context;
    this.#create = create;
    this.#judge = judge;
    context.buffers.push(this.#open);
  }

  /** What comes late counts in the oldest period that is still open. */
  at(timeUs: number): Totals {
    const period = Math.max(this.#periodOf(timeUs), this.#next ?? -Infinity);
    if (!this.#open.has(period)) this.#open.set(period, this.#create());
    return this.#open.get(period)!;
  }

  /** Judges the periods that end by `untilUs`, or all that are left once the stream has ended. */
  close(untilUs: number): void {
    const { stream, windowUs } = this.#context;
    if (windowUs === Infinity) return stream.ended ? this.#judge(this.at(0), true) : undefined;
    if (stream.firstUs > untilUs || stream.firstUs === Infinity) return;
    const first = this.#periodOf(stream.firstUs);
    const current = this.#periodOf(stream.ended ? stream.lastUs : untilUs);
    const judge = (period: number, whole: boolean): void => {
      this.#judge(this.#open.get(period) ?? this.#create(), whole);
      this.#open.delete(period);
    };
    for (this.#next ??= first; this.#next < current; this.#next++) {
      judge(this.#next, this.#next > first);
    }
    if (stream.ended) for (const period of this.#open.keys()) judge(period, false);
  }

  /** Periods start at multiples of the window since 1970, so that all monitors agree on them. */
  #periodOf(timeUs: number): number {
    const { stream, windowUs } = this.#context;
    return windowUs === Infinity ? 0 : Math.floor((stream.originUs + timeUs) / windowUs);
  }
}

type Sample = Omit<Evidence, 'message'>;

interface Count {
  sure: number;
  all: number;
  doubt: string | undefined;
  samples: Sample[];
}

/** The rule `count`, on whatever it is given. Set the ledger's scopes first. */
export class Counter extends Periods<Count> {
  constructor(context: Context, bounds: unknown, nouns: string) {
    const { min, max } = boundsOf(bounds, 'count', wholeNumber);
    if (min === 0 && max === Infinity) throw new InputError('count needs a min above 0, or a max');
    const { ledger, windowUs } = context;
    const { hiding, undoing, isIdle } = ledger;
    // With only a min, more records can do no harm.
    if (max === Infinity) ledger.hiding = undoing;
    let judged = false;
    ledger.isIdle = () => isIdle() || (!judged && max === Infinity);

    const judge = ({ sure, all, doubt, samples }: Count, whole: boolean): void => {
      judged ||= whole;
      const gather = (bound: string) => (): Evidence => ({
        message: `${nouns}${windowUs < Infinity ? ' in one window' : ''}: ${all}, and ${bound}`,
        calls: samples.flatMap(({ calls = [] }) => calls),
        points: samples.flatMap(({ points = [] }) => points),
        intervals: samples.flatMap(({ intervals = [] }) => intervals),
      });
      if (all > max) {
        ledger.violate(gather(`the most allowed is ${max}`), sure > max ? undefined : doubt);
      } else if (whole && sure < min) {
        const why = all >= min ? doubt : ledger.lossIn(hiding);
        ledger.violate(gather(`the least allowed is ${min}`), why);
      }
    };
    super(context, () => ({ sure: 0, all: 0, doubt: undefined, samples: [] }), judge);
  }

  add(timeUs: number, doubt: string | undefined, sample: () => Sample): void {
    const count = this.at(timeUs);
    if (count.all++ < MAX_EVIDENCE) count.samples.push(sample());
    if (doubt === undefined) count.sure++;
    else count.doubt = doubt;
  }
}
