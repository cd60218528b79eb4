import { types } from 'node:util';
import type { Delivery } from './delivery.js';
import { watch } from './watch.js';

export interface Duties {
  /** The broker keeps the message with this consumer until it is acknowledged or refused. */
  settlement?: boolean;
  /** A reply is due, or an ack that the broker waits for only so long. It may never come. */
  answer?: boolean;
}

/**
 * Ends a delivery once its handler has finished and has nothing left to do. A handler in callback
 * style returns at once, so only its ack or its reply tells when the work is over.
 */
export class Handling {
  readonly delivery: Delivery;
  #owesSettlement: boolean;
  #owesAnswer: boolean;
  #running = false;
  #refusal: unknown;

  constructor(delivery: Delivery, { settlement = false, answer = false }: Duties) {
    this.delivery = delivery;
    this.#owesSettlement = settlement;
    this.#owesAnswer = answer;
  }

  run<R>(handler: () => R): R {
    if (!this.delivery.traced) return handler();
    this.#running = true;
    let result: R;
    return watch(
      this.delivery,
      () => (result = handler()),
      () => {
        this.#running = false;
        // An async function has said when it is done, so it has chosen not to answer.
        if (types.isPromise(result)) this.#owesAnswer = false;
        this.endIfDone();
      },
      (error) => this.delivery.end(error),
    );
  }

  answered(): void {
    this.#owesAnswer = false;
    this.endIfDone();
  }

  acknowledged(): void {
    this.#owesSettlement = false;
    this.endIfDone();
  }

  /** `how` becomes the call's `error.type`, unless the handler fails with an error of its own. */
  refused(how: string): void {
    this.#refusal ??= { code: how };
    this.#owesSettlement = this.#owesAnswer = false;
    this.endIfDone();
  }

  endIfDone(): void {
    if (this.#running || this.#owesSettlement || this.#owesAnswer) return;
    this.delivery.end(this.#refusal);
  }
}
