// What the manual's fragments take for granted. A block's own import or variable hides these.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type * as childProcess from 'node:child_process';
import type * as events from 'node:events';
import type * as http from 'node:http';
import type * as threads from 'node:worker_threads';
import type { Tracer } from 'callweave';
import type { CallGraph } from 'callweave/analyzer';
import type * as ioredis from 'ioredis';
import type * as kafkajs from 'kafkajs';
import type * as mqtt from 'mqtt';
import type * as nats from 'nats';

type AppFunction = (...args: any[]) => any;

declare global {
  const tracer: Tracer;
  const graph: CallGraph, current: CallGraph;

  const createServer: typeof http.createServer;
  const EventEmitter: typeof events.EventEmitter;
  const fork: typeof childProcess.fork;
  const parentPort: threads.MessagePort;
  const Worker: typeof threads.Worker;

  const client: mqtt.MqttClient;
  const connect: typeof nats.connect;
  const connection: nats.NatsConnection;
  const Kafka: typeof kafkajs.Kafka;
  const Redis: typeof ioredis.Redis;

  const brokers: string[], servers: string[];
  const body: string, name: string, password: string, url: string, username: string, path: string;
  const amqp: any, app: any, bus: any, channel: any, order: any, pool: any;
  const archive: AppFunction, deliver: AppFunction, index: AppFunction, mail: AppFunction;
  const report: AppFunction, sendMail: AppFunction, shrink: AppFunction, store: AppFunction;
  const updateStock: AppFunction;
  const describeWithServer: AppFunction, test: AppFunction;
}
