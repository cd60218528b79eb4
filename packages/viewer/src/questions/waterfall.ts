import {
  InputError,
  criticalSteps,
  eventsOfCall,
  gapsOf,
  type CallGraph,
  type ChainRange,
} from '@callweave/analyzer/internal';
import type { Bar, CallDetail, Chain } from '../answers.js';
import type { Subject } from '../subject.js';
import { chainRow, type ListedChain } from './chains.js';

/** More would be tens of megabytes for the page to parse. */
export const MAX_BARS = 200_000;
const MAX_EVENTS = 200;
const PROBES = [1, 2, 3, 4] as const;

/** A chain's calls, or the `limit` costliest. A kept call's callers are kept too. */
export function keptCalls(subject: Subject, { first, end }: ChainRange, limit: number): number[] {
  const calls = Array.from({ length: end - first }, (_, i) => first + i);
  if (calls.length <= limit) return calls;
  // No call costs more than its parent, and a tie goes to the parent, whose number is lower.
  const cost = (call: number): number => subject.costUs[call] || 0;
  calls.sort((a, b) => cost(b) - cost(a) || a - b);
  return calls.slice(0, limit).sort((a, b) => a - b);
}

/** Times on the page count from the chain's first root, as in `callweave tree`. */
export function clockOf(graph: CallGraph, { first }: ChainRange): (us: number) => number {
  const zeroUs = PROBES.map((probe) => graph.timeUs(first, probe)).find((us) => us !== null) ?? 0;
  return (us) => Math.round((us - zeroUs) * 1000) / 1000;
}

function criticalStretches(graph: CallGraph, chain: ChainRange): Map<number, [number, number][]> {
  const since = clockOf(graph, chain);
  const stretches = new Map<number, [number, number][]>();
  let [root, baseUs] = [-1, 0];
  for (const { call, offsetUs, us } of criticalSteps(graph, chain)) {
    // The path's offsets leave out the time between one root and the next.
    if (root < 0 || call < root || call >= graph.subtreeEnd(root)) {
      for (root = call; graph.parent(root) >= 0;) root = graph.parent(root);
      const sentUs = graph.oneWay(root) ? null : graph.timeUs(root, 1);
      baseUs = since(sentUs ?? graph.timeUs(root, 2)!) - offsetUs;
    }
    if (!stretches.has(call)) stretches.set(call, []);
    stretches.get(call)!.push([baseUs + offsetUs, us]);
  }
  return stretches;
}

export function waterfall(subject: Subject, chain: ListedChain, calls: number[]): Chain {
  const { graph } = subject;
  const since = clockOf(graph, chain);
  const critical = criticalStretches(graph, chain);
  const depths = new Int32Array(chain.calls);
  let spanUs = 0;
  const bars = calls.map((call): Bar => {
    const parent = graph.parent(call);
    const depth = (depths[call - chain.first] = parent < 0 ? 0 : depths[parent - chain.first]! + 1);
    const at = PROBES.map((probe) => {
      const us = graph.timeUs(call, probe);
      return us === null ? null : since(us);
    });
    const events = eventsOfCall(graph, call)
      .slice(0, MAX_EVENTS)
      .map(({ name, timeUs }) => ({ name, atUs: since(timeUs) }));
    for (const us of [...at, events.at(-1)?.atUs]) spanUs = Math.max(spanUs, us ?? 0);
    const { service, name } = subject.codeOf(call);
    const bar: Bar = {
      id: graph.id(call),
      service,
      name,
      depth,
      status: graph.status(call),
      at,
      durationUs: graph.durationUs(call),
      ownCpuUs: graph.exclusiveCpuUs(call),
      cpuUs: graph.inclusiveCpuUs(call),
      critical: critical.get(call),
    };
    if (graph.oneWay(call)) bar.oneWay = true;
    if (graph.derivedFrom(call) >= 0) {
      bar.derived = graph.transaction(call) === call ? 'first' : 'inside';
    }
    if (events.length > 0) bar.events = events;
    return bar;
  });
  return { ...chainRow(subject, chain), bars, spanUs };
}

export function findCall({ graph }: Subject, { first, end }: ChainRange, id: string): number {
  for (let call = first; call < end; call++) if (graph.id(call) === id) return call;
  throw new InputError(`This chain has no call ${id}.`);
}

export function callDetail(subject: Subject, chain: ChainRange, call: number): CallDetail {
  const { graph } = subject;
  const since = clockOf(graph, chain);
  const fields = graph.call(call);
  const events = eventsOfCall(graph, call);
  const gaps = gapsOf(fields);
  if (events.length > MAX_EVENTS) {
    gaps.push(`only the first ${MAX_EVENTS} of its ${events.length} events are shown`);
  }
  return {
    fields,
    service: subject.codeOf(call).service,
    gaps,
    events: events
      .slice(0, MAX_EVENTS)
      .map(({ name, mark, timeUs, fields }) => ({ name, mark, atUs: since(timeUs), fields })),
  };
}
