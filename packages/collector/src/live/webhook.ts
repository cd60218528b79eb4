import http from 'node:http';
import https from 'node:https';
import type { Message } from './event-queue.js';
import type { Carrier, Subscription } from './subscription.js';

const ANSWER_MS = 10_000;
const [FIRST_RETRY_MS, LONGEST_RETRY_MS] = [250, 5000];

/** Posts one batch at a time, and each again until it is answered with a success. */
export class Webhook implements Carrier {
  failure: string | undefined;
  readonly #subscription: Subscription;
  readonly #url: URL;
  readonly #agent: http.Agent;
  #busy = false;
  #closed = false;
  #retryMs = 0;
  #notBeforeMs = 0;

  constructor(subscription: Subscription, url: string) {
    this.#subscription = subscription;
    this.#url = new URL(url);
    this.#agent = new (this.#url.protocol === 'https:' ? https : http).Agent({ keepAlive: true });
  }

  wake(): void {
    if (this.#busy || this.#closed || Date.now() < this.#notBeforeMs) return;
    const messages = this.#subscription.due();
    if (messages.length > 0) void this.#deliver(messages);
  }

  close(): void {
    this.#closed = true;
    this.#agent.destroy();
  }

  async #deliver(messages: Message[]): Promise<void> {
    const { settings, stream } = this.#subscription;
    const events = messages.map(
      ({ type, sequence, data }) => `{"type":"${type}","sequence":${sequence},"data":${data}}`,
    );
    const head = `"subscription":${JSON.stringify(settings.name)},"stream":"${stream}"`;
    this.#busy = true;
    try {
      await this.#post(`{${head},"events":[${events.join(',')}]}`);
      this.#subscription.confirm(messages);
      this.failure = undefined;
      this.#retryMs = 0;
    } catch (error) {
      const { name, message, code } = error as NodeJS.ErrnoException;
      this.failure = name === 'AbortError' ? 'it does not answer' : message || code;
      this.#retryMs = Math.min(2 * this.#retryMs || FIRST_RETRY_MS, LONGEST_RETRY_MS);
      this.#notBeforeMs = Date.now() + this.#retryMs;
    }
    this.#busy = false;
    if (!this.failure) this.wake();
  }

  /** A redirect is a failure: records go only where an administrator has sent them. */
  #post(body: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const options = {
        method: 'POST',
        agent: this.#agent,
        headers: { 'content-type': 'application/json' },
        signal: AbortSignal.timeout(ANSWER_MS),
      };
      const { request } = this.#url.protocol === 'https:' ? https : http;
      const sending = request(this.#url, options, (response) => {
        const { statusCode: status = 0 } = response;
        response.on('error', reject).resume();
        if (status >= 200 && status < 300) response.on('end', resolve);
        else reject(new Error(`it answered with status ${status}`));
      });
      sending.on('error', reject).end(body);
    });
  }
}
