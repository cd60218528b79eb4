import { InputError } from '../input-error.js';
import { partialDoubt, type CallSelector } from './call-selector.js';
import type { Batch, Context } from './context.js';
import { durationUs, isRecord, shown } from './given.js';
import { EVERYWHERE } from './losses.js';
import { Periods } from './periods.js';
import { MAX_EVIDENCE, summarizeCall, type CallSummary } from './result.js';

const FIGURES = { latency: 'durationUs', inclusiveCpu: 'inclusiveCpuUs' } as const;

interface Limit {
  name: string;
  text: string;
  percent: number;
  us: number;
}

/** A percentile is within a limit if few enough calls are over it, so no figure need be kept. */
interface Totals {
  measured: number;
  unmeasured: number;
  /** For each limit. */
  over: number[];
  doubt: string | undefined;
  /** The worst first. */
  worst: CallSummary[];
}

export function endOfCallUs({ graph, offsetUs }: Batch, call: number): number {
  const times = graph.probes(call).map((probe) => graph.timeUs(call, probe)!);
  return Math.max(0, ...times) + offsetUs;
}

export function compileBudget(
  context: Context,
  selector: CallSelector,
  method: keyof typeof FIGURES,
  budget: unknown,
): void {
  const { ledger, stream } = context;
  const limits = limitsOf(budget, method);
  const figure = FIGURES[method];
  const lowestUs = Math.min(...limits.map(({ us }) => us));
  if (method === 'inclusiveCpu') ledger.hiding = [EVERYWHERE];

  function judge({ measured, unmeasured, over, doubt, worst }: Totals): void {
    const all = measured + unmeasured;
    for (const [i, { name, text, percent, us }] of limits.entries()) {
      // By nearest rank, as `latency` reports it. Without the margin, 99.9 % of 1000 rounds up.
      const allowed = all - Math.ceil((percent * all) / 100 - 1e-9);
      if (over[i]! + unmeasured <= allowed) continue;
      if (over[i]! <= allowed) {
        ledger.doubt(`${figure} is not measured for ${unmeasured} of ${all} calls`);
        continue;
      }
      const verb = method === 'latency' ? 'took' : 'cost';
      const message = `${over[i]} of ${all} calls ${verb} over ${text}, and ${name} allows ${allowed}`;
      const calls = worst.filter((call) => call[figure]! > us);
      // Lost calls could bring a percentile down, but never the maximum.
      const diluted = percent < 100 ? ledger.lossIn([selector.scope]) : undefined;
      ledger.violate(() => ({ message, calls }), doubt ?? diluted);
    }
  }

  const periods = new Periods<Totals>(
    context,
    () => ({ measured: 0, unmeasured: 0, over: limits.map(() => 0), doubt: undefined, worst: [] }),
    judge,
  );
  context.onAdvance.push(() => periods.close(stream.nowUs));
  context.onBatch.push((batch) => {
    const { graph } = batch;
    selector.forEach(batch, (call, doubt) => {
      const totals = periods.at(endOfCallUs(batch, call));
      const us = graph[figure](call);
      const partial = partialDoubt(context, graph, call);
      if (partial) ledger.doubt(partial);
      if (us === null) return void totals.unmeasured++;
      totals.measured++;
      if (us <= lowestUs) return;
      for (const [i, limit] of limits.entries()) if (us > limit.us) totals.over[i]!++;
      totals.doubt ??= doubt;
      const { worst } = totals;
      if (us <= (worst[MAX_EVIDENCE - 1]?.[figure] ?? -1)) return;
      worst.push(summarizeCall(graph, call));
      worst.sort((a, b) => b[figure]! - a[figure]!).splice(MAX_EVIDENCE);
    });
  });
}

function limitsOf(budget: unknown, method: string): Limit[] {
  if (!isRecord(budget) || Object.keys(budget).length === 0) {
    throw new InputError(`${method} takes limits such as { p99: '250ms' }, not ${shown(budget)}`);
  }
  return Object.entries(budget).map(([name, text]) => {
    const percent = name === 'max' ? 100 : Number(/^p(\d+(?:\.\d+)?)$/.exec(name)?.[1]);
    if (!(percent > 0 && percent <= 100)) {
      throw new InputError(`${method} has no limit "${name}". Use max, or one like p50 or p99.9`);
    }
    return { name, text: text as string, percent, us: durationUs(text, name) };
  });
}
