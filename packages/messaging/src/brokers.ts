export { traceAmqp } from './amqp.js';
export { traceKafka } from './kafka.js';
export { createKafkaSink, type KafkaSinkOptions } from './kafka-sink.js';
export { traceNats } from './nats.js';
