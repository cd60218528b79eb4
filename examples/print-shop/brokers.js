// For each broker, `sender()` resolves to a function that sends text, and `listen(handle)` resolves
// once text will arrive. Only the library in use is loaded.

async function kafka(url, topic) {
  const { Kafka, logLevel, Partitioners } = await import('kafkajs');
  const client = new Kafka({ brokers: [new URL(url).host], logLevel: logLevel.NOTHING });
  return {
    async sender() {
      const producer = client.producer({ createPartitioner: Partitioners.DefaultPartitioner });
      await producer.connect();
      // One key keeps the notices in order.
      return (value) => producer.send({ topic, messages: [{ key: 'shop', value }] });
    },
    async listen(handle) {
      const admin = client.admin();
      await admin.createTopics({ topics: [{ topic }] });
      const ends = await admin.fetchTopicOffsets(topic);
      const consumer = client.consumer({ groupId: `mailer-${process.pid}`, maxWaitTimeInMs: 100 });
      await consumer.subscribe({ topic });
      await consumer.run({ eachMessage: async ({ message }) => handle(String(message.value)) });
      for (const { partition, offset } of ends) consumer.seek({ topic, partition, offset });
    },
  };
}

async function amqp(url, queue) {
  const { connect } = await import('amqplib');
  const channel = await (await connect(url, { noDelay: true })).createChannel();
  await channel.assertQueue(queue, { autoDelete: true });
  return {
    sender: () => (text) => channel.sendToQueue(queue, Buffer.from(text)),
    listen: (handle) =>
      channel.consume(queue, (message) => handle(String(message.content)), { noAck: true }),
  };
}

async function nats(url, subject) {
  const { connect } = await import('nats');
  const connection = await connect({ servers: url });
  return {
    sender: () => (text) => connection.publish(subject, text),
    listen(handle) {
      connection.subscribe(subject, { callback: (_, message) => handle(message.string()) });
      return connection.flush();
    },
  };
}

async function mqtt(url, topic) {
  const { connectAsync } = (await import('mqtt')).default;
  const client = await connectAsync(url, { protocolVersion: 5 }, false);
  return {
    sender: () => (text) => client.publishAsync(topic, text, { qos: 1 }),
    listen: (handle) =>
      client
        .on('message', (_, payload) => handle(String(payload)))
        .subscribeAsync(topic, { qos: 1 }),
  };
}

async function redis(url, stream) {
  const { Redis } = await import('ioredis');
  const client = new Redis(url, { lazyConnect: true });
  await new Promise((resolve, reject) =>
    client.once('error', reject).connect().then(resolve, reject),
  );
  async function read(last, handle) {
    for (;;) {
      const [[, entries]] = await client.xread('BLOCK', 0, 'STREAMS', stream, last);
      for (const [id, [, text]] of entries) {
        handle(text);
        last = id;
      }
    }
  }
  return {
    sender: () => (text) => client.xadd(stream, 'MAXLEN', '~', 1000, '*', 'text', text),
    async listen(handle) {
      const [newest] = await client.xrevrange(stream, '+', '-', 'COUNT', 1);
      void read(newest?.[0] ?? '0', handle);
    },
  };
}

const BROKERS = new Map(Object.entries({ kafka, amqp, nats, mqtt, redis }));

export function brokerAt(url) {
  const { protocol, hostname } = URL.canParse(url) ? new URL(url) : {};
  const open = hostname && BROKERS.get(protocol.slice(0, -1));
  if (open) return open;
  const schemes = [...BROKERS.keys()].join(', ');
  throw new Error(`a broker's URL is SCHEME://HOST:PORT, where SCHEME is one of ${schemes}`);
}
