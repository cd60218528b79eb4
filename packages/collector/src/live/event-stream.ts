import type { ServerResponse } from 'node:http';
import type { Carrier, Subscription } from './subscription.js';

/** Server-sent events. It writes only while the socket has room, so the queue is the only buffer. */
export class EventStream implements Carrier {
  readonly #subscription: Subscription;
  readonly #response: ServerResponse;

  /** It takes the place of the subscription's earlier reader. */
  constructor(subscription: Subscription, response: ServerResponse, lastEventId?: string) {
    this.#subscription = subscription;
    this.#response = response;
    subscription.carrier?.close(true);
    subscription.carrier = this;
    subscription.rewind(lastEventId);
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      'callweave-subscription': subscription.settings.name,
      // Asks nginx not to gather events.
      'x-accel-buffering': 'no',
    });
    response.write('retry: 1000\n\n');
    response.on('drain', () => this.wake()).on('close', () => this.#leave());
    this.wake();
  }

  wake(): void {
    const subscription = this.#subscription;
    while (subscription.carrier === this && !this.#response.writableNeedDrain) {
      const messages = subscription.due();
      if (messages.length === 0) return;
      const frames = messages.map(({ type, sequence, data }) => {
        // A reader who has had only heartbeats must still get its snapshot when it returns.
        const id = type === 'heartbeat' ? '' : `id: ${subscription.stream}-${sequence}\n`;
        return `${id}event: ${type}\ndata: ${data}\n\n`;
      });
      this.#response.write(frames.join(''));
      subscription.confirm(messages);
    }
  }

  close(replaced = false): void {
    this.#leave();
    if (this.#response.writableNeedDrain) this.#response.destroy();
    else this.#response.end(replaced ? 'event: replaced\ndata: {}\n\n' : '');
  }

  #leave(): void {
    if (this.#subscription.carrier !== this) return;
    this.#subscription.carrier = undefined;
    this.#subscription.leftMs = Date.now();
  }
}
