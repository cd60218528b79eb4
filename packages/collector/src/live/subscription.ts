import { randomBytes } from 'node:crypto';
import { Where } from '@callweave/analyzer/internal';
import { z } from 'zod';
import { MAX_FILTER_CHARS, NAME } from '../schemas.js';
import { EventQueue, type Message } from './event-queue.js';

export const TOPICS = ['calls', 'alarms', 'actors'] as const;
export type Topic = (typeof TOPICS)[number];

export const SUBSCRIPTION = z.strictObject({
  name: NAME,
  topics: z
    .array(z.enum(TOPICS))
    .min(1)
    .max(TOPICS.length)
    .default([...TOPICS]),
  where: z.string().max(MAX_FILTER_CHARS).nullable().default(null),
  webhook: z
    .url({ protocol: /^https?$/ })
    .max(2000)
    .nullable()
    .default(null),
  queueBytes: z.number().int().min(1000).max(32e6).default(4e6),
  heartbeatMs: z.number().int().min(100).max(3_600_000).default(15_000),
  suspended: z.boolean().default(false),
});
export type SubscriptionSettings = z.output<typeof SUBSCRIPTION>;

/** A subscription as it stood when the collector stopped. */
export const PARKED = z.object({
  settings: SUBSCRIPTION,
  temporary: z.boolean(),
  stream: z.string().regex(/^[\da-f]{16}$/),
  last: z.int().nonnegative(),
  sent: z.int().nonnegative(),
  dropped: z.int().nonnegative(),
  owed: z.array(z.enum(['gap', 'snapshot'])),
  events: z.array(z.object({ type: z.string(), data: z.string() })),
});
export type Parked = z.output<typeof PARKED>;

export interface SubscriptionStatus extends SubscriptionSettings {
  temporary: boolean;
  state: 'connected' | 'waiting' | 'suspended' | 'failing';
  /** Why its webhook last failed. */
  failure: string | null;
  stream: string;
  /** Of its last event, and of the last that was sent. */
  sequence: number;
  sent: number;
  /** Events that left its queue before they were sent. */
  dropped: number;
  queuedBytes: number;
}

/** Takes a subscription's events to its reader. */
export interface Carrier {
  readonly failure?: string | undefined;
  /** There may be something to send. */
  wake(): void;
  /** `replaced` tells its reader not to return, since two would oust each other for ever. */
  close(replaced?: boolean): void;
}

const BATCH = 200;

/** One subscriber's queue, and its place in it. */
export class Subscription {
  readonly settings: SubscriptionSettings;
  /** It belongs to one reader of `/tail`, and goes soon after they do. */
  readonly temporary: boolean;
  /** Names this run of sequence numbers. After a crash there is another. */
  stream = randomBytes(8).toString('hex');
  readonly where: Where | undefined;
  readonly queue: EventQueue;
  carrier: Carrier | undefined;
  /** When its reader left. */
  leftMs = Date.now();
  readonly #snapshot: (subscription: Subscription) => object;
  #sent = 0;
  #sentMs = Date.now();
  #dropped = 0;
  /** What comes before the queue's events. */
  #owed: Parked['owed'] = ['snapshot'];

  constructor(
    settings: SubscriptionSettings,
    temporary: boolean,
    snapshot: (subscription: Subscription) => object,
  ) {
    this.settings = settings;
    this.temporary = temporary;
    this.where = settings.where === null ? undefined : new Where(settings.where);
    this.queue = new EventQueue(settings.queueBytes);
    this.#snapshot = snapshot;
  }

  park(): Parked {
    const { settings, temporary, stream, queue } = this;
    const events = queue.after(queue.first - 1, Infinity).map(({ type, data }) => ({ type, data }));
    const place = { sent: this.#sent, dropped: this.#dropped, owed: this.#owed };
    return { settings, temporary, stream, last: queue.last, ...place, events };
  }

  /** After a restart. With nothing parked, nobody knows what was lost, and its reader is told so. */
  takeUp(parked: Parked | undefined): void {
    this.#owed = parked?.owed ?? ['gap', 'snapshot'];
    if (!parked) return;
    this.stream = parked.stream;
    this.queue.restore(parked.last, parked.events);
    this.#sent = parked.sent;
    this.#dropped = parked.dropped;
  }

  /** For a new reader. One who cannot say where it left off in this stream starts with a snapshot. */
  rewind(lastEventId = ''): void {
    const [, stream, digits] = /^([\da-f]+)-(\d+)$/.exec(lastEventId) ?? [];
    if (stream === this.stream && Number(digits) <= this.queue.last) {
      this.#sent = Number(digits);
      this.#owed = [];
    } else {
      this.#owed = lastEventId || this.#owed.includes('gap') ? ['gap', 'snapshot'] : ['snapshot'];
    }
  }

  /** What is due. It stays due until `confirm` hears of it. */
  due(): Message[] {
    const aside = (type: string, data: object): Message => ({
      type,
      sequence: this.#sent,
      data: JSON.stringify(data),
    });
    const { suspended, heartbeatMs } = this.settings;
    if (!suspended && this.#owed.length > 0) {
      return this.#owed.map((type) =>
        aside(type, type === 'gap' ? { missed: null } : this.#snapshot(this)),
      );
    }
    if (!suspended && this.#sent < this.queue.last) return this.queue.after(this.#sent, BATCH);
    if (Date.now() - this.#sentMs < heartbeatMs) return [];
    return [aside('heartbeat', { timeUs: Date.now() * 1000, last: this.queue.last, suspended })];
  }

  confirm(messages: Message[]): void {
    const [first, last] = [messages[0]!, messages.at(-1)!];
    if (first.type === 'gap') this.#dropped += first.sequence - this.#sent;
    if (last.type === 'snapshot') this.#owed = [];
    this.#sent = last.sequence;
    this.#sentMs = Date.now();
  }

  status(): SubscriptionStatus {
    const { settings, carrier, queue, temporary, stream } = this;
    const reach = carrier?.failure ? 'failing' : carrier ? 'connected' : 'waiting';
    return {
      ...settings,
      webhook: settings.webhook && withoutPassword(settings.webhook),
      temporary,
      state: settings.suspended ? 'suspended' : reach,
      failure: carrier?.failure ?? null,
      stream,
      sequence: queue.last,
      sent: this.#sent,
      dropped: this.#dropped + Math.max(queue.first - 1 - this.#sent, 0),
      queuedBytes: queue.bytes,
    };
  }
}

function withoutPassword(text: string): string {
  const url = new URL(text);
  if (url.password) url.password = '***';
  return url.href;
}
