// How a send ends: with its command's reply, or in a transaction with its part of EXEC's.
import { intercept } from './intercept.js';
import type { Sending } from './producer.js';
import type { Command } from './redis-commands.js';

/** A transaction's sends beyond these end when Redis queues them. */
const MAX_QUEUED = 10_000;

/** Watching the command's promise would hide an unhandled rejection. */
function onSettled(
  command: Command,
  key: 'resolve' | 'reject',
  see: (result: unknown) => void,
): void {
  intercept(command, key, (self, settle, results) => {
    see(results[0]);
    return settle.apply(self, results);
  });
}

/** XADD answers null when NOMKSTREAM finds no stream, and then adds nothing. */
function endWith(sending: Sending, reply: unknown): void {
  if (reply === null) sending.cancel();
  else sending.end(reply instanceof Error ? reply : undefined);
}

export function endAtReply(command: Command, sending: Sending): void {
  onSettled(command, 'resolve', (reply) => endWith(sending, reply));
  onSettled(command, 'reject', (error) => sending.end(error));
}

/** The commands between MULTI and EXEC, to each of which Redis answers only that it is queued. */
export class Transaction {
  /** By their place in EXEC's reply. */
  readonly #sendings = new Map<number, Sending>();
  #size = 0;

  add(command: Command, sending: Sending | undefined): void {
    const at = this.#size++;
    if (sending === undefined) return;
    if (this.#sendings.size >= MAX_QUEUED) return endAtReply(command, sending);
    this.#sendings.set(at, sending);
    onSettled(command, 'reject', (error) => sending.end(error));
  }

  endAt(exec: Command): void {
    onSettled(exec, 'resolve', (replies) => {
      // There are none if a watched key has changed.
      if (!Array.isArray(replies)) return this.cancel();
      this.#sendings.forEach((sending, at) => endWith(sending, replies[at]));
    });
    onSettled(exec, 'reject', (error) => this.#sendings.forEach((sending) => sending.end(error)));
  }

  cancel(): void {
    this.#sendings.forEach((sending) => sending.cancel());
  }
}
