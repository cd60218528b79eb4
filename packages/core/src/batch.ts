import type { Batch, Ending } from './api.js';
import type { Unwritten } from './backlog.js';
import { Frame } from './context.js';
import type { Account } from './meter.js';
import type { Recorder } from './recorder.js';
import type { SkeletonHalf } from './skeleton.js';

/** Collects its slices, and shares them out only when they are to be written: a batch may be huge. */
export class BatchFrame extends Frame implements Batch, Account, Unwritten {
  cpuUs = 0;
  heapBytes = 0;
  touched = false;
  ended = false;
  readonly #recorder: Recorder;
  readonly #members: readonly SkeletonHalf[];

  constructor(recorder: Recorder, members: readonly SkeletonHalf[]) {
    super(members.find((member) => member.tick !== 0) ?? members[0]);
    this.#recorder = recorder;
    this.#members = members;
    if (this.account !== undefined) this.account = this;
  }

  end(ending: Ending): void {
    this.ended = true;
    this.#recorder.guard(() => this.#shareOut());
    for (const member of this.#members) member.end(ending);
  }

  touch(): void {
    this.touched = true;
    this.#recorder.touch(this);
  }

  writeProgress(): void {
    this.touched = false;
    this.#shareOut();
    for (const member of this.#members) {
      if (member.tick !== 0) this.#recorder.writeProgress(member);
    }
  }

  /** The share of a member that is not sampled is dropped, so that the others' stay true. */
  #shareOut(): void {
    const shareUs = this.cpuUs / this.#members.length;
    const shareBytes = this.heapBytes / this.#members.length;
    this.cpuUs = this.heapBytes = 0;
    for (const member of this.#members) {
      member.cpuUs += shareUs;
      member.heapBytes += shareBytes;
    }
  }
}
