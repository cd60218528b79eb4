export { createConsumer, type Consumer } from './consumer.js';
export type { Delivery } from './delivery.js';
export type {
  BusOptions,
  IncomingMessage,
  MessageHeaders,
  NamingOptions,
  OutgoingMessage,
  Payload,
} from './message.js';
export { createProducer, type HeadersToSend, type Producer, type Sending } from './producer.js';
