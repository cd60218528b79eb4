import { Outcome, StartFlag } from '@callweave/records/internal';
import { CallFacts } from './call-facts.js';
import type { Probe } from './call.js';
import type { Actor, Capture } from './capture.js';
import { NONE } from './columns.js';
import { ENDED, STARTED } from './halves.js';
import type { JoinedCalls } from './join.js';
import { Skew } from './skew.js';

/** When a broker or a producer says that a message was sent, in ms since 1970. */
const MESSAGE_TIMESTAMP = 'message.timestampMs';

/** When a call's probes fired. A time is null where the probe was not seen. */
export class CallTimes extends CallFacts {
  readonly #parents: Int32Array;
  #skew: Skew | undefined;
  /** By row of a stub: how many deliveries it has, up to two. */
  #deliveries: Uint8Array | undefined;

  /** @internal */
  constructor(capture: Capture, calls: JoinedCalls) {
    super(capture, calls);
    this.#parents = calls.parent;
  }

  /** In whole µs since 1970. Probe times count from here, which leaves a float room for ns. */
  get originUs(): number {
    return Number.isFinite(this.capture.originUs) ? this.capture.originUs : 0;
  }

  /** Since `originUs`, by the wall clock of the probe's own host. */
  rawTimeUs(call: number, probe: Probe): number | null {
    if (!this.hasProbe(call, probe)) return null;
    const { actor, startUs, startNs, endUs, endNs } = this.halves;
    const row = this.rowOf(call, probe);
    const baseUs = this.actors[actor[row]!]!.originUs - this.capture.originUs;
    return probe <= 2
      ? baseUs + startUs[row]! + startNs[row]! / 1000
      : baseUs + endUs[row]! + endNs[row]! / 1000;
  }

  /** Since `originUs`, less the inferred offset of the host's clock. */
  timeUs(call: number, probe: Probe): number | null {
    const rawUs = this.rawTimeUs(call, probe);
    return rawUs === null ? null : rawUs - this.#inferSkew().ofHalf(this.rowOf(call, probe));
  }

  /** How far an actor's clock is inferred to be ahead. It is 0 unless calls show otherwise. */
  clockOffsetUs(actor: Actor): number {
    return toNs(this.#inferSkew().offsetsUs[this.actors.indexOf(actor)] ?? 0);
  }

  /** The raw time since 1970, exactly as it was read. */
  rawTimeNs(call: number, probe: Probe): bigint | null {
    if (!this.hasProbe(call, probe)) return null;
    const { actor, startUs, startNs, endUs, endNs } = this.halves;
    const row = this.rowOf(call, probe);
    const [us, ns] = probe <= 2 ? [startUs[row]!, startNs[row]!] : [endUs[row]!, endNs[row]!];
    return BigInt(Math.round(this.actors[actor[row]!]!.originUs + us)) * 1000n + BigInt(ns);
  }

  /** Since 1970, less the inferred offset of the host's clock. */
  timeNs(call: number, probe: Probe): bigint | null {
    const rawNs = this.rawTimeNs(call, probe);
    if (rawNs === null) return null;
    return (
      rawNs + BigInt(Math.round((this.timeUs(call, probe)! - this.rawTimeUs(call, probe)!) * 1000))
    );
  }

  /** Probe 1, or else probe 2, in µs since 1970 by its own host's clock. */
  startUs(call: number): number | null {
    const sinceUs = this.rawTimeUs(call, 1) ?? this.rawTimeUs(call, 2);
    return sinceUs === null ? null : this.originUs + sinceUs;
  }

  correctedStartUs(call: number): number | null {
    const sinceUs = this.timeUs(call, 1) ?? this.timeUs(call, 2);
    return sinceUs === null ? null : this.originUs + sinceUs;
  }

  /** From probe 1 to 4, or else from 2 to 3: always on one monotonic clock. */
  durationUs(call: number): number | null {
    if (this.#isUntimed(call)) return null;
    return (this.oneWay(call) ? null : this.#spanUs(this.stubs[call]!)) ?? this.calleeUs(call);
  }

  /** From probe 2 to 3. */
  calleeUs(call: number): number | null {
    return this.#isUntimed(call) ? null : this.#spanUs(this.skeletons[call]!);
  }

  /** Both ways together: the caller's wait less the callee's time. It needs no common clock. */
  networkUs(call: number): number | null {
    const stub = this.stubs[call]!;
    const waitedUs = this.oneWay(call) ? null : this.#spanUs(stub);
    const calleeUs = this.calleeUs(call);
    if (waitedUs === null || calleeUs === null) return null;
    if (waitedUs >= calleeUs) return toNs(waitedUs - calleeUs);
    // A callee may note its end after the reply has arrived. A caller that gave up saw no reply.
    return this.halves.outcome[stub] === Outcome.Ok ? 0 : null;
  }

  /** How long the sender of a one-way message waited for it to be accepted. */
  sendUs(call: number): number | null {
    return this.oneWay(call) ? this.#spanUs(this.stubs[call]!) : null;
  }

  /** How long a one-way message waited, from probe 1 or its own timestamp to probe 2. */
  queueUs(call: number): number | null {
    if (!this.oneWay(call) || !this.hasProbe(call, 2)) return null;
    if (this.hasProbe(call, 1)) {
      return Math.max(0, toNs(this.timeUs(call, 2)! - this.timeUs(call, 1)!));
    }
    const stampMs = this.attribute(call, MESSAGE_TIMESTAMP);
    if (typeof stampMs !== 'number' || !(stampMs > 0 && stampMs < Infinity)) return null;
    return Math.max(0, toNs(this.rawTimeUs(call, 2)! - (stampMs * 1000 - this.originUs)));
  }

  /** Whether `queueUs` rests on two hosts' clocks, or on the message's own timestamp. */
  queueInferred(call: number): boolean {
    if (this.queueUs(call) === null) return false;
    const [caller, callee] = [this.caller(call), this.callee(call)!];
    if (!this.hasProbe(call, 1)) return true;
    return caller !== callee && (callee.host === null || callee.host !== caller!.host);
  }

  /** @internal Whether probe 4 is the arrival of what probe 3 sent, and not a caller giving up. */
  answered(call: number): boolean {
    if (!this.hasProbe(call, 3) || !this.hasProbe(call, 4)) return false;
    const { outcome, code } = this.halves;
    const stub = this.stubs[call]!;
    const skeleton = this.skeletons[call]!;
    if (outcome[stub] === Outcome.Cancelled || outcome[skeleton] === Outcome.Cancelled)
      return false;
    const agreed =
      outcome[stub] === Outcome.Ok || (code[stub] !== 0 && code[stub] === code[skeleton]);
    // Of several deliveries, nothing says which one's reply was taken.
    if (!agreed || (this.#deliveries ??= this.#countDeliveries())[stub] !== 1) return false;
    return (this.#spanUs(stub) ?? Infinity) >= (this.#spanUs(skeleton) ?? 0);
  }

  #countDeliveries(): Uint8Array {
    const counts = new Uint8Array(this.halves.size);
    for (let call = 0; call < this.size; call++) {
      const row = this.outer(call);
      counts[row] = Math.min(2, counts[row]! + 1);
    }
    return counts;
  }

  #inferSkew(): Skew {
    return (this.#skew ??= new Skew(this, this.#parents));
  }

  #isUntimed(call: number): boolean {
    const { startFlags } = this.halves;
    const flags = startFlags[this.outer(call)]! | startFlags[this.inner(call)]!;
    return (flags & StartFlag.Untimed) !== 0;
  }

  #spanUs(row: number): number | null {
    const { state, startUs, startNs, endUs, endNs } = this.halves;
    if (row === NONE || !(state[row]! & STARTED && state[row]! & ENDED)) return null;
    return ((endUs[row]! - startUs[row]!) * 1000 + endNs[row]! - startNs[row]!) / 1000;
  }
}

/** Rounds away the error of subtracting floats. */
function toNs(us: number): number {
  return Math.round(us * 1000) / 1000;
}
