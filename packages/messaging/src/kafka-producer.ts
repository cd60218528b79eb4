import { attach, lend, onResult, withFields, wrapMethod, type BrokerBus } from './broker-client.js';
import { payloadOf, type Message } from './kafka-message.js';
import type { Sending } from './producer.js';
import { watch } from './watch.js';

interface TopicMessages {
  topic: string;
  messages: Message[];
}

/** Takes the sends that the broker has accepted. */
type Accept = (sendings: Sending[]) => void;

/** A transaction's sends beyond these end when they are accepted, like any other. */
const MAX_UNCOMMITTED = 10_000;

export function traceProducer(producer: object, bus: BrokerBus): void {
  lend(producer, 'connect', bus);
  traceSends(producer, bus, endAll);
  onResult(producer, 'transaction', (transaction) => attach(transaction, bus, traceTransaction));
}

/** A message is not accepted until its transaction commits. */
function traceTransaction(transaction: object, bus: BrokerBus): void {
  const uncommitted: Sending[] = [];
  let conclude: ((sending: Sending) => void) | undefined;
  traceSends(transaction, bus, (sendings) => {
    for (const sending of sendings) {
      if (conclude) conclude(sending);
      else if (uncommitted.length < MAX_UNCOMMITTED) uncommitted.push(sending);
      else sending.end();
    }
  });
  for (const key of ['commit', 'abort']) {
    const finish = (error?: unknown): void => {
      conclude ??= (sending) => (key === 'abort' ? sending.cancel() : sending.end(error));
      uncommitted.splice(0).forEach(conclude);
    };
    wrapMethod(transaction, key, (call) => watch(bus.tracer.scope(), call, () => finish(), finish));
  }
}

function traceSends(sender: object, bus: BrokerBus, accept: Accept): void {
  wrapMethod(sender, 'send', (call, [record]) =>
    send(bus, [record], accept, (traced) => call(traced ? traced[0] : record)),
  );
  wrapMethod(sender, 'sendBatch', (call, [batch]) => {
    const records = (batch as { topicMessages?: unknown } | undefined)?.topicMessages;
    return send(bus, records, accept, (topicMessages) =>
      call(topicMessages ? withFields(batch, { topicMessages }) : batch),
    );
  });
}

/** `transmit` gets copies with our headers, or nothing if the caller's own should go. */
function send(
  { tracer, producer }: BrokerBus,
  records: unknown,
  accept: Accept,
  transmit: (traced?: object[]) => unknown,
): unknown {
  // Malformed input goes to kafkajs as it is, so that the error is the usual one.
  if (!tracer.enabled || !Array.isArray(records) || !records.every(isWellFormed)) return transmit();
  const sendings: Sending[] = [];
  const traced = records.map((record) => {
    const messages = record.messages.map((message) => {
      const sending = producer.start({ destination: record.topic, ...payloadOf(message) });
      if (!sending.traced) return message;
      sendings.push(sending);
      return withFields(message, { headers: sending.headers });
    });
    return withFields(record, { messages });
  });
  if (sendings.length === 0) return transmit();
  return watch(
    sendings[0]!,
    () => transmit(traced),
    () => accept(sendings),
    (error) => endAll(sendings, error),
  );
}

function isWellFormed(record: unknown): record is TopicMessages {
  const { topic, messages } = (record ?? {}) as { topic?: unknown; messages?: unknown };
  return (
    typeof topic === 'string' &&
    Array.isArray(messages) &&
    messages.every((message?: Message) => message?.value !== undefined)
  );
}

function endAll(sendings: Sending[], error?: unknown): void {
  for (const sending of sendings) sending.end(error);
}
