import { createTracer } from 'callweave';
import { traceAmqp, traceKafka, traceNats } from 'callweave/messaging';

const [app, url, topic, explicit] = process.argv.slice(2);
const tracer = createTracer();
const trace = { amqplib: traceAmqp, kafkajs: traceKafka, nats: traceNats }[app];
const name = (destination) => `renamed ${destination}`;
const wrap = (client) => (explicit ? trace(tracer, client, { name }) : client);

const library = await import(app);
const { default: main } = await import(`./${app}.cjs`);
await main({ from: app, library, url, topic, tracer, wrap });
