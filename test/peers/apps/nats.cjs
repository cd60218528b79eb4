// Uses each part of nats whose adapter knows a private member.
const { connect, consumerOpts, createInbox } = require('nats');

async function main() {
  const connection = await connect({ servers: process.argv[2] });
  const service = await connection.services.add({ name: 'mail', version: '1.0.0' });
  const requests = service.addEndpoint('mail');
  const reply = connection.request('mail');
  for await (const request of requests) if (request.respond('answered')) break;
  console.log((await reply).string());

  const jetstream = connection.jetstream();
  await (await connection.jetstreamManager()).streams.add({ name: 'jobs', subjects: ['jobs'] });
  await jetstream.publish('jobs', 'stored');
  console.log((await (await jetstream.consumers.get('jobs')).next()).string());
  await new Promise((done) => {
    const callback = (_, message) => done(console.log(message.string()));
    void jetstream.subscribe('jobs', consumerOpts().deliverTo(createInbox()).callback(callback));
  });
  process.exit();
}

main();
