import { createTracer } from 'callweave';
import { traceMqtt, traceRedis } from 'callweave/messaging';
import Redis from 'oldest-ioredis6';
import mqtt from 'mqtt';
import run from './clients.cjs';

const tracer = createTracer();
await run(mqtt, Redis, (client) =>
  (client instanceof Redis ? traceRedis : traceMqtt)(tracer, client, { envelope: true }),
);
