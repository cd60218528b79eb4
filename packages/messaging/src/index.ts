export { traceAmqp } from './amqp.js';
export type { PortOptions } from './channel.js';
export { createConsumer, type Consumer } from './consumer.js';
export type { Delivery } from './delivery.js';
export { traceEmitter, type EmitterOptions } from './emitter.js';
export type { EnvelopeOptions } from './envelope.js';
export { traceIpc } from './ipc.js';
export { createKafkaSink, type KafkaSinkOptions } from './kafka-sink.js';
export { traceKafka } from './kafka.js';
export type {
  BusOptions,
  IncomingMessage,
  MessageHeaders,
  NamingOptions,
  OutgoingMessage,
  Payload,
} from './message.js';
export { traceMqtt } from './mqtt.js';
export { traceNats } from './nats.js';
export { tracePort } from './ports.js';
export { createProducer, type HeadersToSend, type Producer, type Sending } from './producer.js';
export { traceRedis } from './redis.js';
export { serveTasks, submitTasks } from './tasks.js';
export { joinSpawner, spawnWorker } from './workers.js';
