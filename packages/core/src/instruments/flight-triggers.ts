import { clearTimeout, setTimeout } from 'node:timers';
import { BroadcastChannel, isMainThread } from 'node:worker_threads';
import {
  Outcome,
  RecordWriter,
  type End,
  type HalfRef,
  type Start,
  type StartDetail,
} from '@callweave/records/internal';
import type { Recorder } from '../recorder.js';
import { storage } from '../runtime.js';
import type { FlightRecorder } from './flight-recorder.js';
import { parseTriggers, type Triggers } from './settings.js';

const CHANNEL = 'callweave.flight';
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Stands in for the writer under a flight recorder, and watches the probes that pass through it.
 * So a tracer without one pays nothing, not even a branch.
 */
export class TriggeringWriter extends RecordWriter {
  readonly #recorder: Recorder;
  readonly #flight: FlightRecorder;
  readonly #triggers: Triggers;
  /** When each open half that is not yet slow began, oldest first. */
  readonly #open = new Map<HalfRef, number>();
  #timer: NodeJS.Timeout | undefined;
  #channel: BroadcastChannel | undefined;

  constructor(recorder: Recorder, flight: FlightRecorder) {
    super(recorder.id);
    const triggers = parseTriggers(recorder.settings.flightOn)!;
    this.#recorder = recorder;
    this.#flight = flight;
    this.#triggers = triggers;
    if (triggers.error) process.on('uncaughtExceptionMonitor', this.#dump);
    if (triggers.signals.length === 0) return;
    // Signals reach only the main thread, which tells the workers.
    this.#channel = storage.run(undefined, () => new BroadcastChannel(CHANNEL));
    if (isMainThread) for (const signal of triggers.signals) process.on(signal, this.#onSignal);
    else this.#channel.onmessage = this.#dump;
    this.#channel.unref();
  }

  override start(probe: 1 | 2, timeUs: number, half: Start, detail: StartDetail): void {
    super.start(probe, timeUs, half, detail);
    if (this.#triggers.slowUs === Infinity) return;
    this.#open.set(half, timeUs);
    if (this.#timer === undefined) this.#checkIn(this.#triggers.slowUs);
  }

  override end(probe: 3 | 4, tick: number, timeUs: number, half: HalfRef, end: End): void {
    super.end(probe, tick, timeUs, half, end);
    const { error, slowUs } = this.#triggers;
    // One that is no longer listed was found to be slow while it ran.
    const slow = slowUs !== Infinity && timeUs - (this.#open.get(half) ?? -Infinity) >= slowUs;
    this.#open.delete(half);
    if (slow || (error && end.outcome === Outcome.Error)) this.#flight.trigger();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#channel?.close();
    process.off('uncaughtExceptionMonitor', this.#dump);
    for (const signal of this.#triggers.signals) process.off(signal, this.#onSignal);
  }

  readonly #dump = (): void => {
    this.#recorder.guard(() => this.#flight.trigger());
    this.#recorder.flush();
  };

  readonly #onSignal = (): void => {
    this.#channel?.postMessage(null);
    this.#dump();
  };

  #checkIn(waitUs: number): void {
    const waitMs = Math.min(Math.ceil(waitUs / 1000), MAX_TIMER_MS);
    const check = (): void => this.#recorder.guard(() => this.#findHung());
    this.#timer = storage.run(undefined, () => setTimeout(check, waitMs).unref());
  }

  /** A call that hangs has no end to be judged by. */
  #findHung(): void {
    this.#timer = undefined;
    for (const [half, startUs] of this.#open) {
      const leftUs = startUs + this.#triggers.slowUs - this.#recorder.timeUs;
      if (leftUs > 0) return this.#checkIn(leftUs);
      this.#open.delete(half);
      this.#flight.trigger();
    }
  }
}
