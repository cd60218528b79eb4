/** What a subscriber gets. `data` is JSON, which all the queues that hold the event share. */
export interface Message {
  type: string;
  /** One that is not in the queue has the number of the last event before it. */
  sequence: number;
  data: string;
}

/** What an event takes beside its text. */
const EVENT_BYTES = 100;

/** A subscription's latest events, numbered from 1. Those sent stay too, for a reader who returns. */
export class EventQueue {
  last = 0;
  bytes = 0;
  readonly #maxBytes: number;
  #events: (Message | undefined)[] = [];
  #head = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** The number of the oldest event that it still has. */
  get first(): number {
    return this.last + 1 - (this.#events.length - this.#head);
  }

  /** Goes on from another queue's `last`, with the events that it still had. */
  restore(last: number, events: Omit<Message, 'sequence'>[]): void {
    this.last = last - events.length;
    for (const { type, data } of events) this.push(type, data);
  }

  push(type: string, data: string): void {
    this.#events.push({ type, sequence: ++this.last, data });
    this.bytes += data.length + EVENT_BYTES;
    while (this.bytes > this.#maxBytes) {
      this.bytes -= this.#events[this.#head]!.data.length + EVENT_BYTES;
      this.#events[this.#head++] = undefined;
    }
    if (this.#head > 1024 && 2 * this.#head > this.#events.length) {
      this.#events = this.#events.slice(this.#head);
      this.#head = 0;
    }
  }

  /** Up to `count` events that follow `sequence`. A `gap` stands for those that it has dropped. */
  after(sequence: number, count: number): Message[] {
    const missed = this.first - 1 - sequence;
    const from = this.#head + Math.max(-missed, 0);
    const events = this.#events.slice(from, from + count) as Message[];
    if (missed <= 0) return events;
    return [{ type: 'gap', sequence: this.first - 1, data: JSON.stringify({ missed }) }, ...events];
  }
}
