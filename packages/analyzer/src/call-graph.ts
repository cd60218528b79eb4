import {
  EndFlag,
  Outcome,
  idToHex,
  type Declaration,
  type RuntimeEvent,
} from '@callweave/records/internal';
import { CallTimes } from './call-times.js';
import type { Call } from './call.js';
import type { Actor, Capture } from './capture.js';
import { NONE } from './columns.js';
import { ENDED, STARTED, State } from './halves.js';
import { joinHalves } from './join.js';
import { toPreorder } from './preorder.js';

/** A method or route that a traced server offers. */
export interface Declared extends Declaration {
  service: string;
}

/**
 * The one model that every analysis reads. Calls are numbered from 0 to `size`, depth first:
 * a call's descendants are the numbers from the next one up to its `subtreeEnd`.
 */
export class CallGraph extends CallTimes {
  /** About lost, damaged or passed-over input. Each is one line for the user. */
  readonly warnings: readonly string[];

  readonly #parents: Int32Array;
  readonly #ends: Int32Array;
  #transactions: Int32Array | undefined;
  #inclusiveUs: Float64Array | undefined;
  #inclusiveBytes: Float64Array | undefined;

  /** @internal */
  constructor(capture: Capture) {
    const calls = toPreorder(capture, joinHalves(capture));
    super(capture, calls);
    this.warnings = capture.warnings;
    this.#parents = calls.parent;
    this.#ends = subtreeEnds(calls.parent);
  }

  /** Sums `value` over each call's subtree. A subtree with no value at all is NaN. */
  accumulate(value: (call: number) => number | null): Float64Array {
    const sums = new Float64Array(this.size).fill(NaN);
    for (let call = this.size - 1; call >= 0; call--) {
      const sum = (sums[call] = addMeasured(sums[call]!, value(call) ?? NaN));
      const parent = this.#parents[call]!;
      if (parent !== NONE) sums[parent] = addMeasured(sums[parent]!, sum);
    }
    return sums;
  }

  /** -1 for a root. */
  parent(call: number): number {
    return this.#parents[call]!;
  }

  subtreeEnd(call: number): number {
    return this.#ends[call]!;
  }

  /** The first call of the call's transaction. */
  transaction(call: number): number {
    return (this.#transactions ??= this.#findTransactions())[call]!;
  }

  /** The first call of the transaction that this call's was derived from, or -1. */
  derivedFrom(call: number): number {
    const cause = this.parent(this.transaction(call));
    return cause === NONE ? NONE : this.transaction(cause);
  }

  inclusiveCpuUs(call: number): number | null {
    this.#inclusiveUs ??= this.#sumCpu();
    return orNull(this.#inclusiveUs[call]!);
  }

  inclusiveHeapBytes(call: number): number | null {
    this.#inclusiveBytes ??= this.#sumHeap();
    return orNull(this.#inclusiveBytes[call]!);
  }

  /** The id that a root gives for its cause, when no record has that id. */
  missingParent(call: number): string | null {
    const row = this.outer(call);
    const [hi, lo] = [this.halves.linkHi[row]!, this.halves.linkLo[row]!];
    return this.parent(call) === NONE && (hi || lo) ? idToHex(hi, lo) : null;
  }

  /** Whether the parent is inferred across services that another vendor traces. */
  gap(call: number): boolean {
    const { halves } = this;
    const row = this.outer(call);
    if (this.parent(call) === NONE || !(halves.viaHi[row] || halves.viaLo[row])) return false;
    return halves.find(halves.chain(row), halves.linkHi[row]!, halves.linkLo[row]!) === NONE;
  }

  /** Each once for a service, however many of its actors declared it. */
  declarations(): Declared[] {
    const found = new Map<string, Declared>();
    for (const [actor, { service }] of this.actors.entries()) {
      for (const { transport, name } of this.capture.logs[actor]?.declarations ?? []) {
        found.set(JSON.stringify([service, transport, name]), { service, transport, name });
      }
    }
    return [...found.keys()].sort().map((key) => found.get(key)!);
  }

  /** An actor's collections and stalls, oldest first. Their `startUs` is on the scale of `timeUs`. */
  runtimeEvents(actor: Actor): RuntimeEvent[] {
    const events = this.capture.logs[this.actors.indexOf(actor)]?.events ?? [];
    const baseUs = actor.originUs - this.originUs - this.clockOffsetUs(actor);
    return events
      .map((event) => ({ ...event, startUs: baseUs + event.startUs }))
      .sort((a, b) => a.startUs - b.startUs);
  }

  /** All that is known of a call, as one plain object. */
  call(call: number): Call {
    const idOf = (other: number): string | null => (other === NONE ? null : this.id(other));
    return {
      id: this.id(call),
      chain: this.chain(call),
      parent: idOf(this.parent(call)),
      transaction: this.id(this.transaction(call)),
      derivedFrom: idOf(this.derivedFrom(call)),
      service: this.callee(call)?.service ?? null,
      caller: this.caller(call)?.service ?? null,
      name: this.name(call),
      transport: this.transport(call),
      status: this.status(call),
      probes: this.probes(call),
      durationUs: this.durationUs(call),
      exclusiveCpuUs: this.exclusiveCpuUs(call),
      inclusiveCpuUs: this.inclusiveCpuUs(call),
      startUs: this.startUs(call),
      correctedStartUs: this.correctedStartUs(call),
      oneWay: this.oneWay(call),
      queueUs: this.queueUs(call),
      queueInferred: this.queueInferred(call),
      calleeUs: this.calleeUs(call),
      networkUs: this.networkUs(call),
      exclusiveHeapBytes: this.exclusiveHeapBytes(call),
      inclusiveHeapBytes: this.inclusiveHeapBytes(call),
      host: this.callee(call)?.host ?? null,
      peer: this.peer(call),
      instance: this.instance(call),
      code: this.code(call),
      requestMessages: this.requestMessages(call),
      requestBytes: this.requestBytes(call),
      replyMessages: this.replyMessages(call),
      replyBytes: this.replyBytes(call),
      missingParent: this.missingParent(call),
      gap: this.gap(call),
      attributes: this.attributes(call),
    };
  }

  *calls(): Generator<Call> {
    for (let call = 0; call < this.size; call++) yield this.call(call);
  }

  // A closure in an accessor would cost an allocation on each call of it.
  #sumCpu(): Float64Array {
    return this.accumulate((call) => this.exclusiveCpuUs(call));
  }

  #sumHeap(): Float64Array {
    return this.accumulate((call) => this.exclusiveHeapBytes(call));
  }

  #findTransactions(): Int32Array {
    const transactions = new Int32Array(this.size);
    for (let call = 0; call < this.size; call++) {
      const parent = this.parent(call);
      transactions[call] =
        parent !== NONE && this.#wasWaitedFor(call) ? transactions[parent]! : call;
    }
    return transactions;
  }

  /** Whether the call was over when its parent replied. A parent that was cancelled never did. */
  #wasWaitedFor(call: number): boolean {
    if (this.oneWay(call)) return false;
    const { state, endFlags, outcome, actor, endTick } = this.halves;
    const row = this.outer(call);
    const above = this.parent(call);
    const parent = this.inner(above);
    const isStub = parent === this.stubs[above];
    if (isStub && this.oneWay(above)) return actor[row] === actor[parent];
    if (!(state[parent]! & ENDED)) return true;
    if (outcome[parent] === Outcome.Cancelled || endFlags[row]! & EndFlag.Awaited) return true;
    const imported = state[row]! & State.Imported;
    const sameActor = actor[row] === actor[parent];
    if (!imported && !(state[row]! & ENDED)) return false;
    if (!imported && sameActor) return endTick[row]! < endTick[parent]!;

    // Other tools leave out durations and even timestamps, which says nothing about waiting.
    if (!(state[row]! & (STARTED | ENDED))) return true;
    const [start, end] = row === this.stubs[call] ? ([1, 4] as const) : ([2, 3] as const);
    const lastUs = this.timeUs(call, end) ?? this.timeUs(call, start)!;
    return lastUs <= this.timeUs(above, isStub ? 4 : 3)!;
  }
}

function subtreeEnds(parent: Int32Array): Int32Array {
  const ends = new Int32Array(parent.length);
  for (let call = parent.length - 1; call >= 0; call--) {
    ends[call] ||= call + 1;
    if (parent[call] !== NONE) ends[parent[call]!] ||= ends[call]!;
  }
  return ends;
}

/** NaN stands for "not measured", and adds nothing. */
export function addMeasured(a: number, b: number): number {
  return Number.isNaN(a) ? b : Number.isNaN(b) ? a : a + b;
}

export function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}
