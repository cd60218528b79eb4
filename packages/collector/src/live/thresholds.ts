import { formatCount, formatShare, formatUs } from '@callweave/analyzer/internal';
import { wildcard } from '@callweave/records/internal';
import { z } from 'zod';
import { SEVERITIES, type AlarmKey, type Context } from '../context.js';
import { NAME, PATTERN } from '../schemas.js';
import { Refusal, adminRoute, type Route } from '../server/routes.js';
import type { Alarms } from './alarms.js';
import type { FunctionKey, RollupRow } from './function-tally.js';

const MAX_THRESHOLDS = 200;
const COUNTS = ['calls', 'errors', 'errorRate'] as const;
const TIMES = ['meanUs', 'p50Us', 'p90Us', 'p99Us', 'maxUs', 'cpuUs'] as const;

const FIELDS = z.strictObject({
  name: NAME,
  metric: z.enum([...COUNTS, ...TIMES]),
  service: PATTERN,
  function: PATTERN,
  side: z.enum(['callee', 'caller']).default('callee'),
  high: z.number().nonnegative(),
  low: z.number().nonnegative(),
  /** The alarm is for a value that falls to `low`, and clears at `high`. */
  falling: z.boolean().default(false),
  severity: z.enum(SEVERITIES).default('major'),
});
const THRESHOLD = FIELDS.refine(({ low, high }) => low < high, 'low must be below high').refine(
  ({ metric, high }) => metric !== 'errorRate' || high <= 1,
  'an error rate is a share from 0 to 1',
);
const CROSSING = z.object({ threshold: z.string(), object: z.string(), cause: z.string() });
const SAVED = z.object({ thresholds: z.array(FIELDS), crossings: z.array(CROSSING) });

export type Threshold = z.output<typeof FIELDS>;
type Crossing = z.output<typeof CROSSING>;

const objectOf = ({ service, name, side }: FunctionKey): string =>
  `${side === 'callee' ? 'function' : 'calls-to'}:${service}/${name}`;
/** As the command names it. */
const labelOf = (metric: string): string => metric.replace(/Us$/, '').replace('Rate', '-rate');
const causeOf = ({ metric, falling }: Threshold): string =>
  `${labelOf(metric)}-${falling ? 'low' : 'high'}`;
const idOf = ({ threshold, object }: Crossing): string => `${threshold} ${object}`;
const alarmOf = ({ object, cause }: AlarmKey): string => `${cause} ${object}`;

/** Judges each roll-up. Between its two levels a threshold stays as it was, so that it cannot flap. */
export class Thresholds {
  readonly #context: Context;
  readonly #alarms: Alarms;
  #thresholds: Threshold[];
  readonly #crossings: Map<string, Crossing>;

  constructor(context: Context, alarms: Alarms) {
    const { thresholds = [], crossings = [] } = context.state.load('thresholds', SAVED) ?? {};
    this.#context = context;
    this.#alarms = alarms;
    this.#thresholds = thresholds;
    this.#crossings = new Map(crossings.map((crossing) => [idOf(crossing), crossing]));
  }

  judge(rows: RollupRow[], partial: boolean): void {
    const before = [...this.#crossings.values()];
    const raised = new Set<string>();
    // Thresholds on one metric share an alarm, and the worst that is crossed gives its severity.
    const rank = ({ severity }: Threshold): number => SEVERITIES.indexOf(severity);
    for (const threshold of this.#thresholds.toSorted((a, b) => rank(b) - rank(a))) {
      const { name, metric, high, low, falling, severity } = threshold;
      const [inService, isNamed] = [wildcard(threshold.service), wildcard(threshold.function)];
      for (const row of rows) {
        const value = row[metric];
        if (value === null || row.side !== threshold.side) continue;
        if (!inService(row.service) || !isNamed(row.name)) continue;
        const crossing = { threshold: name, object: objectOf(row), cause: causeOf(threshold) };
        // A sum over part of a period is too low.
        const isLow = value <= low && !(partial && ['calls', 'errors', 'cpuUs'].includes(metric));
        const [crosses, returns] = falling ? [isLow, value >= high] : [value >= high, isLow];
        if (crosses) this.#crossings.set(idOf(crossing), crossing);
        else if (returns) this.#crossings.delete(idOf(crossing));
        if (!this.#crossings.has(idOf(crossing)) || raised.has(alarmOf(crossing))) continue;
        raised.add(alarmOf(crossing));
        const message = describe(threshold, row, value);
        this.#alarms.raise({ ...crossing, severity, message }, examplesOf(row, metric));
      }
    }
    this.#clearReturned(before);
    const same = before.length === this.#crossings.size;
    if (same && before.every((crossing) => this.#crossings.has(idOf(crossing)))) return;
    this.#save().catch(({ message }: Error) => {
      this.#context.report(`the thresholds could not be saved: ${message}`);
    });
  }

  routes(): Route[] {
    return [
      adminRoute('GET', 'thresholds', () => this.#thresholds),
      adminRoute('POST', 'thresholds', async ({ json }) => {
        const threshold = await json(THRESHOLD);
        await this.#replace(threshold.name, threshold);
        return threshold;
      }),
      adminRoute('DELETE', 'thresholds/:name', ({ params }) => this.#replace(params.name!)),
    ];
  }

  async #replace(name: string, threshold?: Threshold): Promise<void> {
    const others = this.#thresholds.filter((each) => each.name !== name);
    if (!threshold && others.length === this.#thresholds.length) {
      throw new Refusal(404, `there is no threshold "${name}"`);
    }
    if (others.length >= MAX_THRESHOLDS) {
      throw new Refusal(409, `there are ${MAX_THRESHOLDS} thresholds, which is the most`);
    }
    const [old, before] = [this.#thresholds, [...this.#crossings.values()]];
    const own = before.filter((crossing) => crossing.threshold === name);
    for (const crossing of own) this.#crossings.delete(idOf(crossing));
    this.#thresholds = threshold ? [...others, threshold] : others;
    try {
      await this.#save();
    } catch (error) {
      // A refused change must not hold until the next restart.
      this.#thresholds = old;
      for (const crossing of own) this.#crossings.set(idOf(crossing), crossing);
      throw error;
    }
    this.#clearReturned(before);
  }

  #clearReturned(before: Crossing[]): void {
    const still = new Set([...this.#crossings.values()].map(alarmOf));
    for (const crossing of before) if (!still.has(alarmOf(crossing))) this.#alarms.clear(crossing);
  }

  #save(): Promise<void> {
    const crossings = [...this.#crossings.values()];
    return this.#context.state.save('thresholds', { thresholds: this.#thresholds, crossings });
  }
}

function describe({ name, metric, high, low }: Threshold, row: RollupRow, value: number): string {
  const shown = (figure: number): string => {
    if (metric === 'errorRate') return formatShare(figure, 1);
    return metric.endsWith('Us') ? formatUs(figure) : formatCount(figure);
  };
  const levels = `threshold ${name}: high ${shown(high)}, low ${shown(low)}`;
  return `${row.service} ${row.name}: ${labelOf(metric)} is ${shown(value)} (${levels})`;
}

function examplesOf({ errorChains, slowestChain }: RollupRow, metric: string): string[] {
  if (metric.startsWith('error')) return errorChains;
  return slowestChain ? [slowestChain] : [];
}
