import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { Groups, withoutPort, type GroupKey, type GroupOptions } from './grouping.js';
import { KeyIndex } from './key-index.js';
import { countsDiffer, meansDiffer, samplesDiffer, type Moments } from './noise.js';
import { measured, partition } from './partition.js';
import type { Selection } from './selection.js';
import { mean, percentile, roundUs } from './statistics.js';

/** A time that moves by less is as likely the meter's doing as the code's. */
const FLOOR_US = 20;

export interface DiffOptions extends GroupOptions {
  beforeSelection?: Selection | undefined;
  afterSelection?: Selection | undefined;
  /** A smaller relative change is noise, however steady. The default is 0.1. */
  noise?: number | undefined;
  /** With fewer calls on either side, a figure is not judged. The default is 5. */
  minCalls?: number | undefined;
}

export interface Comparison {
  before: number | null;
  after: number | null;
  /** 0.25 for a rise by a quarter. Null where a side is null, or `before` is 0. */
  change: number | null;
  /** `too-few`: it moved by more than the noise, on too few calls to tell. */
  verdict: 'changed' | 'same' | 'too-few';
}

export interface DiffRow extends GroupKey {
  /** Only for an edge. */
  caller?: GroupKey;
  state: 'new' | 'gone' | 'changed' | 'same';
  count: Comparison;
  /** Only for an edge: its calls for each call of the caller. More load leaves it as it is. */
  fanOut?: Comparison;
  /** From 0 to 1. */
  errorRate: Comparison;
  /** The median duration. */
  latencyUs: Comparison;
  /** The mean for each call. */
  exclusiveCpuUs: Comparison;
  inclusiveCpuUs: Comparison;
}

export interface Diff {
  functions: DiffRow[];
  edges: DiffRow[];
}

/** The calls of one function or edge in one capture. */
interface Sample {
  graph: CallGraph;
  key: GroupKey & { caller?: GroupKey };
  calls: Int32Array;
  /** For an edge from a call: how many calls its caller had. */
  callerCalls?: number;
}

interface Guard {
  noise: number;
  minCalls: number;
}

const STATES: DiffRow['state'][] = ['changed', 'new', 'gone', 'same'];

/** Changed rows come first, and among them the largest change in CPU, then in time. */
export function diff(before: CallGraph, after: CallGraph, options: DiffOptions = {}): Diff {
  const guard = { noise: options.noise ?? 0.1, minCalls: Math.max(1, options.minCalls ?? 5) };
  const a = samplesOf(before, options, options.beforeSelection);
  const b = samplesOf(after, options, options.afterSelection);
  const shift = (row: DiffRow, { before, after }: Comparison): number =>
    Math.abs((after ?? 0) - (before ?? 0)) * (row.count.after! || row.count.before!);
  const rowsOf = (kind: keyof Diff): DiffRow[] =>
    [...new Set([...a[kind].keys(), ...b[kind].keys()])]
      .map((key) => compare(a[kind].get(key), b[kind].get(key), guard))
      .sort(
        (x, y) =>
          STATES.indexOf(x.state) - STATES.indexOf(y.state) ||
          shift(y, y.inclusiveCpuUs) - shift(x, x.inclusiveCpuUs) ||
          shift(y, y.latencyUs) - shift(x, x.latencyUs),
      );
  return { functions: rowsOf('functions'), edges: rowsOf('edges') };
}

function samplesOf(
  graph: CallGraph,
  options: GroupOptions,
  selection: Selection | undefined,
): Record<keyof Diff, Map<string, Sample>> {
  const groups = new Groups(graph, options, withoutPort);
  const byFunction = (options.by ?? 'function') === 'function';
  const edges = new KeyIndex(3);
  const functionOf = new Int32Array(graph.size).fill(NONE);
  const edgeOf = new Int32Array(graph.size).fill(NONE);
  const inScope = new Int32Array(groups.keys.length);
  for (let call = 0; call < graph.size; call++) {
    if (selection?.inScope(call) === false || (!byFunction && groups.staysInside(call))) continue;
    inScope[groups.of[call]!]!++;
    if (selection?.includes(call) === false) continue;
    functionOf[call] = groups.of[call]!;
    const from = groups.callerOf(call);
    if (from !== NONE) edgeOf[call] = edges.add(from, groups.of[call]!, 0);
  }

  const keyed = (samples: Sample[]): Map<string, Sample> =>
    new Map(samples.filter(({ calls }) => calls.length > 0).map((s) => [JSON.stringify(s.key), s]));
  const callsOfFunction = partition(functionOf, groups.keys.length);
  const callsOfEdge = partition(edgeOf, edges.size);
  return {
    functions: keyed(groups.keys.map((key, row) => ({ graph, key, calls: callsOfFunction(row) }))),
    edges: keyed(
      Array.from({ length: edges.size }, (_, row) => {
        const from = edges.word(row, 0);
        const key = { caller: groups.keys[from]!, ...groups.keys[edges.word(row, 1)] };
        return { graph, key, calls: callsOfEdge(row), callerCalls: inScope[from] ?? 0 };
      }),
    ),
  };
}

function compare(a: Sample | undefined, b: Sample | undefined, guard: Guard): DiffRow {
  const { key } = (a ?? b)!;
  const [before, after] = [a?.calls.length ?? 0, b?.calls.length ?? 0];
  const median = (values: Float64Array): number => percentile(values.toSorted(), 50);
  const times = (figure: (graph: CallGraph, call: number) => number | null, of = mean) => {
    const [x, y] = [a, b].map((side) =>
      side ? measured(side.calls, (call) => figure(side.graph, call)) : new Float64Array(),
    ) as [Float64Array, Float64Array];
    const [from, to] = [x, y].map((values) => (values.length > 0 ? roundUs(of(values)) : null));
    const differs = (): boolean => samplesDiffer(x, y, of);
    return judge(from!, to!, Math.min(x.length, y.length), guard, differs, FLOOR_US);
  };
  const means = (momentsOf: (side: Sample) => Moments | undefined): Comparison => {
    const [x, y] = [a && momentsOf(a), b && momentsOf(b)];
    const [from, to] = [x, y].map((side) => (side ? side.sum / side.count : null));
    const calls = Math.min(x?.count ?? 0, y?.count ?? 0);
    return judge(from!, to!, calls, guard, () => meansDiffer(x!, y!));
  };

  const figures = {
    count: judge(before, after, Infinity, guard, () => countsDiffer(before, after)),
    ...(key.caller && { fanOut: means(fanOutOf) }),
    errorRate: means(errorsOf),
    latencyUs: times((graph, call) => graph.durationUs(call), median),
    exclusiveCpuUs: times((graph, call) => graph.exclusiveCpuUs(call)),
    inclusiveCpuUs: times((graph, call) => graph.inclusiveCpuUs(call)),
  };
  const changed = Object.values(figures).some(({ verdict }) => verdict === 'changed');
  return { ...key, state: !a ? 'new' : !b ? 'gone' : changed ? 'changed' : 'same', ...figures };
}

function judge(
  before: number | null,
  after: number | null,
  calls: number,
  { noise, minCalls }: Guard,
  differs: () => boolean,
  floor = 0,
): Comparison {
  if (before === null || after === null) return { before, after, change: null, verdict: 'same' };
  const change = before === 0 ? null : (after - before) / before;
  const moved = Math.abs(after - before) > Math.max(floor, noise * before);
  const verdict = !moved ? 'same' : calls < minCalls ? 'too-few' : differs() ? 'changed' : 'same';
  return { before, after, change, verdict };
}

function errorsOf({ graph, calls }: Sample): Moments {
  const sum = calls.reduce((errors, call) => errors + Number(graph.status(call) === 'error'), 0);
  return { count: calls.length, sum, sumOfSquares: sum };
}

/** Of the number of these calls that each call of the caller made, those that made none included. */
function fanOutOf({ graph, calls, callerCalls }: Sample): Moments | undefined {
  if (!callerCalls) return undefined;
  const parents = calls.map((call) => graph.parent(call)).sort();
  let sumOfSquares = 0;
  for (let from = 0, to = 0; from < parents.length; from = to) {
    while (parents[to] === parents[from]) to++;
    sumOfSquares += (to - from) ** 2;
  }
  return { count: callerCalls, sum: calls.length, sumOfSquares };
}
