export { traceAmqp } from './amqp.js';
export { traceKafka } from './kafka.js';
export { traceNats } from './nats.js';
