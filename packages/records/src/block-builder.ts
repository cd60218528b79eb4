import { finishBlock, startBlock } from './block-encoder.js';
import { ByteWriter } from './byte-writer.js';
import type { Id } from './ids.js';
import type { ActorInfo, ChainId, ClockState } from './types.js';

/** Enough for the fixed-size fields of any record. */
const RECORD_ROOM = 192;

/** Gathers records and the tables that they refer to, and seals them into blocks. */
export class BlockBuilder {
  readonly actor: Id;
  /** The records that the open block holds. */
  recordCount = 0;
  /** The actor's tick as of the last record. */
  tick = 0;

  readonly #records = new ByteWriter(4096);
  readonly #strings = new ByteWriter(256);
  readonly #chains = new ByteWriter(1024);
  readonly #actors = new ByteWriter(256);
  readonly #stringSlots = new Map<string, number>();
  readonly #actorSlots = new Map<Id, number>();
  #sequence = 0;
  /** Names the open block in `ChainId.block`. Random, as builders in one thread share chains. */
  #stamp = 1 + Math.floor(Math.random() * 2 ** 29);
  #base = { baseTick: 0, baseTimeUs: 0, basePartial: false };
  #timeUs = 0;
  #chainSlot = 0;
  /** The end of the last whole record, so that one that threw half-way leaves nothing behind. */
  #committed = 0;
  #pendingTick = 0;
  #pendingTimeUs = 0;
  #pendingChainSlot = 0;

  constructor(actor: Id) {
    this.actor = actor;
  }

  get byteLength(): number {
    return this.#committed + this.#strings.length + this.#chains.length + this.#actors.length;
  }

  /** Writes the prefix that records of all kinds share, and returns where the fields go. */
  begin(kind: number, tick: number, timeUs: number, chain: ChainId | undefined): ByteWriter {
    const out = this.#records;
    const slot = chain === undefined ? this.#chainSlot : this.#chain(chain);
    const step = slot - this.#chainSlot;
    this.#pendingTick = tick;
    this.#pendingTimeUs = Math.max(Math.floor(timeUs), this.#timeUs);
    this.#pendingChainSlot = slot;
    out.length = this.#committed;
    out.reserve(RECORD_ROOM);
    out.byte(kind);
    out.byte(0);
    out.varint(tick - this.tick);
    out.varint(this.#pendingTimeUs - this.#timeUs);
    out.varint((step << 1) ^ (step >> 31));
    return out;
  }

  commit(): void {
    this.#records.patchLength(this.#committed + 1);
    this.#committed = this.#records.length;
    this.tick = this.#pendingTick;
    this.#timeUs = this.#pendingTimeUs;
    this.#chainSlot = this.#pendingChainSlot;
    this.recordCount++;
  }

  stringSlot(text: string): number {
    let slot = this.#stringSlots.get(text);
    if (slot === undefined) {
      this.#strings.string(text);
      this.#stringSlots.set(text, (slot = this.#stringSlots.size));
    }
    return slot;
  }

  actorSlot(actor: Id, baseTick = 0): number {
    let slot = this.#actorSlots.get(actor);
    if (slot === undefined) {
      this.#actors.reserve(16);
      this.#actors.word(actor.hi);
      this.#actors.word(actor.lo);
      this.#actors.varint(baseTick);
      this.#actorSlots.set(actor, (slot = this.#actorSlots.size));
    }
    return slot;
  }

  #chain(chain: ChainId): number {
    if (chain.block !== this.#stamp) {
      const out = this.#chains;
      chain.block = this.#stamp;
      chain.slot = out.length >> 4;
      out.reserve(16);
      out.word(chain.w0);
      out.word(chain.w1);
      out.word(chain.w2);
      out.word(chain.w3);
    }
    return chain.slot;
  }

  /**
   * Closes the open block, and opens the next with `clock` as its base.
   * `lostRecords` counts all that the actor has lost since it started.
   */
  seal(info: ActorInfo, lostRecords: number, clock: ClockState): Buffer {
    this.#records.length = this.#committed;
    const head = {
      actor: this.actor,
      info,
      sequence: this.#sequence++,
      lostRecords,
      ...this.#base,
    };
    const out = startBlock(head, this.byteLength);
    for (const [count, table] of [
      [this.#stringSlots.size, this.#strings],
      [this.#chains.length >> 4, this.#chains],
      [this.#actorSlots.size, this.#actors],
      [this.recordCount, this.#records],
    ] as const) {
      out.varint(count);
      out.append(table);
      table.length = 0;
    }
    this.#open(clock);
    return finishBlock(out);
  }

  #open(clock: ClockState): void {
    this.#stringSlots.clear();
    this.#actorSlots.clear();
    this.#stamp++;
    this.recordCount = this.#committed = this.#chainSlot = 0;
    this.tick = clock.tick;
    this.#base = { baseTick: clock.tick, baseTimeUs: this.#timeUs, basePartial: clock.partial };
    for (const entry of clock.others) this.actorSlot(entry, entry.tick);
  }
}
