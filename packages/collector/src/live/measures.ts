import {
  Kind,
  NO_SLOT,
  Outcome,
  StartFlag,
  halfIdHi,
  halfIdLo,
  hexToWord,
  idToHex,
  visitRecords,
  type Block,
  type RecordView,
  type RecordVisitor,
} from '@callweave/records/internal';
import type { AcceptedSpan } from '../context.js';
import { FunctionTally, type Side } from './function-tally.js';
import { clipInfo, clipName } from './names.js';

/** Each function costs some kilobytes here, and two dozen series in Prometheus. */
const MAX_FUNCTIONS = 4000;
const MAX_OPEN = 200_000;
/** How many ended calls are remembered, for the CPU that they use after their reply. */
const ENDED_SLOTS = 1 << 16;
const OTHER = '(other)';
const UNKNOWN = '(unknown)';

/** A half that has begun and not ended. */
export interface OpenHalf {
  tally: FunctionTally;
  name: string;
  transport: string;
  flags: number;
  /** On its actor's clock. */
  startUs: number;
  linkHi: number;
  linkLo: number;
  w0: number;
  w1: number;
  w2: number;
  w3: number;
}

export interface OpenActor extends Pick<Block, 'actor' | 'info'> {
  /** By the tick of their first probe. */
  halves: Map<number, OpenHalf>;
}

/**
 * Sums every call by function, straight from the records. It joins no halves and builds no graph,
 * which is what lets it run on all that comes in.
 */
export class Measures {
  readonly tallies: FunctionTally[] = [];
  readonly open = new Map<string, OpenActor>();
  openCount = 0;
  /** Open halves that were given up for room. If they do end, they count under `(unknown)`. */
  untracked = 0;
  /** By the low bits of a half's id, which `endedIds` then confirms. */
  readonly ended = new Array<FunctionTally | undefined>(ENDED_SLOTS).fill(undefined);
  readonly endedIds = new Int32Array(ENDED_SLOTS);
  readonly #bySide = {
    callee: new Map<string, Map<string, FunctionTally>>(),
    caller: new Map<string, Map<string, FunctionTally>>(),
  };

  /** Leaves out a name that calls have had only until they knew better, such as a bare `GET`. */
  get used(): FunctionTally[] {
    return this.tallies.filter(({ total, metered }) => total.calls > 0 || metered);
  }

  addBlock(block: Block): void {
    const { actor } = block;
    const info = clipInfo(block.info);
    block = { ...block, info, strings: block.strings.map(clipName) };
    const id = idToHex(actor.hi, actor.lo);
    const halves = this.open.get(id)?.halves ?? new Map<number, OpenHalf>();
    visitRecords(block, new Measuring(this, block, halves));
    if (halves.size > 0) this.open.set(id, { actor, info, halves });
    else this.open.delete(id);
    while (this.openCount > MAX_OPEN) this.#makeRoom();
  }

  addSpan({ actor, half }: AcceptedSpan): void {
    const { startNs, endNs, role, name = UNKNOWN, cpuUs } = half;
    if (endNs === undefined) return;
    const side = role === 'stub' ? 'caller' : 'callee';
    const tally = this.tallyOf(clipName(actor.service), clipName(name), side);
    const hex = half.chain.toLowerCase().padStart(32, '0');
    const words = [0, 8, 16, 24].map((at) => hexToWord(hex, at));
    const durationUs = startNs === undefined ? -1 : Number((endNs - startNs) / 1000n);
    tally.addCall(half.status === 'error', durationUs, words, 0);
    if (cpuUs !== undefined) tally.addCpu(cpuUs);
  }

  forget(actor: string): void {
    this.openCount -= this.open.get(actor)?.halves.size ?? 0;
    this.open.delete(actor);
  }

  tallyOf(service: string, name: string, side: Side): FunctionTally {
    const services = this.#bySide[side];
    const known = services.get(service)?.get(name);
    if (known) return known;
    if (this.tallies.length >= MAX_FUNCTIONS && !(name === OTHER && service === OTHER)) {
      return this.tallyOf(OTHER, OTHER, side);
    }
    const tally = new FunctionTally({ service, name, side });
    services.set(
      service,
      (services.get(service) ?? new Map<string, FunctionTally>()).set(name, tally),
    );
    this.tallies.push(tally);
    return tally;
  }

  /** A half whose end was lost is open for ever, so the oldest of the fullest actor go. */
  #makeRoom(): void {
    const { halves } = [...this.open.values()].reduce((a, b) =>
      a.halves.size >= b.halves.size ? a : b,
    );
    const keep = halves.size >> 1;
    for (const tick of halves.keys()) {
      if (halves.size <= keep) break;
      halves.delete(tick);
      this.openCount--;
      this.untracked++;
    }
  }
}

class Measuring implements RecordVisitor {
  readonly skipsClocks = true;
  readonly #measures: Measures;
  readonly #block: Block;
  readonly #halves: Map<number, OpenHalf>;
  /** Two for each of the block's strings: as a callee's name, and as a caller's. */
  readonly #tallies: (FunctionTally | undefined)[];

  constructor(measures: Measures, block: Block, halves: Map<number, OpenHalf>) {
    this.#measures = measures;
    this.#block = block;
    this.#halves = halves;
    this.#tallies = new Array<undefined>(2 * block.strings.length).fill(undefined);
  }

  start(record: RecordView): void {
    const { strings, chains } = this.#block;
    const at = 4 * record.chain;
    const { size } = this.#halves;
    this.#halves.set(record.halfTick, {
      tally: this.#named(record.name, record.kind === Kind.StubStart),
      name: strings[record.name]!,
      transport: strings[record.transport]!,
      flags: record.flags,
      startUs: record.timeUs,
      linkHi: record.linkHi,
      linkLo: record.linkLo,
      w0: chains[at]!,
      w1: chains[at + 1]!,
      w2: chains[at + 2]!,
      w3: chains[at + 3]!,
    });
    this.#measures.openCount += this.#halves.size - size;
  }

  end(record: RecordView): void {
    const { actor, chains } = this.#block;
    const { halfTick } = record;
    const isStub = record.kind === Kind.StubEnd;
    const half = this.#halves.get(halfTick);
    if (half) {
      this.#halves.delete(halfTick);
      this.#measures.openCount--;
    }
    const tally =
      record.name === NO_SLOT
        ? (half?.tally ?? this.#unknown(isStub))
        : this.#named(record.name, isStub);
    const timed = half !== undefined && (half.flags & StartFlag.Untimed) === 0;
    const durationUs = timed ? record.timeUs - half.startUs : -1;
    tally.addCall(record.outcome === Outcome.Error, durationUs, chains, record.chain);
    if (isStub) return;
    if (record.cpuUs > 0 || (half && half.flags & StartFlag.Metered)) tally.addCpu(record.cpuUs);
    const slot = halfIdLo(actor, halfTick) & (ENDED_SLOTS - 1);
    this.#measures.ended[slot] = tally;
    this.#measures.endedIds[slot] = halfIdHi(actor, halfTick);
  }

  progress({ halfTick, name, cpuUs }: RecordView): void {
    const half = this.#halves.get(halfTick);
    if (half && name !== NO_SLOT) {
      half.name = this.#block.strings[name]!;
      half.tally = this.#named(name, false);
    }
    if (cpuUs > 0) (half?.tally ?? this.#ended(halfTick)).addCpu(cpuUs);
  }

  #ended(tick: number): FunctionTally {
    const { actor } = this.#block;
    const { ended, endedIds } = this.#measures;
    const slot = halfIdLo(actor, tick) & (ENDED_SLOTS - 1);
    return (endedIds[slot] === halfIdHi(actor, tick) && ended[slot]) || this.#unknown(false);
  }

  #named(slot: number, isStub: boolean): FunctionTally {
    const { info, strings } = this.#block;
    return (this.#tallies[2 * slot + Number(isStub)] ??= this.#measures.tallyOf(
      info.service,
      strings[slot]!,
      isStub ? 'caller' : 'callee',
    ));
  }

  #unknown(isStub: boolean): FunctionTally {
    return this.#measures.tallyOf(this.#block.info.service, UNKNOWN, isStub ? 'caller' : 'callee');
  }
}
