import {
  causalOrder,
  type Actor,
  type CallGraph,
  type ChainRange,
  type ProbeEvent,
} from '@callweave/analyzer';
import { SEQUENCE_CALLS, type Sequence, type SequenceCall } from '../answers.js';
import type { Subject } from '../subject.js';
import { clockOf } from './waterfall.js';

/** By corrected time. Ties keep the order of nesting, so that no reply precedes its request. */
function eventsInOrder(graph: CallGraph, calls: number[]): ProbeEvent[] {
  const events: ProbeEvent[] = [];
  const open: number[] = [];
  const closeBefore = (next: number): void => {
    while (open.length > 0 && graph.subtreeEnd(open.at(-1)!) <= next) {
      const call = open.pop()!;
      events.push({ call, probe: 3 }, { call, probe: 4 });
    }
  };
  for (const call of calls) {
    closeBefore(call);
    open.push(call);
    events.push({ call, probe: 1 }, { call, probe: 2 });
  }
  closeBefore(Infinity);
  return events
    .filter(({ call, probe }) => graph.hasProbe(call, probe))
    .sort((a, b) => graph.timeUs(a.call, a.probe)! - graph.timeUs(b.call, b.probe)!);
}

function relations(graph: CallGraph, events: ProbeEvent[]): string[] {
  const order = causalOrder(graph);
  const letters = events.map(() => events.map(() => 's'));
  for (const [i, a] of events.entries()) {
    for (let j = i + 1; j < events.length; j++) {
      const { relation, caused } = order.compare(a, events[j]!);
      const pair = {
        before: caused ? 'EC' : 'ab',
        after: caused ? 'CE' : 'ba',
        concurrent: 'cc',
        unknown: 'uu',
      }[relation];
      [letters[i]![j], letters[j]![i]] = [pair[0]!, pair[1]!];
    }
  }
  return letters.map((row) => row.join(''));
}

function detailOf({ host, pid, thread, imported }: Actor): string {
  if (imported) return host ?? '';
  return `${thread ? `thread ${thread} of` : 'pid'} ${pid} · ${host}`;
}

/** The order of every pair of events comes along, so that a selection needs no further question. */
export function sequence(
  subject: Subject,
  chain: ChainRange,
  kept: number[],
  offset: number,
): Sequence {
  const { graph } = subject;
  const calls = kept.slice(offset, offset + SEQUENCE_CALLS);
  const lanes: Sequence['lanes'] = [];
  const numbers = new Map<Actor | string, number>();
  const laneOf = (owner: Actor | string): number => {
    if (!numbers.has(owner)) {
      const lane =
        typeof owner === 'string'
          ? { service: owner, detail: 'no records', traced: false }
          : { service: owner.service, detail: detailOf(owner), traced: true };
      numbers.set(owner, lanes.push(lane) - 1);
    }
    return numbers.get(owner)!;
  };
  const described = calls.map((call): SequenceCall => {
    const code = subject.codeOf(call);
    return {
      ...code,
      id: graph.id(call),
      status: graph.status(call),
      ...(graph.oneWay(call) && { oneWay: true }),
      from: graph.local(call) ? null : laneOf(graph.caller(call) ?? '(outside)'),
      to: laneOf(graph.callee(call) ?? code.service),
      durationUs: graph.durationUs(call),
    };
  });
  const since = clockOf(graph, chain);
  const events = eventsInOrder(graph, calls);
  return {
    lanes,
    calls: described,
    events: events.map(({ call, probe }) => ({
      call: calls.indexOf(call),
      probe,
      atUs: since(graph.timeUs(call, probe)!),
    })),
    order: relations(graph, events),
    offset,
    total: kept.length,
  };
}
