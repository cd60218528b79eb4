import { idToHex } from '@callweave/records/internal';
import type { CallGraph } from '../call-graph.js';
import { Step } from '../clock-log.js';
import { NONE } from '../columns.js';

export interface Loss {
  /** Whose records are lost. Without it, they may be anyone's. */
  service?: string | undefined;
  /** A clause for the user, such as "billing lost 12 records". */
  reason: string;
}

/** Tells whether a service's records matter to some part of a rule. */
export type Scope = (service: string) => boolean;

export const EVERYWHERE: Scope = () => true;

/** All signs that a whole capture lacks records. */
export function lossesOf(graph: CallGraph): Loss[] {
  const losses: Loss[] = [];
  for (const { service, pid, lostRecords, missingBlocks } of graph.actors) {
    const who = `${service} (pid ${pid})`;
    if (lostRecords > 0) losses.push({ service, reason: `${who} lost records: ${lostRecords}` });
    if (missingBlocks > 0)
      losses.push({ service, reason: `${who} lacks blocks: ${missingBlocks}` });
  }
  const { damage } = graph.capture;
  if (damage) losses.push({ reason: damage });
  losses.push(...silentActors(graph));
  return losses.length > 0 ? losses : brokenChains(graph);
}

/** A process that was killed counts no loss, but others have heard of ticks past its records. */
function silentActors({ capture: { clocks }, actors }: CallGraph): Loss[] {
  if (clocks === undefined) return [];
  const { ids, numbers } = clocks;
  const [heard, recorded] = [new Float64Array(ids.size), new Float64Array(ids.size)];
  for (let number = 0; number < ids.size; number++) {
    clocks.replay(number, (kind, tick, source, sourceTick) => {
      if (kind === Step.Lost) recorded[number] = tick - 1;
      else heard[source] = Math.max(heard[source]!, sourceTick);
    });
  }
  const actorOf = new Map(actors.map((actor, index) => [numbers[index], actor]));
  return [...heard.keys()]
    .filter((number) => heard[number]! > recorded[number]!)
    .map((number) => {
      const actor = actorOf.get(number);
      const id = idToHex(ids.word(number, 0), ids.word(number, 1));
      if (!actor) return { reason: `actor ${id} took part, and none of its records is here` };
      const { service, pid } = actor;
      return { service, reason: `the last records of ${service} (pid ${pid}) are missing` };
    });
}

/** A chain that begins here and also has an orphan lacks the calls between them. */
function brokenChains(graph: CallGraph): Loss[] {
  const [begun, orphans] = [new Set<number>(), new Array<number>()];
  const chainOf = (call: number): number => graph.halves.chain(graph.inner(call));
  for (let call = 0; call < graph.size; call++) {
    if (graph.parent(call) !== NONE) continue;
    if (graph.missingParent(call) === null) begun.add(chainOf(call));
    else orphans.push(call);
  }
  const orphan = orphans.find((call) => begun.has(chainOf(call)));
  if (orphan === undefined) return [];
  return [{ reason: `the parent of call ${graph.id(orphan)} is missing from its chain` }];
}

/** Whether a call lacks a probe that it would have, were it finished and traced on both sides. */
export function isPartial(graph: CallGraph, call: number): boolean {
  if (!graph.hasProbe(call, 2) || !graph.hasProbe(call, 3)) return true;
  if (graph.stubId(call) === null) return graph.missingParent(call) !== null;
  return !graph.hasProbe(call, 1) || !(graph.oneWay(call) || graph.hasProbe(call, 4));
}
