import { causalOrder, type Actor, type CallGraph, type ProbeEvent } from '@callweave/analyzer';
import { isUndelivered, type Round } from './hold-back.js';

/** The probe with which a call finished. */
export interface Finish extends ProbeEvent {
  actor: Actor;
  /** Null for another tool's span. */
  tick: number | null;
  timeUs: number;
}

/** Picks from each round the calls that have newly finished, so that causes come first. */
export class Finishing {
  /** Those given out whose chains are still held. */
  #given = new Set<string>();

  take({ graph, ripeTicks, over }: Round): Finish[] {
    const given = new Set<string>();
    const waiting: [Finish, key: string][] = [];
    for (let call = 0; call < graph.size; call++) {
      const finish = finishOf(graph, call, over[call] === 1);
      if (!finish) continue;
      // A call's id changes when its skeleton comes after its stub.
      const key = (finish.probe === 4 && graph.stubId(call)) || graph.id(call);
      if (!this.#given.has(key)) waiting.push([finish, key]);
      else if (!over[call]) given.add(key);
    }

    const isRipe = ({ call, actor, tick }: Finish): boolean =>
      over[call] === 1 || (tick !== null && tick <= (ripeTicks.get(actor.id) ?? Infinity));
    const cut = cutBefore(graph, waiting.map(([finish]) => finish).filter(isRipe));
    const due: Finish[] = [];
    for (const [finish, key] of waiting) {
      const { call, actor, tick } = finish;
      if (!over[call] && !(tick !== null && tick <= (cut.get(actor.id) ?? 0))) continue;
      if (!over[call]) given.add(key);
      due.push(finish);
    }
    this.#given = given;
    // The times are corrected for skew, so that no reply arrives before it is sent.
    return due.sort(
      (a, b) =>
        a.timeUs - b.timeUs ||
        (a.actor === b.actor ? (a.tick ?? 0) - (b.tick ?? 0) : 0) ||
        b.call - a.call,
    );
  }
}

function finishOf(graph: CallGraph, call: number, isOver: boolean): Finish | undefined {
  if (isUndelivered(graph, call)) return isOver ? at(graph, call, 1) : undefined;
  if (graph.hasProbe(call, 4)) return at(graph, call, 4);
  const awaited = graph.hasProbe(call, 1) && !graph.oneWay(call);
  if (graph.hasProbe(call, 3)) return awaited ? undefined : at(graph, call, 3);
  // A send that the broker refused.
  const failed = graph.status(call) !== 'open' && graph.hasProbe(call, 1);
  return failed ? at(graph, call, 1) : undefined;
}

function at(graph: CallGraph, call: number, probe: 1 | 3 | 4): Finish | undefined {
  const timeUs = graph.timeUs(call, probe);
  if (timeUs === null) return undefined;
  const actor = (probe === 3 ? graph.callee(call) : graph.caller(call))!;
  return { call, probe, actor, tick: graph.tick(call, probe), timeUs };
}

/** For each actor, its last tick that is one of `finishes` or happened before one. */
function cutBefore(graph: CallGraph, finishes: Finish[]): Map<string, number> {
  const latest = new Map<Actor, Finish>();
  for (const finish of finishes) {
    if ((finish.tick ?? 0) > (latest.get(finish.actor)?.tick ?? 0))
      latest.set(finish.actor, finish);
  }
  const cut = new Map<string, number>();
  for (const { call, probe, actor, tick: own } of latest.values()) {
    const ticks = causalOrder(graph).clock({ call, probe })?.ticks ?? [[actor.id, own!] as const];
    for (const [id, tick] of ticks) cut.set(id, Math.max(tick, cut.get(id) ?? 0));
  }
  return cut;
}
