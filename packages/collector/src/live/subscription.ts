import { randomBytes } from 'node:crypto';
import { Where } from '@callweave/analyzer';
import { z } from 'zod';
import { EventQueue, type Message } from './event-queue.js';
import { NAME } from './thresholds.js';

export const TOPICS = ['calls', 'alarms', 'actors'] as const;
export type Topic = (typeof TOPICS)[number];

export const SUBSCRIPTION = z.strictObject({
  name: NAME,
  topics: z
    .array(z.enum(TOPICS))
    .min(1)
    .max(TOPICS.length)
    .default([...TOPICS]),
  where: z.string().max(10_000).nullable().default(null),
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
  close(): void;
}

const BATCH = 200;

/** One subscriber's queue, and its place in it. */
export class Subscription {
  readonly settings: SubscriptionSettings;
  /** It belongs to one reader of `/tail`, and goes soon after they do. */
  readonly temporary: boolean;
  /** Names this run of sequence numbers. After a restart there is another. */
  readonly stream = randomBytes(8).toString('hex');
  readonly where: Where | undefined;
  readonly queue: EventQueue;
  carrier: Carrier | undefined;
  /** When its reader left. */
  leftMs = Date.now();
  readonly #snapshot: (subscription: Subscription) => object;
  #sent = 0;
  #sentMs = Date.now();
  #dropped = 0;
  #needsSnapshot = true;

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

  /** For a new reader. One who cannot say where it left off in this stream starts with a snapshot. */
  rewind(lastEventId = ''): void {
    const [, stream, digits] = /^([\da-f]+)-(\d+)$/.exec(lastEventId) ?? [];
    this.#needsSnapshot = !(stream === this.stream && Number(digits) <= this.queue.last);
    if (!this.#needsSnapshot) this.#sent = Number(digits);
  }

  /** What is due. It stays due until `confirm` hears of it. */
  due(): Message[] {
    const aside = (type: string, data: object): Message[] => [
      { type, sequence: this.#sent, data: JSON.stringify(data) },
    ];
    const { suspended, heartbeatMs } = this.settings;
    if (!suspended) {
      if (this.#needsSnapshot) return aside('snapshot', this.#snapshot(this));
      if (this.#sent < this.queue.last) return this.queue.after(this.#sent, BATCH);
    }
    if (Date.now() - this.#sentMs < heartbeatMs) return [];
    return aside('heartbeat', { timeUs: Date.now() * 1000, last: this.queue.last, suspended });
  }

  confirm(messages: Message[]): void {
    const { type, sequence } = messages[0]!;
    if (type === 'snapshot') this.#needsSnapshot = false;
    if (type === 'gap') this.#dropped += sequence - this.#sent;
    this.#sent = messages.at(-1)!.sequence;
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
