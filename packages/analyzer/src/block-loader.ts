import {
  Kind,
  NO_SLOT,
  StartFlag,
  halfIdHi,
  halfIdLo,
  idToHex,
  visitRecords,
  type Block,
  type Books,
  type Declaration,
  type EventContent,
  type RecordView,
  type RecordVisitor,
  type RuntimeEvent,
  type Schema,
  type Snapshot,
} from '@callweave/records/internal';
import { ActorLog } from './actor-log.js';
import type { Capture } from './capture.js';
import type { ClockLog } from './clock-log.js';
import { NONE } from './columns.js';
import { MAX_NARROW, State, type Halves } from './halves.js';

interface ActorProgress {
  index: number;
  /** For a block that came in parts, which of them have been read. */
  sequences: Map<number, Set<number> | undefined>;
  lastSequence: number;
}

/** Pours blocks into a capture, in any order. A block that comes twice counts once. */
export class BlockLoader {
  readonly #capture: Capture;
  readonly #actors = new Map<string, ActorProgress>();
  /** For open calls, when their name was recorded, since each later one is better. */
  readonly #renamedAtUs = new Map<number, number>();

  constructor(capture: Capture) {
    this.#capture = capture;
  }

  /** Throws a `FormatError` at a bad record. Those before it are kept. */
  add(block: Block): void {
    const actor = this.#noteBlock(block);
    if (actor === undefined) return;
    const { clocks } = this.#capture;
    clocks?.open(block);
    try {
      visitRecords(block, new BlockVisitor(this.#capture, block, actor, this.#renamedAtUs));
    } finally {
      clocks?.close(block, actor);
    }
  }

  /** Undefined for a block that has been read before. */
  #noteBlock({ actor: { hi, lo }, info, sequence, lostRecords }: Block): number | undefined {
    const { actors } = this.#capture;
    const id = idToHex(hi, lo);
    let progress = this.#actors.get(id);
    if (progress === undefined) {
      progress = { index: actors.length, sequences: new Map(), lastSequence: -1 };
      this.#actors.set(id, progress);
    }
    const parts = progress.sequences.get(sequence);
    const isNewPart = info.part && parts && !parts.has(info.part[0]);
    if (progress.sequences.has(sequence) && !isNewPart) return undefined;
    progress.sequences.set(sequence, info.part && (parts ?? new Set<number>()).add(info.part[0]));
    if (sequence > progress.lastSequence) {
      const { service, host, pid, thread, originUs } = info;
      actors[progress.index] = {
        id,
        service,
        host,
        pid,
        thread,
        originUs,
        imported: false,
        lostRecords,
        missingBlocks: 0,
      };
      this.#capture.originUs = Math.min(this.#capture.originUs, Math.floor(originUs));
      progress.lastSequence = sequence;
    }
    actors[progress.index]!.missingBlocks = progress.lastSequence + 1 - progress.sequences.size;
    return progress.index;
  }
}

class BlockVisitor implements RecordVisitor {
  readonly skipsClocks: boolean;
  readonly #capture: Capture;
  readonly #halves: Halves;
  readonly #clocks: ClockLog | undefined;
  readonly #block: Block;
  readonly #actor: number;
  readonly #renamedAtUs: Map<number, number>;
  /** From the block's slots to the capture's numbers. */
  readonly #strings: Int32Array;
  readonly #chains: Int32Array;

  constructor(capture: Capture, block: Block, actor: number, renamedAtUs: Map<number, number>) {
    this.#capture = capture;
    this.#halves = capture.halves;
    this.#clocks = capture.clocks;
    this.#block = block;
    this.#actor = actor;
    this.#renamedAtUs = renamedAtUs;
    this.#strings = new Int32Array(block.strings.map((text) => capture.strings.add(text)));
    this.#chains = capture.chains.addAll(block.chains);
    this.skipsClocks = capture.clocks === undefined;
  }

  start(record: RecordView): void {
    const row = this.#row(record);
    const halves = this.#halves;
    this.#clocks?.probe(record);
    halves.state[row]! |= record.kind === Kind.StubStart ? State.Probe1 : State.Probe2;
    halves.startFlags[row]! |= record.flags;
    halves.startUs[row] = record.timeUs;
    halves.transport[row] = this.#strings[record.transport]!;
    halves.linkHi[row] = record.linkHi;
    halves.linkLo[row] = record.linkLo;
    if (!(halves.state[row]! & State.Renamed)) halves.name[row] = this.#strings[record.name]!;
    if (record.peer !== NO_SLOT) halves.peer[row] = this.#strings[record.peer]!;
    if (record.instance !== NO_SLOT) halves.instance[row] = this.#strings[record.instance]!;
    if (record.viaHi !== 0 || record.viaLo !== 0) {
      halves.viaHi[row] = record.viaHi;
      halves.viaLo[row] = record.viaLo;
    }
  }

  end(record: RecordView): void {
    const row = this.#row(record);
    const halves = this.#halves;
    this.#clocks?.probe(record);
    if (record.cpuUs > 0 || record.heapBytes > 0) this.#addCosts(row, record);
    if (record.name !== NO_SLOT) this.#rename(row, record, State.NamedAtEnd);
    halves.state[row]! |= record.kind === Kind.StubEnd ? State.Probe4 : State.Probe3;
    halves.endFlags[row] = record.flags;
    halves.outcome[row] = record.outcome;
    halves.endTick[row] = record.tick;
    halves.endUs[row] = record.timeUs;
    halves.code[row] = record.code + 1;
    if (record.requestMessages >= 0) halves.requestMessages[row] = record.requestMessages + 1;
    if (record.replyMessages >= 0) halves.replyMessages[row] = record.replyMessages + 1;
    if (record.requestBytes >= MAX_NARROW || record.replyBytes >= MAX_NARROW) halves.widen();
    if (record.requestBytes >= 0) halves.requestBytes[row] = record.requestBytes + 1;
    if (record.replyBytes >= 0) halves.replyBytes[row] = record.replyBytes + 1;
  }

  progress(record: RecordView): void {
    const row = this.#row(record);
    this.#addCosts(row, record);
    if (record.name === NO_SLOT || this.#halves.state[row]! & State.NamedAtEnd) return;
    if (record.timeUs < (this.#renamedAtUs.get(row) ?? 0)) return;
    this.#renamedAtUs.set(row, record.timeUs);
    this.#rename(row, record, 0);
  }

  attribute(record: RecordView): void {
    const row = this.#row(record);
    const { halves, attributes } = this.#capture;
    const key = this.#strings[record.key]!;
    halves.attributes[row] = attributes.add(
      halves.attributes[row]!,
      key,
      record.value,
      record.timeUs,
    );
  }

  books(books: Books, timeUs: number): void {
    this.#log().noteBooks(books, timeUs);
  }

  runtimeEvent(event: RuntimeEvent): void {
    this.#log().events.push(event);
  }

  declaration(declaration: Declaration): void {
    this.#log().declarations.push(declaration);
  }

  event(record: RecordView, content: EventContent): void {
    const { tick, timeUs, linkHi: halfHi, linkLo: halfLo } = record;
    const chain = halfHi === 0 && halfLo === 0 ? NONE : this.#chains[record.chain]!;
    this.#clocks?.probe(record);
    this.#log().namedEvents.push({ content, tick, timeUs, chain, halfHi, halfLo });
  }

  snapshot(name: string, snapshot: Snapshot, timeUs: number): void {
    const { snapshots } = this.#log();
    const logged = { snapshot, timeUs, sequence: this.#block.sequence };
    if (!snapshots.get(name)?.push(logged)) snapshots.set(name, [logged]);
  }

  schema(name: string, schema: Schema): void {
    this.#log().schemas.set(name, schema);
  }

  #log(): ActorLog {
    return (this.#capture.logs[this.#actor] ??= new ActorLog());
  }

  #addCosts(row: number, { cpuUs, heapBytes }: RecordView): void {
    const halves = this.#halves;
    // Its start record, which has the same flags, may be lost.
    if (cpuUs > 0) {
      if (halves.cpuUs[row]! + cpuUs > MAX_NARROW) halves.widen();
      halves.cpuUs[row]! += cpuUs;
      halves.startFlags[row]! |= StartFlag.Metered;
    }
    if (heapBytes > 0) {
      if (halves.heapBytes[row]! + heapBytes > MAX_NARROW) halves.widen();
      halves.heapBytes[row]! += heapBytes;
      halves.startFlags[row]! |= StartFlag.HeapMetered;
    }
  }

  #rename(row: number, { name }: RecordView, state: number): void {
    const halves = this.#halves;
    halves.name[row] = this.#strings[name]!;
    halves.state[row]! |= State.Renamed | state;
  }

  #row({ chain, tick, halfTick }: RecordView): number {
    const { actor } = this.#block;
    const halves = this.#halves;
    const row = halves.mintedRow(
      this.#chains[chain]!,
      halfIdHi(actor, halfTick),
      halfIdLo(actor, halfTick),
    );
    if (tick > MAX_NARROW) halves.widen();
    const state = halves.state[row]!;
    // The records know more than an export of them does.
    if (state & State.Imported) halves.clear(row);
    else if (state !== 0) return row;
    halves.actor[row] = this.#actor;
    halves.startTick[row] = halfTick;
    return row;
  }
}
