import type { CallGraph } from './call-graph.js';
import type { Probe, ProbeEvent } from './call.js';
import { callsWithId } from './id-prefix.js';
import { InputError } from './input-error.js';

const EVENT = /^([\da-f]{1,16}):([1-4])$/i;

/** Throws an `InputError` unless `text` is `CALL:PROBE`. It spares a long load. */
export function parseEventName(text: string): { id: string; probe: Probe } {
  const [, id, probe] = EVENT.exec(text.trim()) ?? [];
  if (id !== undefined) return { id, probe: Number(probe) as Probe };
  throw new InputError(
    `"${text}" is not an event: give a call's id and a probe from 1 to 4, such as 4bf92f35:2`,
  );
}

/** The event that `CALL:PROBE` names. The first digits of a call's id will do. */
export function findEvent(graph: CallGraph, name: string): ProbeEvent {
  const { id, probe } = parseEventName(name);
  const [call, rival] = callsWithId(graph, id);
  if (call === undefined) throw new InputError(`no call id begins with "${id}"`);
  if (rival !== undefined) {
    const [a, b] = [call, rival].map((one) => `${graph.id(one)} in chain ${graph.chain(one)}`);
    throw new InputError(`"${id}" names more than one call, such as ${a} and ${b}`);
  }
  if (graph.hasProbe(call, probe)) return { call, probe };
  const seen = graph.probes(call).join(', ') || 'none';
  throw new InputError(`call ${graph.id(call)} has no probe ${probe} (its probes: ${seen})`);
}
