import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { threadId } from 'node:worker_threads';
import {
  RecordWriter,
  StartFlag,
  UNKNOWN,
  type ActorInfo,
  type Declaration,
  type Id,
} from '@callweave/records/internal';
import { Backlog, type Unwritten } from './backlog.js';
import type { TracerBridge } from './bridge.js';
import { createBoundary, type Boundary } from './boundary.js';
import { OUTSIDE } from './context.js';
import { processCpuUs, wallUs } from './cpu-clock.js';
import { clip } from './half.js';
import { HeapCounter } from './heap-counter.js';
import { FlightRecorder } from './instruments/flight-recorder.js';
import { TriggeringWriter } from './instruments/flight-triggers.js';
import { Payloads } from './instruments/payloads.js';
import { Registry } from './instruments/registry.js';
import type { Account } from './meter.js';
import type { Settings } from './options.js';
import { randomWord } from './random.js';
import { meter, runtime, storage } from './runtime.js';
import { RuntimeWatch } from './runtime-watch.js';
import { flushAtExit, forget, shutdown } from './shutdown.js';
import type { Sink } from './sink.js';
import { hookMeter } from './slice-hooks.js';
import type { Steering } from './steering.js';
import { VectorClock } from './vector-clock.js';
import { warn } from './warning.js';

const BLOCK_BYTES = 64 * 1024;
/** Half of the promised second, which leaves the other half to a busy loop and to the disk. */
const FLUSH_MS = 500;

/** One actor's clock and records, and their way to the sink. It is used between `enter` and `leave`. */
export class Recorder {
  readonly id: Id = { hi: randomWord(), lo: randomWord() };
  readonly clock = new VectorClock(this.id);
  readonly writer: RecordWriter;
  readonly settings: Settings;
  readonly instruments: Registry;
  readonly payloads: Payloads;
  readonly flight: FlightRecorder | undefined;
  /** The `StartFlag` bits that say what is measured for each call. */
  readonly meteredFlags: number;
  /** When `enter` was last called. */
  timeUs = 0.5;
  closed = false;
  boundary: Boundary | undefined;
  /** Undefined unless a collector has switched something. */
  steering: Steering | undefined = undefined;
  /** Undefined until a bridge asks for it. */
  bridge: TracerBridge | undefined = undefined;

  readonly #sink: Sink;
  readonly #backlog = new Backlog((call) => this.writeProgress(call));
  #lostRecords = 0;
  #reportedLost = 0;
  #warned = false;
  #timer: NodeJS.Timeout | undefined;
  #watch: RuntimeWatch | undefined;
  /** When the oldest thing buffered is overdue. Infinite while nothing is buffered. */
  #dueUs = Infinity;

  constructor(settings: Settings, sink: Sink) {
    this.settings = settings;
    this.boundary = createBoundary(settings);
    this.#sink = sink;
    const heapFlag = settings.heap ? StartFlag.HeapMetered : 0;
    this.meteredFlags = settings.cpu ? StartFlag.Metered | heapFlag : 0;
    this.instruments = new Registry(this);
    this.payloads = new Payloads(this);
    const size = settings.enabled && settings.flight;
    this.flight = size ? new FlightRecorder(this, size) : undefined;
    this.writer = this.flight ? new TriggeringWriter(this, this.flight) : new RecordWriter(this.id);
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

  /** The share to record of the chains that such a call begins. */
  sampleRate(transport: string, name: string, url?: string): number {
    const { sample } = this.settings;
    return this.steering?.sampleRate(sample, transport, clip(name), url) ?? sample;
  }

  /** The next tick, for a probe that is about to write. */
  tick(): number {
    if (++this.clock.tick === 1) storage.run(OUTSIDE, () => this.#startMeasuring());
    return this.clock.tick;
  }

  /** A server that is never called must still leave its declarations. */
  declare(declaration: Declaration): void {
    this.startFlushing();
    this.writer.declaration(this.timeUs, declaration);
  }

  /** For records that come with no tick. */
  startFlushing(): void {
    storage.run(OUTSIDE, () => this.#startFlushing());
  }

  touch(call: Unwritten): void {
    if (this.closed) return;
    this.#backlog.add(call);
    if (this.#dueUs === Infinity) this.#schedule(wallUs());
  }

  writeProgress(call: Unwritten): void {
    call.writeProgress();
    if (this.writer.byteLength >= BLOCK_BYTES) this.#seal();
  }

  /** For a loss that the user asked for, or has been told of. */
  countLost(records: number): void {
    this.#lostRecords += records;
    // A write can fail after the last call, when nothing else would send the count.
    if (records > 0 && this.#dueUs === Infinity) this.#schedule(wallUs());
  }

  fail(cause: unknown, records = 1): void {
    this.countLost(records);
    if (this.#warned) return;
    this.#warned = true;
    const text = cause instanceof Error ? cause.message : cause;
    const reason = typeof text === 'string' ? text : 'unknown cause';
    warn(`Records were lost: ${reason}. Further losses are counted, but not printed.`);
  }

  flush(): void {
    this.#guarded(() => {
      this.instruments.writeProgress();
      // The books move on even when no call does, and this may be the last block.
      this.#send(this.#keepsBooks);
      const withheld = this.flight?.withheld ?? 0;
      if (withheld > 0) this.#seal(withheld);
      this.#drain(withheld);
    });
  }

  close(): void {
    this.flush();
    this.#guarded(() => this.#sink.close?.());
    this.closed = true;
    this.instruments.refresh();
    if (this.writer instanceof TriggeringWriter) this.writer.stop();
    this.#watch?.stop();
    forget(this);
  }

  /** A process that never records has no hook, timer or signal listener of ours. */
  #startFlushing(): void {
    this.#timer ??= setTimeout(() => this.#guarded(() => this.#send()), FLUSH_MS).unref();
    flushAtExit(this, this.settings.signals);
  }

  #startMeasuring(): void {
    this.#startFlushing();
    if (this.settings.cpu && !runtime.hooked) hookMeter();
    if (this.meteredFlags & StartFlag.HeapMetered) meter.heap ??= new HeapCounter();
    if (!this.settings.runtime) return;
    this.#watch = new RuntimeWatch((event) => {
      this.guard(() => this.writer.runtimeEvent(this.timeUs, event));
    });
  }

  get #keepsBooks(): boolean {
    return this.settings.cpu && this.clock.tick > 0;
  }

  #writeBooks(): void {
    const { clock, tracing } = meter;
    this.writer.books(this.timeUs, {
      tracingUs: Math.round(tracing.cpuUs),
      threadUs: clock.perThread ? Math.round(clock.readUs()) : UNKNOWN,
      processUs: processCpuUs(),
    });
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
    this.#backlog.trim();
    if (this.writer.byteLength >= BLOCK_BYTES) this.#seal();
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
    this.#drain();
  }

  /** What the last blocks lost goes in one more, which is small enough to fit where they did not. */
  #drain(withheld = 0): void {
    this.#sink.drain?.();
    if (this.#lostRecords === this.#reportedLost) return;
    this.#seal(withheld);
    this.#sink.drain?.();
  }

  #send(evenIfEmpty = false): void {
    if (this.#keepsBooks) meter.settle();
    this.#backlog.empty();
    const hasNews = this.writer.recordCount > 0 || this.#lostRecords > this.#reportedLost;
    // First, so that the loss of this very block schedules another.
    this.#dueUs = Infinity;
    if (hasNews || evenIfEmpty || this.flight?.owed) this.#seal();
  }

  /** With `withheld`, the block goes past the flight recorder, to say how much that still holds. */
  #seal(withheld = 0): void {
    const { service, host } = this.settings;
    const originUs = Math.round(performance.timeOrigin * 1000);
    const info: ActorInfo = { service, host, pid: process.pid, thread: threadId, originUs };
    const records = this.writer.recordCount;
    if (this.#keepsBooks && withheld === 0) this.#writeBooks();
    const block = this.writer.seal(info, this.#lostRecords + withheld, this.clock);
    this.#reportedLost = this.#lostRecords;
    if (this.closed) return;
    const deliver = (): void => this.#deliver(block, records);
    if (this.flight && withheld === 0) this.flight.offer({ bytes: block.length, records, deliver });
    else deliver();
  }

  #deliver(block: Buffer, records: number): void {
    const { service } = this.settings;
    const lost = (cause: unknown): void => this.fail(cause, records);
    try {
      // The sink's callbacks must not be charged to whichever call filled the block.
      storage.run(OUTSIDE, () => this.#sink.write(block, { actor: this.clock.hex, service, lost }));
    } catch (error) {
      lost(error);
    }
  }
}
