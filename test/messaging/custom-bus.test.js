// A bus of JSON lines over TCP, traced with nothing but the public producer and consumer API.
import { on, once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { createConsumer, createProducer } from '@callweave/messaging';
import { createTracer } from '@callweave/core';
import { afterAll, beforeAll, describe } from 'vitest';
import { conformance } from './conformance.js';

const sockets = new Set();
const server = createServer({ noDelay: true }, (socket) => {
  sockets.add(socket.on('close', () => sockets.delete(socket)).on('error', () => {}));
  socket.write('{}\n');
  createInterface(socket)
    .on('line', (line) => sockets.forEach((each) => each.write(`${line}\n`)))
    .on('error', () => {});
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

function client(listen) {
  return async (tracer = createTracer({ enabled: false })) => {
    const socket = connect({ port: server.address().port, host: '127.0.0.1', noDelay: true });
    const lines = createInterface(socket);
    await once(lines, 'line');
    const producer = createProducer(tracer, { transport: 'lines' });
    const consumer = createConsumer(tracer, { transport: 'lines' });
    return {
      publish: (destination, body, headers) =>
        producer.send({ destination, body, headers }, (headers) => {
          socket.write(`${JSON.stringify({ destination, body, headers })}\n`);
        }),
      subscribe: (...args) => void listen(consumer, lines, ...args),
      close: () => socket.destroy(),
    };
  };
}

describe('with a handler', () => {
  const listen = (consumer, lines, topic, handler) =>
    lines.on('line', (line) => {
      const message = JSON.parse(line);
      if (message.destination !== topic) return;
      consumer.handle(message, () => handler(message.body, message.headers));
    });
  conformance({ transport: 'lines', connect: client(listen) });
});

describe('with for await', () => {
  async function listen(consumer, lines, topic, handler) {
    const describeLine = ([line]) => [JSON.parse(line)].find((m) => m.destination === topic);
    for await (const event of consumer.iterate(on(lines, 'line'), describeLine)) {
      const message = describeLine(event);
      if (message) await handler(message.body, message.headers);
    }
  }
  conformance({ transport: 'lines', connect: client(listen), seesErrors: false });
});
