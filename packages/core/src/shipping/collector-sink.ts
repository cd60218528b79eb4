import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { threadId } from 'node:worker_threads';
import {
  CollectorPath,
  HEARTBEAT_MS,
  type Heartbeat,
  type HeartbeatReply,
} from '@callweave/records';
import { OUTSIDE } from '../context.js';
import type { ControlChannel } from '../control-channel.js';
import type { Settings } from '../options.js';
import { storage } from '../runtime.js';
import type { CollectorLink } from './collector-link.js';
import { ShippingSink } from './shipping-sink.js';

const MAX_GAP_MS = 3000;
const JSON_TYPE = 'application/json';

/** Ships to a collector, tells it each second that the actor lives, and hears its settings. */
export class CollectorSink extends ShippingSink {
  readonly channel: ControlChannel = {};
  readonly #link: CollectorLink;
  readonly #settings: Settings;
  #actor = '';
  #timer: NodeJS.Timeout | undefined;
  /** The collector may have heard of the actor, and so must hear that it has ended. */
  #known = false;

  constructor(link: CollectorLink, settings: Settings) {
    super(link, settings.dir, settings.spoolSize);
    this.#link = link;
    this.#settings = settings;
  }

  /** Begins the heartbeats. */
  introduce(actor: string): void {
    this.#actor = actor;
    this.#beatIn(0);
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
    await this.#beat(true);
    await super.finish();
  }

  #beatIn(ms: number): void {
    const beat = async (): Promise<void> => {
      const startMs = performance.now();
      await this.#beat(false);
      // Attempts that hang must leave gaps between them, in which the process is free to exit.
      const hungMs = Math.min(performance.now() - startMs, MAX_GAP_MS);
      if (this.#timer) this.#beatIn(Math.max(HEARTBEAT_MS, hungMs));
    };
    this.#timer = storage.run(OUTSIDE, () => setTimeout(() => void beat(), ms).unref());
  }

  async #beat(leaving: boolean): Promise<void> {
    try {
      this.#known = true;
      const reply = await this.#link.post(
        CollectorPath.Heartbeat,
        JSON_TYPE,
        this.#heartbeat(leaving),
      );
      if (!leaving) this.channel.onControl?.((reply as HeartbeatReply).control);
    } catch {
      // The next one follows in a second, and it is shipping that warns of an outage.
    }
  }

  #heartbeat(leaving: boolean): Buffer {
    const heartbeat: Heartbeat = {
      actor: this.#actor,
      service: this.#settings.service,
      host: this.#settings.host,
      pid: process.pid,
      thread: threadId,
      originUs: Math.round(performance.timeOrigin * 1000),
      queuedBytes: this.spool.bytes,
      droppedRecords: this.spool.droppedRecords,
      leaving: leaving || undefined,
      status: this.channel.status?.(),
    };
    return Buffer.from(JSON.stringify(heartbeat));
  }
}
