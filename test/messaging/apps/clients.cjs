// Sends one message on each channel to itself. `wrap` is for an app that is also traced explicitly.
const { once } = require('node:events');

module.exports = async function run(mqtt, Redis, wrap = (client) => client) {
  const [, , url, topic] = process.argv;
  if (url.startsWith('mqtt')) {
    for (const protocolVersion of [5, 4]) {
      const client = wrap(await mqtt.connectAsync(url, { protocolVersion }));
      await client.subscribeAsync(`${topic}.v${protocolVersion}`);
      client.publish(`${topic}.v${protocolVersion}`, 'hello');
      console.log(String((await once(client, 'message'))[1]));
      await client.endAsync();
    }
    return;
  }
  const [client, subscriber] = [wrap(new Redis(url)), wrap(new Redis(url))];
  await client.xadd(`${topic}.stream`, '*', 'text', 'hello');
  const [[, entries]] = await client.xread('STREAMS', `${topic}.stream`, '0');
  for (const [, fields] of entries) console.log(fields[1]);
  await client.xread('STREAMS', `${topic}.stream`, '$');
  await subscriber.subscribe(`${topic}.channel`);
  const arrival = once(subscriber, 'message');
  await client.publish(`${topic}.channel`, 'hello');
  console.log((await arrival)[1]);
  await Promise.all([client.quit(), subscriber.quit()]);
};
