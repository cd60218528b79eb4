import type { Call } from '@callweave/analyzer';
import { StartFlag, halfIdHi, halfIdLo, idToHex } from '@callweave/records/internal';
import { chainAt } from './function-tally.js';
import type { Measures, OpenActor, OpenHalf } from './measures.js';

export interface Opening {
  owner: OpenActor;
  half: OpenHalf;
}

/** Every half that has begun and not ended, by its id. */
export function openHalves({ open }: Measures): Map<string, Opening> {
  const found = new Map<string, Opening>();
  for (const owner of open.values()) {
    for (const [tick, half] of owner.halves) {
      found.set(idToHex(halfIdHi(owner.actor, tick), halfIdLo(owner.actor, tick)), { owner, half });
    }
  }
  return found;
}

const isStub = ({ half }: Opening): boolean => half.tally.key.side === 'caller';
const linkOf = ({ half }: Opening): string | null =>
  half.linkHi || half.linkLo ? idToHex(half.linkHi, half.linkLo) : null;

/** The open calls, oldest first. Only their start records are known, so each figure is null. */
export function openCalls(measures: Measures): Call[] {
  const halves = openHalves(measures);
  const stubOf = (opening: Opening): Opening | undefined => {
    const linked = isStub(opening) ? undefined : halves.get(linkOf(opening) ?? '');
    return linked && isStub(linked) ? linked : undefined;
  };
  const answered = new Set([...halves.values()].map(stubOf));
  const calls: Call[] = [];
  for (const [id, opening] of halves) {
    if (answered.has(opening)) continue;
    const { owner, half } = opening;
    const stub = isStub(opening) ? opening : stubOf(opening);
    const callee = isStub(opening) ? undefined : owner.info;
    const first = stub ?? opening;
    const startUs = first.owner.info.originUs + first.half.startUs;
    calls.push({
      ...UNMEASURED,
      id,
      chain: chainAt([half.w0, half.w1, half.w2, half.w3], 0),
      parent: stub || half.flags & StartFlag.Local ? linkOf(first) : null,
      transaction: id,
      service: callee?.service ?? null,
      host: callee?.host ?? null,
      caller: stub?.owner.info.service ?? null,
      name: half.name,
      transport: half.transport,
      probes: [...(stub ? [1] : []), ...(callee ? [2] : [])],
      startUs,
      correctedStartUs: startUs,
      oneWay: (half.flags & StartFlag.OneWay) !== 0,
    });
  }
  return calls.sort((a, b) => a.startUs! - b.startUs!);
}

/** Gives a call whose start records are no longer held what they said. */
export function withStart(call: Call, { owner, half }: Opening, endUs: number): Call {
  const startUs = owner.info.originUs + half.startUs;
  return {
    ...call,
    name: call.name === '(unknown)' ? half.name : call.name,
    transport: half.transport,
    startUs,
    correctedStartUs: startUs,
    durationUs: half.flags & StartFlag.Untimed ? null : Math.round(endUs - startUs),
    ...{ calleeUs: null, networkUs: null },
    // The CPU that it used meanwhile went with them.
    ...{ exclusiveCpuUs: null, inclusiveCpuUs: null },
    ...{ exclusiveHeapBytes: null, inclusiveHeapBytes: null },
  };
}

const UNMEASURED = {
  status: 'open' as const,
  ...{ derivedFrom: null, missingParent: null, gap: false, peer: null, instance: null, code: null },
  ...{ durationUs: null, calleeUs: null, networkUs: null, queueUs: null, queueInferred: false },
  ...{ exclusiveCpuUs: null, inclusiveCpuUs: null },
  ...{ exclusiveHeapBytes: null, inclusiveHeapBytes: null },
  ...{ requestMessages: null, requestBytes: null, replyMessages: null, replyBytes: null },
  attributes: {},
};
