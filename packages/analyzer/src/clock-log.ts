import {
  ByteReader,
  ByteWriter,
  ReceiptFlag,
  type Block,
  type Id,
  type RecordView,
} from '@callweave/records/internal';
import { KeyIndex } from './key-index.js';

/** What happened to an actor's vector clock at one of its ticks. */
export const Step = {
  /** It learned of another actor's tick. */
  Learned: 0,
  /** The same, from a message that may have left out some of what its sender knew. */
  LearnedPart: 1,
  /** The record of this tick is lost, so it may have learned anything. */
  Lost: 2,
  /** The steps so far hold the whole of the tracer's own clock, which was complete. */
  Restored: 3,
  /** No clock arrived, but the call graph shows a message. */
  Implied: 4,
} as const;

export type StepVisitor = (kind: number, tick: number, source: number, sourceTick: number) => void;

interface BlockClock {
  baseTick: number;
  basePartial: boolean;
  /** How many of the steps are the block's base clock. */
  baseSteps: number;
  /** Of its last probe. */
  lastTick: number;
  steps: Buffer;
}

/**
 * What the records say of vector clocks. Most reports never ask, so it is kept packed, at about
 * seven bytes a step. Actors have numbers of their own here, since some have left no records.
 */
export class ClockLog {
  readonly ids = new KeyIndex(3);
  /** For each of the capture's actors that we traced, its number here. */
  readonly numbers: number[] = [];

  readonly #blocks: BlockClock[][] = [];
  readonly #out = new ByteWriter(4096);
  /** From the open block's slots to our numbers. */
  #sources = new Int32Array(0);
  #stepTick = 0;
  #probeTick = 0;
  #baseSteps = 0;

  open({ actors, baseTick }: Block): void {
    this.#out.length = this.#baseSteps = 0;
    this.#stepTick = this.#probeTick = baseTick;
    this.#sources = Int32Array.from(actors, (id) => this.#number(id));
    for (const [slot, { tick }] of actors.entries()) {
      if (tick === 0) continue;
      this.#write(Step.Learned, baseTick, this.#sources[slot]!, tick);
      this.#baseSteps++;
    }
  }

  /** For each record that has a tick of its own: a probe, or a named event. */
  probe(record: RecordView): void {
    const { tick, received } = record;
    if (tick > this.#probeTick + 1) this.#write(Step.Lost, this.#probeTick + 1, 0, 0);
    this.#probeTick = tick;
    for (let i = 0; i < received; i++) {
      const inPart = i === 0 && record.receiptFlags & ReceiptFlag.ArrivedPartial;
      const source = this.#sources[record.receivedActors[i]!]!;
      this.#write(inPart ? Step.LearnedPart : Step.Learned, tick, source, record.receivedTicks[i]!);
    }
  }

  close({ actor: id, baseTick, basePartial }: Block, actor: number): void {
    const number = (this.numbers[actor] = this.#number(id));
    const steps = Buffer.from(this.#out.bytes.subarray(0, this.#out.length));
    const block = { baseTick, basePartial, baseSteps: this.#baseSteps, steps };
    (this.#blocks[number] ??= []).push({ ...block, lastTick: this.#probeTick });
  }

  /** In order of ticks. The last step is the loss of all that may have come after the records. */
  replay(number: number, visit: StepVisitor): void {
    const blocks = this.#blocks[number] ?? [];
    blocks.sort((a, b) => a.baseTick - b.baseTick || a.lastTick - b.lastTick);
    let knownTo = 0;
    // A base clock only repeats the steps before it, unless some of those are lost.
    let needsBase = false;
    for (const { baseTick, basePartial, baseSteps, lastTick, steps } of blocks) {
      if (baseTick > knownTo) {
        visit(Step.Lost, knownTo + 1, 0, 0);
        needsBase = true;
      }
      const input = new ByteReader(steps);
      for (let i = 0; i < baseSteps; i++) {
        const [head, , sourceTick] = [input.varint(), input.varint(), input.varint()];
        if (needsBase) visit(Step.Learned, baseTick, head >>> 2, sourceTick);
      }
      if (needsBase && !basePartial) visit(Step.Restored, baseTick, 0, 0);
      needsBase = false;
      for (let tick = baseTick; input.at < input.end;) {
        const head = input.varint();
        tick += input.varint();
        visit(head & 3, tick, head >>> 2, input.varint());
        if ((head & 3) === Step.Lost) needsBase = true;
      }
      knownTo = Math.max(knownTo, lastTick);
    }
    visit(Step.Lost, knownTo + 1, 0, 0);
  }

  #number({ hi, lo }: Id): number {
    return this.ids.add(hi, lo, 0);
  }

  #write(kind: number, tick: number, source: number, sourceTick: number): void {
    const out = this.#out;
    out.reserve(24);
    out.varint(4 * source + kind);
    out.varint(tick - this.#stepTick);
    out.varint(sourceTick);
    this.#stepTick = tick;
  }
}
