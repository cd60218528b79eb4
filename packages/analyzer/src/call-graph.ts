import { EndFlag, Outcome, StartFlag, idToHex } from '@callweave/records';
import type { Call, Status } from './call.js';
import type { Actor, Capture } from './capture.js';
import { NONE } from './columns.js';
import { ENDED, STARTED, State, type Halves } from './halves.js';
import { joinHalves } from './join.js';
import { toPreorder } from './preorder.js';

/** The name or transport of a call whose start records are all lost. */
const UNKNOWN = '(unknown)';

/**
 * The one model that every analysis reads. Calls are numbered from 0 to `size`, depth first:
 * a call's descendants are the numbers from the next one up to its `subtreeEnd`.
 */
export class CallGraph {
  readonly size: number;
  readonly actors: readonly Actor[];
  /** About lost, damaged or passed-over input. Each is one line for the user. */
  readonly warnings: readonly string[];

  /** @internal */ readonly capture: Capture;
  /** @internal Rows of `capture.halves`, or NONE. */ readonly stubs: Int32Array;
  /** @internal */ readonly skeletons: Int32Array;
  readonly #halves: Halves;
  readonly #parents: Int32Array;
  readonly #ends: Int32Array;
  readonly #transactions: Int32Array;
  readonly #inclusiveUs: Float64Array;

  /** @internal */
  constructor(capture: Capture) {
    const { size, stub, skeleton, parent } = toPreorder(capture, joinHalves(capture.halves));
    this.size = size;
    this.actors = capture.actors;
    this.warnings = capture.warnings;
    this.capture = capture;
    this.stubs = stub;
    this.skeletons = skeleton;
    this.#halves = capture.halves;
    this.#parents = parent;

    const ends = (this.#ends = new Int32Array(size));
    for (let call = size - 1; call >= 0; call--) {
      ends[call] ||= call + 1;
      if (parent[call] !== NONE) ends[parent[call]!] ||= ends[call]!;
    }
    const transactions = (this.#transactions = new Int32Array(size));
    for (let call = 0; call < size; call++) {
      const joins = parent[call] !== NONE && this.#wasWaitedFor(call);
      transactions[call] = joins ? transactions[parent[call]!]! : call;
    }
    this.#inclusiveUs = this.accumulate((call) => this.exclusiveCpuUs(call));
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
    return this.#transactions[call]!;
  }

  /** The first call of the transaction that this call's was derived from, or -1. */
  derivedFrom(call: number): number {
    const cause = this.parent(this.transaction(call));
    return cause === NONE ? NONE : this.transaction(cause);
  }

  id(call: number): string {
    return this.#halves.id(this.#inner(call));
  }

  chain(call: number): string {
    const { chains } = this.capture;
    const chain = this.#halves.chain(this.#inner(call));
    const word = (index: number): number => chains.word(chain, index);
    return idToHex(word(0), word(1)) + idToHex(word(2), word(3));
  }

  sameChain(a: number, b: number): boolean {
    return this.#halves.chain(this.#inner(a)) === this.#halves.chain(this.#inner(b));
  }

  /** The actor of the skeleton half. */
  callee(call: number): Actor | null {
    return this.#actorOf(this.skeletons[call]!);
  }

  /** The actor of the stub half. */
  caller(call: number): Actor | null {
    return this.#actorOf(this.stubs[call]!);
  }

  name(call: number): string {
    return this.capture.strings.get(this.#either(this.#halves.name, call)) ?? UNKNOWN;
  }

  transport(call: number): string {
    return this.capture.strings.get(this.#either(this.#halves.transport, call)) ?? UNKNOWN;
  }

  peer(call: number): string | null {
    return this.capture.strings.get(this.#either(this.#halves.peer, call));
  }

  instance(call: number): string | null {
    return this.capture.strings.get(this.#either(this.#halves.instance, call));
  }

  /** A failure on either side counts, the caller's first. A call is open until its reply is in. */
  status(call: number): Status {
    const { outcome } = this.#halves;
    const outer = outcome[this.#waiting(call)]!;
    const worst = outer > Outcome.Ok ? outer : outcome[this.#inner(call)]!;
    if (worst > Outcome.Ok) return worst === Outcome.Error ? 'error' : 'cancelled';
    return outer === Outcome.Ok ? 'ok' : 'open';
  }

  startUs(call: number): number | null {
    const { state, startUs } = this.#halves;
    const outer = this.#outer(call);
    const row = state[outer]! & STARTED ? outer : this.#inner(call);
    return state[row]! & STARTED ? this.#actorOf(row)!.originUs + startUs[row]! : null;
  }

  /** From probe 1 to 4, or else from 2 to 3: always on one monotonic clock. */
  durationUs(call: number): number | null {
    return this.#spanUs(this.#waiting(call)) ?? this.#spanUs(this.#inner(call));
  }

  exclusiveCpuUs(call: number): number | null {
    const row = this.skeletons[call]!;
    const metered = row !== NONE && this.#halves.startFlags[row]! & StartFlag.Metered;
    return metered ? this.#halves.cpuUs[row]! : null;
  }

  inclusiveCpuUs(call: number): number | null {
    return orNull(this.#inclusiveUs[call]!);
  }

  /** All that is known of a call, as one plain object. */
  call(call: number): Call {
    const halves = this.#halves;
    const idOf = (other: number): string | null => (other === NONE ? null : this.id(other));
    const count = (column: ArrayLike<number>): number | null => {
      const stored = column[this.#outer(call)] || column[this.#inner(call)];
      return stored ? stored - 1 : null;
    };
    const outer = this.#outer(call);
    const inner = this.#inner(call);
    const seen = halves.state[outer]! | halves.state[inner]!;
    const [linkHi, linkLo] = [halves.linkHi[outer]!, halves.linkLo[outer]!];
    const isRoot = this.parent(call) === NONE;
    const { attributes, strings } = this.capture;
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
      probes: [1, 2, 3, 4].filter((probe) => seen & (State.Probe1 << (probe - 1))),
      durationUs: this.durationUs(call),
      exclusiveCpuUs: this.exclusiveCpuUs(call),
      inclusiveCpuUs: this.inclusiveCpuUs(call),
      startUs: this.startUs(call),
      host: this.callee(call)?.host ?? null,
      peer: this.peer(call),
      instance: this.instance(call),
      code: count(halves.code),
      requestMessages: count(halves.requestMessages),
      requestBytes: count(halves.requestBytes),
      replyMessages: count(halves.replyMessages),
      replyBytes: count(halves.replyBytes),
      missingParent: isRoot && (linkHi || linkLo) ? idToHex(linkHi, linkLo) : null,
      gap: !isRoot && halves.find(halves.chain(outer), linkHi, linkLo) === NONE,
      attributes: Object.fromEntries(
        [...new Set([outer, inner])].flatMap((row) =>
          attributes.list(halves.attributes[row]!, strings),
        ),
      ),
    };
  }

  *calls(): Generator<Call> {
    for (let call = 0; call < this.size; call++) yield this.call(call);
  }

  /** The stub, or else the skeleton. */
  #outer(call: number): number {
    return this.stubs[call] === NONE ? this.skeletons[call]! : this.stubs[call]!;
  }

  /** The skeleton, or else the stub. */
  #inner(call: number): number {
    return this.skeletons[call] === NONE ? this.stubs[call]! : this.skeletons[call]!;
  }

  /** The half whose end is the call's end. */
  #waiting(call: number): number {
    const outer = this.#outer(call);
    return this.#halves.startFlags[outer]! & StartFlag.OneWay ? this.#inner(call) : outer;
  }

  #either(column: Int32Array, call: number): number {
    return column[this.#inner(call)] || column[this.#outer(call)]!;
  }

  #actorOf(row: number): Actor | null {
    return row === NONE ? null : this.actors[this.#halves.actor[row]!]!;
  }

  #spanUs(row: number): number | null {
    const { state, startUs, endUs } = this.#halves;
    return state[row]! & STARTED && state[row]! & ENDED ? endUs[row]! - startUs[row]! : null;
  }

  /** Whether the call was over when its parent replied. A parent that was cancelled never did. */
  #wasWaitedFor(call: number): boolean {
    const { state, startFlags, endFlags, outcome, actor, endTick, endUs } = this.#halves;
    const row = this.#outer(call);
    if (startFlags[row]! & StartFlag.OneWay) return false;
    const parent = this.skeletons[this.parent(call)]!;
    if (parent === NONE || !(state[parent]! & ENDED)) return true;
    if (outcome[parent] === Outcome.Cancelled || endFlags[row]! & EndFlag.Awaited) return true;
    if (!(state[row]! & ENDED)) return false;
    if (actor[row] === actor[parent]) return endTick[row]! < endTick[parent]!;
    const skewUs = this.#actorOf(row)!.originUs - this.#actorOf(parent)!.originUs;
    return endUs[row]! + skewUs <= endUs[parent]!;
  }
}

/** NaN stands for "not measured", and adds nothing. */
export function addMeasured(a: number, b: number): number {
  return Number.isNaN(a) ? b : Number.isNaN(b) ? a : a + b;
}

export function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}
