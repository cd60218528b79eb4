import type { GroupKey, Groups } from '@callweave/analyzer/internal';
import type { Answer, Edge } from '../answers.js';
import { codeOf, serviceOf } from '../code.js';
import { cached, type Subject } from '../subject.js';
import { servicesOf } from './overview.js';

const MAX_EDGES = 2500;

const add = (a: number | null, b: number | null): number | null => (b === null ? a : (a ?? 0) + b);
const callerCode = (key: GroupKey): Edge['from'] => ({ service: serviceOf(key), name: key.name });

function edgesBetween(subject: Subject, callers: Groups, callees: Groups): Edge[] {
  const { graph, selection, functions } = subject;
  const services = servicesOf(subject);
  const keepInner = callers === functions && callees === functions;
  const tallies = new Map<number, { edge: Edge; coveredTo: number }>();
  for (let call = 0; call < graph.size; call++) {
    if (!selection.includes(call)) continue;
    const from = callers.callerOf(call);
    if (from < 0 || (!keepInner && services.callerOf(call) === services.of[call])) continue;
    const to = callees.of[call]!;
    const key = to * 2 ** 26 + from;
    let tally = tallies.get(key);
    if (tally === undefined) {
      const ends = { from: callerCode(callers.keys[from]!), to: codeOf(callees.keys[to]!) };
      const figures = { count: 0, errors: 0, durationUs: null, inclusiveCpuUs: null };
      tallies.set(key, (tally = { edge: { ...ends, ...figures, oneWay: true }, coveredTo: 0 }));
    }
    const { edge } = tally;
    edge.count++;
    edge.oneWay &&= graph.oneWay(call);
    if (graph.status(call) === 'error') edge.errors++;
    if (call < tally.coveredTo) continue;
    tally.coveredTo = graph.subtreeEnd(call);
    edge.durationUs = add(edge.durationUs, graph.durationUs(call));
    edge.inclusiveCpuUs = add(edge.inclusiveCpuUs, graph.inclusiveCpuUs(call));
  }
  const cost = (edge: Edge): number =>
    (subject.hasCpu ? edge.inclusiveCpuUs : edge.durationUs) ?? 0;
  return [...tallies.values()].map(({ edge }) => edge).sort((a, b) => cost(b) - cost(a));
}

/**
 * Either end of an edge may be a service or a function. Each of the four kinds is summed from the
 * calls, since adding up function edges would count twice what re-enters a service.
 */
export const edges = cached((subject): Answer<'edges'> => {
  const ends = [servicesOf(subject), subject.functions];
  const kinds = ends.flatMap((from) => ends.map((to) => edgesBetween(subject, from, to)));
  return {
    edges: kinds.flatMap((kind) => kind.slice(0, MAX_EDGES)),
    total: kinds.reduce((total, kind) => total + kind.length, 0),
  };
});
