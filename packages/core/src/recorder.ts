import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { threadId } from 'node:worker_threads';
import { RecordWriter, type ActorInfo, type Declaration, type Id } from '@callweave/records';
import { OUTSIDE } from './context.js';
import { wallUs } from './cpu-clock.js';
import type { Account } from './meter.js';
import type { Settings } from './options.js';
import { randomWord } from './random.js';
import { hookMeter, meter, runtime, storage } from './runtime.js';
import { flushAtExit, forget, shutdown } from './shutdown.js';
import type { Sink } from './sink.js';
import { VectorClock } from './vector-clock.js';
import { warn } from './warning.js';

const BLOCK_BYTES = 64 * 1024;
/** Half of the promised second, which leaves the other half to a busy loop and to the disk. */
const FLUSH_MS = 500;
/** Ended calls are let go in batches this small, so that they die young and cheaply. */
const TOUCHED_BATCH = 128;

/** Something with CPU or a name that no record holds yet. */
export interface Unwritten {
  readonly ended: boolean;
  writeProgress(): void;
}

/** One actor's clock and records, and their way to the sink. It is used between `enter` and `leave`. */
export class Recorder {
  readonly id: Id = { hi: randomWord(), lo: randomWord() };
  readonly clock = new VectorClock(this.id);
  readonly writer = new RecordWriter(this.id);
  readonly settings: Settings;
  /** When `enter` was last called. */
  timeUs = 0.5;
  closed = false;

  readonly #sink: Sink;
  #touched: Unwritten[] = [];
  #touchedLimit = TOUCHED_BATCH;
  #lostRecords = 0;
  #reportedLost = 0;
  #warned = false;
  #timer: NodeJS.Timeout | undefined;
  /** When the oldest thing buffered is overdue. Infinite while nothing is buffered. */
  #dueUs = Infinity;

  constructor(settings: Settings, sink: Sink) {
    this.settings = settings;
    this.#sink = sink;
  }

  /** Stops charging the app. Returns whom `leave` must charge again. */
  enter(): Account | undefined {
    const outer = meter.owner;
    if (this.settings.cpu) {
      meter.switchTo(meter.tracing);
      this.timeUs = meter.sinceUs;
    } else {
      this.timeUs = wallUs();
    }
    return outer;
  }

  leave(outer: Account | undefined): void {
    try {
      if (this.writer.recordCount > 0) this.#keepUp();
    } catch (error) {
      this.fail(error);
    }
    meter.switchTo(outer);
  }

  /** Runs the tracer's own code. What it throws is counted as a lost record. */
  guard<T>(fn: () => T): T | undefined {
    const outer = this.enter();
    try {
      return fn();
    } catch (error) {
      this.fail(error);
      return undefined;
    } finally {
      this.leave(outer);
    }
  }

  /** The next tick, for a probe that is about to write. */
  tick(): number {
    if (this.#timer === undefined) this.#wake();
    return ++this.clock.tick;
  }

  /** A server that is never called must still leave its declarations. */
  declare(declaration: Declaration): void {
    if (this.#timer === undefined) this.#wake();
    this.writer.declaration(this.timeUs, declaration);
  }

  touch(call: Unwritten): void {
    if (this.closed) return;
    this.#touched.push(call);
    if (this.#dueUs === Infinity) this.#schedule(wallUs());
  }

  writeProgress(call: Unwritten): void {
    call.writeProgress();
    if (this.writer.byteLength >= BLOCK_BYTES) this.#seal();
  }

  fail(cause: unknown, records = 1): void {
    this.#lostRecords += records;
    if (this.#warned) return;
    this.#warned = true;
    const reason = cause instanceof Error ? cause.message : 'unknown cause';
    warn(`Records were lost: ${reason}. Further losses are counted, but not printed.`);
  }

  flush(): void {
    this.#guarded(() => this.#flushNow());
  }

  close(): void {
    this.flush();
    this.#guarded(() => this.#sink.close?.());
    this.closed = true;
    forget(this);
  }

  /** A process that never records has no hook, timer or signal listener of ours. */
  #wake(): void {
    this.#timer = storage.run(OUTSIDE, () => setTimeout(() => this.#onTimer(), FLUSH_MS).unref());
    if (this.settings.cpu && !runtime.hooked) hookMeter();
    storage.run(OUTSIDE, () => flushAtExit(this, this.settings.signals));
  }

  #schedule(nowUs: number): void {
    this.#dueUs = nowUs + FLUSH_MS * 1000;
    storage.run(OUTSIDE, () => this.#timer?.refresh());
  }

  #keepUp(): void {
    if (shutdown.pending > 0) return this.#flushNow();
    if (this.#dueUs === Infinity) this.#schedule(this.timeUs);
    // A loop that never yields starves the timer.
    else if (this.timeUs > this.#dueUs) return this.#send();
    if (this.#touched.length >= this.#touchedLimit) this.#writeTouched(false);
    if (this.writer.byteLength >= BLOCK_BYTES) this.#seal();
  }

  #onTimer(): void {
    this.#guarded(() => this.#send());
  }

  #guarded(fn: () => void): void {
    const outer = this.enter();
    try {
      fn();
    } catch (error) {
      this.fail(error);
    }
    meter.switchTo(outer);
  }

  #flushNow(): void {
    this.#send();
    this.#sink.drain?.();
  }

  #send(): void {
    this.#writeTouched(true);
    if (this.writer.recordCount > 0 || this.#lostRecords > this.#reportedLost) this.#seal();
    this.#dueUs = Infinity;
  }

  /** An open call will soon write its end record, which carries its CPU for less. */
  #writeTouched(openToo: boolean): void {
    const calls = this.#touched;
    this.#touched = [];
    for (const call of calls) {
      if (openToo || call.ended) this.writeProgress(call);
      else this.#touched.push(call);
    }
    this.#touchedLimit = 2 * this.#touched.length + TOUCHED_BATCH;
  }

  #seal(): void {
    const { service, host } = this.settings;
    const originUs = Math.round(performance.timeOrigin * 1000);
    const info: ActorInfo = { service, host, pid: process.pid, thread: threadId, originUs };
    const records = this.writer.recordCount;
    const block = this.writer.seal(info, this.#lostRecords, this.clock);
    this.#reportedLost = this.#lostRecords;
    const lost = (cause: unknown): void => this.fail(cause, records);
    if (this.closed) return;
    try {
      // The sink's callbacks must not be charged to whichever call filled the block.
      storage.run(OUTSIDE, () => this.#sink.write(block, { actor: this.clock.hex, service, lost }));
    } catch (error) {
      lost(error);
    }
  }
}
