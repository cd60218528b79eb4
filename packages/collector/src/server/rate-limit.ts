import { performance } from 'node:perf_hooks';
import { Refusal } from './routes.js';

const MAX_SENDERS = 10_000;

/** A token bucket for each sender, which holds one second's worth. */
export class RateLimit {
  readonly #perSecond: number;
  /** The one heard from longest ago comes first. */
  readonly #buckets = new Map<string, { left: number; atMs: number }>();

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  take(sender: string, nowMs = performance.now()): void {
    const rate = this.#perSecond;
    const bucket = this.#buckets.get(sender) ?? { left: rate, atMs: nowMs };
    this.#buckets.delete(sender);
    this.#buckets.set(sender, bucket);
    if (this.#buckets.size > MAX_SENDERS) this.#buckets.delete(this.#buckets.keys().next().value!);

    bucket.left = Math.min(rate, bucket.left + ((nowMs - bucket.atMs) / 1000) * rate);
    bucket.atMs = nowMs;
    if (bucket.left < 1) {
      const cause = `more than ${rate} requests a second come from this address (--max-rate)`;
      throw new Refusal(429, cause, { 'retry-after': '1' });
    }
    bucket.left--;
  }
}
