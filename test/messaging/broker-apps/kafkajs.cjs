module.exports = async ({ library, url, topic, tracer, wrap }) => {
  const kafka = wrap(new library.Kafka({ brokers: [new URL(url).host], logLevel: 0 }));
  const [admin, producer] = [kafka.admin(), kafka.producer()];
  const consumer = kafka.consumer({ groupId: topic, maxWaitTimeInMs: 20 });
  await admin.createTopics({ topics: [{ topic }] });
  await producer.connect();
  await tracer.trace('order', () => producer.send({ topic, messages: [{ value: 'hello' }] }));
  await consumer.subscribe({ topic, fromBeginning: true });
  await new Promise((done) =>
    consumer.run({ eachMessage: async () => tracer.trace('write', done) }),
  );
  await Promise.all([admin, producer, consumer].map((client) => client.disconnect()));
};
