module.exports = async ({ library, url, topic, tracer, wrap }) => {
  const connection = wrap(await library.connect({ servers: url }));
  const jetstream = connection.jetstream();
  const manager = await connection.jetstreamManager();
  await manager.streams.add({ name: topic, subjects: [`${topic}.stored`] });

  async function serve() {
    for await (const request of connection.subscribe(topic, { max: 1 })) {
      await jetstream.publish(`${topic}.stored`, request.data);
      request.respond('done');
    }
  }
  await Promise.all([serve(), tracer.trace('order', () => connection.request(topic, 'hello'))]);

  const consumer = await jetstream.consumers.get(topic);
  for await (const message of await consumer.fetch({ max_messages: 1 })) {
    tracer.trace('write', () => message.string());
  }
  await connection.close();
};
