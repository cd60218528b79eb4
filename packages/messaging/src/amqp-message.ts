// What amqplib's messages and channels look like, and how AMQP addresses become names.
import type { MessageHeaders } from './message.js';
import type { ReturnAddress } from './replies.js';

export interface Properties {
  headers?: MessageHeaders | null;
  replyTo?: unknown;
  correlationId?: unknown;
  timestamp?: unknown;
  mandatory?: unknown;
}

export interface AmqpMessage {
  content: Buffer;
  fields: { deliveryTag: number; exchange: string; routingKey: string; redelivered?: boolean };
  properties: Properties;
}

export interface Channel {
  connection?: { frameMax?: number; stream?: { remoteAddress?: string; remotePort?: number } };
  prependListener(event: string, listener: (message: AmqpMessage) => void): unknown;
}

export const DIRECT_REPLY_TO = 'amq.rabbitmq.reply-to';

/** The queue for the default exchange, and else `exchange/key`. */
export function destinationOf(exchange: string, routingKey: string): string {
  // The broker makes up these names, a new one each time.
  const key = routingKey.replace(/^(amq\.gen-|amq\.rabbitmq\.reply-to\.).*/s, '$1*');
  return exchange && key ? `${exchange}/${key}` : exchange || key;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** Undefined unless the message is a request. */
export function returnAddressOf(properties: Properties): ReturnAddress | undefined {
  const to = textOf(properties.replyTo);
  if (to === undefined) return undefined;
  return { to, id: textOf(properties.correlationId) };
}

/**
 * Looks for the request that a message to `to` answers. One that had no `correlationId` takes any
 * reply, since a server may then send its `messageId` back, or an id of its own.
 */
export function findRequest<T>(
  to: string,
  { correlationId }: Properties,
  find: (address: ReturnAddress) => T | undefined,
): T | undefined {
  const id = textOf(correlationId);
  return find({ to, id }) ?? (id === undefined ? undefined : find({ to }));
}

/** The standard says seconds, but many Node programs put `Date.now()` there. */
export function timestampMsOf({ headers, timestamp }: Properties): number | undefined {
  // RabbitMQ adds this one when it is set up to stamp incoming messages.
  const brokerMs = headers?.timestamp_in_ms;
  if (typeof brokerMs === 'number') return brokerMs;
  if (typeof timestamp !== 'number') return undefined;
  // As seconds this is the year 5138, and as milliseconds 1973.
  return timestamp < 1e11 ? timestamp * 1000 : timestamp;
}
