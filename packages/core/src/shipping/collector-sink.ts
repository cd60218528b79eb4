import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { threadId } from 'node:worker_threads';
import {
  CollectorPath,
  HEARTBEAT_MS,
  type Heartbeat,
  type HeartbeatReply,
} from '@callweave/records/internal';
import { OUTSIDE } from '../context.js';
import type { ControlChannel } from '../control-channel.js';
import type { Settings } from '../options.js';
import { storage } from '../runtime.js';
import { warn } from '../warning.js';
import type { CollectorLink } from './collector-link.js';
import type { Courier } from './courier.js';
import { SpoolingSink } from './spooling-sink.js';

const MAX_GAP_MS = 3000;
const JSON_TYPE = 'application/json';

/** Ships, and tells a collector each second that the actor lives, and hears its settings. */
export class CollectorSink extends SpoolingSink {
  readonly channel: ControlChannel;
  readonly #link: CollectorLink;
  readonly #shipsElsewhere: boolean;
  #failedBeats = 0;
  #actor = '';
  #timer: NodeJS.Timeout | undefined;
  /** The collector may have heard of the actor, and so must hear that it has ended. */
  #known = false;

  constructor(link: CollectorLink, settings: Settings, courier: Courier = link) {
    super(courier, settings);
    this.#link = link;
    this.#shipsElsewhere = courier !== link;
    this.channel = { settings };
  }

  /** Begins the heartbeats. */
  introduce(actor: string): void {
    this.#actor = actor;
    if (this.channel.settings.enabled && !this.#timer) this.#beatIn(0);
  }

  protected override farewell(deadlineMs: number): void {
    const hasRecords = !this.spool.isEmpty;
    super.farewell(deadlineMs);
    if (!this.#known && !hasRecords) return;
    const withinMs = deadlineMs - performance.now();
    this.#link.postNow(CollectorPath.Heartbeat, JSON_TYPE, this.#heartbeat(true), withinMs);
  }

  protected override async finish(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#actor && this.channel.settings.enabled) await this.#beat(true);
    this.#link.close();
    await super.finish();
  }

  #beatIn(ms: number): void {
    const beat = async (): Promise<void> => {
      const startMs = performance.now();
      // New settings are confirmed at once, since someone may be waiting for that.
      if ((await this.#beat(false)) && this.#timer) await this.#beat(false);
      // Attempts that hang must leave gaps between them, in which the process is free to exit.
      const hungMs = Math.min(performance.now() - startMs, MAX_GAP_MS);
      if (this.#timer) this.#beatIn(Math.max(HEARTBEAT_MS, hungMs));
    };
    this.#timer = storage.run(OUTSIDE, () => setTimeout(() => void beat(), ms).unref());
  }

  /** True if the answer changed the settings. */
  async #beat(leaving: boolean): Promise<boolean> {
    try {
      this.#known = true;
      const reply = await this.#link.post(
        CollectorPath.Heartbeat,
        JSON_TYPE,
        this.#heartbeat(leaving),
      );
      this.#failedBeats = 0;
      return !leaving && this.channel.onControl?.((reply as HeartbeatReply).control) === true;
    } catch (error) {
      // The next one follows in a second. Shipping warns of an outage, if it goes the same way.
      if (++this.#failedBeats === 2 && this.#shipsElsewhere) {
        warn(`Heartbeats do not arrive: ${(error as Error).message}.`);
      }
      return false;
    }
  }

  #heartbeat(leaving: boolean): Buffer {
    const heartbeat: Heartbeat = {
      actor: this.#actor,
      service: this.channel.settings.service,
      host: this.channel.settings.host,
      pid: process.pid,
      thread: threadId,
      originUs: Math.round(performance.timeOrigin * 1000),
      queuedBytes: this.spool.bytes,
      droppedRecords: this.droppedRecords,
      leaving: leaving || undefined,
      status: this.channel.status?.(),
    };
    return Buffer.from(JSON.stringify(heartbeat));
  }
}
