import { orNull, type CallGraph } from './call-graph.js';
import type { Focus } from './focus.js';
import type { GroupKey, GroupOptions } from './grouping.js';
import { InputError } from './input-error.js';
import { matchCalls } from './pattern.js';
import type { SelectionOption } from './selection.js';
import { roundUs } from './statistics.js';
import { Summary } from './summary.js';

/** Multiplies the exclusive CPU of the calls that match `pattern`. */
export interface Scaling {
  pattern: string;
  factor: number;
}

/** The inclusive CPU of one function, or other group, over all its calls. */
export interface Change {
  beforeUs: number;
  afterUs: number;
  differenceUs: number;
}

export type WhatIfRow = GroupKey & { count: number } & Change;

export interface WhatIf {
  /** Those that hold a scaled call, and all their callers. The largest change comes first. */
  rows: WhatIfRow[];
  total: Change;
}

/** A call that several patterns match is scaled by each. A selection picks the calls to sum. */
export function whatIf(
  graph: CallGraph,
  scalings: readonly Scaling[],
  options: GroupOptions & SelectionOption = {},
): WhatIf {
  const factors = new Float64Array(graph.size).fill(NaN);
  for (const { pattern, factor } of scalings) {
    if (!(factor >= 0 && Number.isFinite(factor))) {
      throw new InputError(`the factor for "${pattern}" must be a number from 0 up`);
    }
    const matches = matchCalls(graph, pattern, options.hostGroups);
    let measured = false;
    for (let call = 0; call < graph.size; call++) {
      if (!matches(call) || graph.exclusiveCpuUs(call) === null) continue;
      factors[call] = (orNull(factors[call]!) ?? 1) * factor;
      measured = true;
    }
    if (!measured) throw new InputError(`no CPU was measured for "${pattern}"`);
  }

  // The change is summed on its own, so that it is not a small difference of two large sums.
  const changeUs = (call: number): number | null =>
    orNull((factors[call]! - 1) * (graph.exclusiveCpuUs(call) ?? NaN));
  const inclusiveChangeUs = graph.accumulate(changeUs);
  const { by, hostGroups, selection } = options;
  const before = new Summary(graph, { by, hostGroups, selection });
  const change: Focus = {
    ...before.focus,
    cpu: { exclusive: changeUs, inclusive: (call) => orNull(inclusiveChangeUs[call]!) },
  };
  const changes = new Summary(graph, { by, hostGroups }, change).tallyGroups();

  const rows = before.rank(before.tallyGroups()).flatMap(({ group, row }): WhatIfRow[] => {
    const differenceUs = changes.get(group)!.totals().inclusiveCpuUs;
    if (differenceUs === null) return [];
    const key = before.groups.keys[group];
    return [{ ...key, count: row.count, ...toChange(row.inclusiveCpuUs!, differenceUs) }];
  });
  rows.sort((a, b) => Math.abs(b.differenceUs) - Math.abs(a.differenceUs));

  let totalUs = 0;
  let totalChangeUs = 0;
  for (let call = 0; call < graph.size; call++) {
    if (!change.includes(call)) continue;
    totalUs += graph.inclusiveCpuUs(call) ?? 0;
    totalChangeUs += change.cpu.inclusive(call) ?? 0;
    call = graph.subtreeEnd(call) - 1;
  }
  return { rows, total: toChange(totalUs, totalChangeUs) };
}

function toChange(beforeUs: number, differenceUs: number): Change {
  return {
    beforeUs,
    afterUs: roundUs(beforeUs + differenceUs),
    differenceUs: roundUs(differenceUs),
  };
}
