import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
import { InputError } from './input-error.js';
import { RunningTimes } from './running-times.js';
import { roundUs } from './statistics.js';

/** A call that was in progress in the same actor. */
export interface Neighbour {
  call: number;
  /** When it began, since the window began. */
  offsetUs: number;
  overlapUs: number;
  /** Its exclusive CPU inside the window. */
  cpuUs: number | null;
  /** It ran partly outside the window, so `cpuUs` is a share by time of what was measured. */
  inferred: boolean;
}

/** Something that held up the whole actor. */
export interface Pause {
  /** `gc` or `stall`. */
  type: string;
  detail: string;
  offsetUs: number;
  overlapUs: number;
}

export interface Meanwhile {
  /** The call's callee, or its caller where the callee left no record. */
  actor: Actor;
  /** From when the call was sent to its reply. It may have waited for a busy actor to take it. */
  windowUs: number;
  /** Of the call, and of what it caused in this actor. */
  ownCpuUs: number | null;
  othersCpuUs: number | null;
  /** The most CPU first. Not the calls that it caused, nor those that waited for it. */
  others: Neighbour[];
  pauses: Pause[];
}

/** What else a call's actor did while the call was on its way there, or in progress. */
export function meanwhile(graph: CallGraph, subject: number): Meanwhile {
  const times = new RunningTimes(graph);
  const actor = times.actor(subject);
  const beganUs = times.fromUs(subject);
  if (beganUs === null) throw new InputError(`the start of call ${graph.id(subject)} is lost`);
  const fromUs = Math.min(beganUs, graph.timeUs(subject, 1) ?? beganUs);
  const toUs = times.toUs(subject);
  const overlapOf = (startUs: number, endUs: number): number =>
    roundUs(Math.min(endUs, toUs) - Math.max(startUs, fromUs));

  const own: Neighbour[] = [];
  const others: Neighbour[] = [];
  for (let call = 0; call < graph.size; call++) {
    const startUs = graph.callee(call) === actor ? times.fromUs(call) : null;
    if (startUs === null || startUs >= toUs) continue;
    const endUs = times.toUs(call);
    if (endUs <= fromUs && startUs < fromUs) continue;
    const isAbove = call < subject && subject < graph.subtreeEnd(call);
    if (isAbove && graph.transaction(call) === graph.transaction(subject)) continue;

    const overlapUs = overlapOf(startUs, endUs);
    const inferred = startUs < fromUs || endUs > toUs;
    let cpuUs = graph.exclusiveCpuUs(call);
    if (cpuUs && inferred) cpuUs = roundUs(Math.min(cpuUs / (endUs - startUs), 1) * overlapUs);
    const isOwn = call >= subject && call < graph.subtreeEnd(subject);
    const offsetUs = roundUs(startUs - fromUs);
    (isOwn ? own : others).push({ call, offsetUs, overlapUs, cpuUs, inferred });
  }
  others.sort((a, b) => (b.cpuUs ?? -1) - (a.cpuUs ?? -1) || b.overlapUs - a.overlapUs);

  const pauses = graph
    .runtimeEvents(actor)
    .map(({ type, detail, startUs, durationUs }) => {
      const overlapUs = overlapOf(startUs, startUs + durationUs);
      return { type, detail, offsetUs: roundUs(startUs - fromUs), overlapUs };
    })
    .filter(({ overlapUs }) => overlapUs > 0)
    .sort((a, b) => a.offsetUs - b.offsetUs);

  const ownCpuUs = cpuOf(own);
  const othersCpuUs = others.length === 0 && ownCpuUs !== null ? 0 : cpuOf(others);
  return { actor, windowUs: roundUs(toUs - fromUs), ownCpuUs, othersCpuUs, others, pauses };
}

function cpuOf(calls: Neighbour[]): number | null {
  if (calls.every(({ cpuUs }) => cpuUs === null)) return null;
  return roundUs(calls.reduce((us, { cpuUs }) => us + (cpuUs ?? 0), 0));
}
