import { wallUs } from '../cpu-clock.js';
import type { Recorder } from '../recorder.js';
import { ringBytes } from './settings.js';

/** Blocks pass for this long after a trigger, so that the calls around it get to show their ends. */
const AFTERMATH_US = 1e6;
/** What holding a block costs beyond its bytes. An idle actor's blocks are tiny. */
const BLOCK_OVERHEAD_BYTES = 512;

export interface SealedBlock {
  bytes: number;
  records: number;
  /** Hands it to the sink. */
  deliver(): void;
}

/** A ring of blocks in front of the sink. Each block decodes alone, so the oldest can simply go. */
export class FlightRecorder {
  /** A dump ends with a new block, however late that is sealed, which has the true count of losses. */
  owed = false;
  readonly #recorder: Recorder;
  readonly #maxBytes: number;
  readonly #ring: SealedBlock[] = [];
  #bytes = 0;
  #overwrote = false;
  #passUntilUs = -Infinity;

  constructor(recorder: Recorder, size: true | string) {
    this.#recorder = recorder;
    this.#maxBytes = ringBytes(size);
  }

  /** The records that a reader of earlier dumps must be told of, in case no other dump follows. */
  get withheld(): number {
    if (this.#passUntilUs === -Infinity) return 0;
    return this.#ring.reduce((sum, { records }) => sum + records, 0);
  }

  offer(block: SealedBlock): void {
    if (this.owed || wallUs() < this.#passUntilUs) {
      this.owed = false;
      return block.deliver();
    }
    this.#ring.push(block);
    this.#bytes += block.bytes + BLOCK_OVERHEAD_BYTES;
    while (this.#bytes > this.#maxBytes && this.#ring.length > 1) {
      const oldest = this.#ring.shift()!;
      this.#bytes -= oldest.bytes + BLOCK_OVERHEAD_BYTES;
      this.#recorder.countLost(oldest.records);
      this.#overwrote = true;
    }
  }

  trigger(): void {
    const nowUs = wallUs();
    const passing = nowUs < this.#passUntilUs;
    this.owed = true;
    this.#passUntilUs = nowUs + AFTERMATH_US;
    if (passing) return;
    for (const block of this.#ring.splice(0)) block.deliver();
    this.#bytes = 0;
    if (this.#overwrote) this.#recorder.instruments.repeatAll();
    else this.#recorder.touch(this.#recorder.instruments);
    this.#overwrote = false;
  }
}
