const REPLIES = 'amq.rabbitmq.reply-to';

/** The server uses the promise API. The client uses callbacks, and connects within its call. */
module.exports = async ({ from, library, url, topic, tracer, wrap }) => {
  const callbackApi = require(`${from}/callback_api`);
  const connection = wrap(await library.connect(url));
  const server = await connection.createChannel();
  await server.assertQueue(topic, { exclusive: true });
  await server.consume(topic, (request) => {
    tracer.trace('write', () => {});
    server.sendToQueue(request.properties.replyTo, request.content);
    server.ack(request);
  });

  const ask = (done) =>
    callbackApi.connect(url, (_, client) => {
      wrap(client).createChannel((_, channel) => {
        channel.consume(
          REPLIES,
          () => client.close(done),
          { noAck: true },
          () => {
            channel.sendToQueue(topic, Buffer.from('hello'), { replyTo: REPLIES });
          },
        );
      });
    });
  await tracer.trace('order', () => new Promise(ask));
  await connection.close();
};
