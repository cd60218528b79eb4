import { wrapMethod, type BrokerBus } from './broker-client.js';
import type { Delivery } from './delivery.js';
import type { IncomingMessage } from './message.js';

/** Sees a turn begin. What it returns says whether the turn still owes a reply or an ack. */
export type OnTurn<T> = (message: T, delivery: Delivery) => () => boolean;

/**
 * Makes each turn of a `for await` over `source` a call. An iterator never sees what a loop's body
 * throws, but a turn that leaves the loop while it owes an answer has not succeeded.
 */
export function traceLoops<T>(
  source: object,
  bus: BrokerBus,
  describeTurn: (message: T) => IncomingMessage | undefined,
  onTurn: OnTurn<T>,
): void {
  wrapMethod(source, Symbol.asyncIterator, (iterate) => {
    const untraced = { [Symbol.asyncIterator]: iterate as () => AsyncIterator<T> };
    let turn: { delivery: Delivery; owes: () => boolean } | undefined;
    const turns = bus.consumer.iterate(untraced, describeTurn, (message, delivery) => {
      turn = { delivery, owes: onTurn(message, delivery) };
    });
    wrapMethod(turns, 'return', (leave, args) => {
      if (turn?.owes()) turn.delivery.cancel();
      return leave(...args);
    });
    return turns;
  });
}
