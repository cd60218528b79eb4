import { Outcome, StartFlag, idToHex, type AttributeValue } from '@callweave/records/internal';
import { PROBES, type Probe, type Status } from './call.js';
import type { Actor, Capture } from './capture.js';
import { NONE } from './columns.js';
import { State, type Halves } from './halves.js';
import type { JoinedCalls } from './join.js';

/** The name or transport of a call whose start records are all lost. */
const UNKNOWN = '(unknown)';

const BY_OUTCOME: readonly Status[] = ['open', 'ok', 'error', 'cancelled'];

/** What a call's own two halves say of it. Calls are numbers from 0 up to `size`. */
export class CallFacts {
  readonly size: number;
  readonly actors: readonly Actor[];

  /** @internal */ readonly capture: Capture;
  /** @internal */ readonly halves: Halves;
  /** @internal Rows of `halves`, or NONE. */ readonly stubs: Int32Array;
  /** @internal */ readonly skeletons: Int32Array;

  /** @internal */
  constructor(capture: Capture, { size, stub, skeleton }: JoinedCalls) {
    this.size = size;
    this.actors = capture.actors;
    this.capture = capture;
    this.halves = capture.halves;
    this.stubs = stub;
    this.skeletons = skeleton;
  }

  id(call: number): string {
    return this.halves.id(this.inner(call));
  }

  /** The id of the stub half, which all deliveries of one message share. */
  stubId(call: number): string | null {
    return this.stubs[call] === NONE ? null : this.halves.id(this.stubs[call]!);
  }

  chain(call: number): string {
    const { chains } = this.capture;
    const chain = this.halves.chain(this.inner(call));
    const word = (index: number): number => chains.word(chain, index);
    return idToHex(word(0), word(1)) + idToHex(word(2), word(3));
  }

  sameChain(a: number, b: number): boolean {
    return this.halves.chain(this.inner(a)) === this.halves.chain(this.inner(b));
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
    return this.#text(this.halves.name, call) ?? UNKNOWN;
  }

  transport(call: number): string {
    return this.#text(this.halves.transport, call) ?? UNKNOWN;
  }

  peer(call: number): string | null {
    return this.#text(this.halves.peer, call);
  }

  instance(call: number): string | null {
    return this.#text(this.halves.instance, call);
  }

  /** A message or a spawned task. Either half may say so, since the other may be missing. */
  oneWay(call: number): boolean {
    const { startFlags } = this.halves;
    const flags = startFlags[this.outer(call)]! | startFlags[this.inner(call)]!;
    return (flags & StartFlag.OneWay) !== 0;
  }

  /** A call that has no stub by nature, rather than by loss. */
  local(call: number): boolean {
    return (this.halves.startFlags[this.inner(call)]! & StartFlag.Local) !== 0;
  }

  /**
   * A failure on either side counts, the caller's first. A call is open until its reply is in.
   * One half alone is open if it has no end, or is missing.
   */
  status(call: number, half?: 'stub' | 'skeleton'): Status {
    const { outcome } = this.halves;
    if (half !== undefined) {
      const row = half === 'stub' ? this.stubs[call]! : this.skeletons[call]!;
      return BY_OUTCOME[row === NONE ? 0 : outcome[row]!]!;
    }
    const outer = outcome[this.oneWay(call) ? this.inner(call) : this.outer(call)]!;
    const worst = outer > Outcome.Ok ? outer : outcome[this.inner(call)]!;
    if (worst > Outcome.Ok) return worst === Outcome.Error ? 'error' : 'cancelled';
    if (outer === Outcome.Ok) return 'ok';
    // A terminated worker cannot end its own call, so its parent says so on the stub.
    const terminated =
      this.transport(call) === 'worker' && this.attribute(call, 'worker.terminated');
    return terminated ? 'cancelled' : 'open';
  }

  /** The end of a one-way stub says only that the message was accepted, and is not probe 4. */
  hasProbe(call: number, probe: Probe): boolean {
    const row = this.rowOf(call, probe);
    if (row === NONE || (probe === 4 && this.oneWay(call))) return false;
    return (this.halves.state[row]! & (State.Probe1 << (probe - 1))) !== 0;
  }

  probes(call: number): Probe[] {
    return PROBES.filter((probe) => this.hasProbe(call, probe));
  }

  /** The actor's own entry in the probe's vector clock. Null for an imported half. */
  tick(call: number, probe: Probe): number | null {
    if (!this.hasProbe(call, probe)) return null;
    const { startTick, endTick } = this.halves;
    return (probe <= 2 ? startTick : endTick)[this.rowOf(call, probe)] || null;
  }

  /** The HTTP or gRPC status code. */
  code(call: number): number | null {
    return this.#count(this.halves.code, call);
  }

  requestMessages(call: number): number | null {
    return this.#count(this.halves.requestMessages, call);
  }

  requestBytes(call: number): number | null {
    return this.#count(this.halves.requestBytes, call);
  }

  replyMessages(call: number): number | null {
    return this.#count(this.halves.replyMessages, call);
  }

  replyBytes(call: number): number | null {
    return this.#count(this.halves.replyBytes, call);
  }

  exclusiveCpuUs(call: number): number | null {
    return this.#metered(this.halves.cpuUs, StartFlag.Metered, call);
  }

  exclusiveHeapBytes(call: number): number | null {
    return this.#metered(this.halves.heapBytes, StartFlag.HeapMetered, call);
  }

  /** The callee's value wins. */
  attribute(call: number, key: string): AttributeValue | undefined {
    const { attributes, strings } = this.capture;
    const heads = this.halves.attributes;
    const number = strings.find(key);
    return (
      attributes.get(heads[this.inner(call)]!, number) ??
      attributes.get(heads[this.outer(call)]!, number)
    );
  }

  /** Those of one half, or by default of both. */
  attributes(call: number, half?: 'stub' | 'skeleton'): Record<string, AttributeValue> {
    const { attributes, strings } = this.capture;
    const list = (row: number): [string, AttributeValue][] =>
      row === NONE ? [] : attributes.list(this.halves.attributes[row]!, strings);
    return Object.fromEntries([
      ...(half === 'skeleton' ? [] : list(this.stubs[call]!)),
      ...(half === 'stub' ? [] : list(this.skeletons[call]!)),
    ]);
  }

  /** @internal The half that fires a probe, or NONE. */
  rowOf(call: number, probe: Probe): number {
    return probe === 1 || probe === 4 ? this.stubs[call]! : this.skeletons[call]!;
  }

  /** @internal The stub, or else the skeleton. */
  outer(call: number): number {
    return this.stubs[call] === NONE ? this.skeletons[call]! : this.stubs[call]!;
  }

  /** @internal The skeleton, or else the stub. */
  inner(call: number): number {
    return this.skeletons[call] === NONE ? this.stubs[call]! : this.skeletons[call]!;
  }

  #text(column: Int32Array, call: number): string | null {
    return this.capture.strings.get(column[this.inner(call)] || column[this.outer(call)]!);
  }

  #count(column: ArrayLike<number>, call: number): number | null {
    const stored = column[this.outer(call)] || column[this.inner(call)];
    return stored ? stored - 1 : null;
  }

  #metered(column: ArrayLike<number>, flag: number, call: number): number | null {
    const row = this.skeletons[call]!;
    return row !== NONE && this.halves.startFlags[row]! & flag ? column[row]! : null;
  }

  #actorOf(row: number): Actor | null {
    return row === NONE ? null : this.actors[this.halves.actor[row]!]!;
  }
}
