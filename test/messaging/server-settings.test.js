// Servers that are set up otherwise than the shared ones: a Redis cluster, and MQTT with a size limit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { traceMqtt, traceRedis } from '@callweave/messaging';
import Redis from 'ioredis';
import newestMqtt from 'mqtt';
import oldestMqtt from 'oldest-mqtt';
import { expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../tools/servers/debian.js';
import { capture } from '../support/capture.js';
import { tempDir } from '../support/processes.js';
import { describeWithServer } from '../support/servers.js';

const HOST = '127.0.0.1';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

async function startWith(program, flags, settings, ready) {
  const cwd = tempDir();
  const file = join(cwd, 'settings.conf');
  writeFileSync(file, `${settings.join('\n')}\n`);
  const child = spawn(findProgram(program), [...flags, file], { cwd });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill('SIGKILL') && exited);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await expect.poll(() => output).toMatch(ready);
}

describeWithServer('redis', 'a Redis cluster', () => {
  test('records each message once, sharded ones too', async () => {
    const [port, busPort] = await freePorts(2);
    const cluster = ['enabled yes', `port ${busPort}`, `announce-ip ${HOST}`];
    const settings = [`bind ${HOST}`, `port ${port}`, ...cluster.map((line) => `cluster-${line}`)];
    await startWith('redis-server', [], settings, /Ready to accept/);
    const admin = new Redis(port, HOST);
    onTestFinished(() => admin.disconnect());
    await admin.cluster('ADDSLOTSRANGE', 0, 16383);
    await expect.poll(() => admin.cluster('INFO')).toContain('cluster_state:ok');

    const { tracer, settled } = capture();
    const [shop, mailer] = ['shop', 'mailer'].map((service) => {
      const client = new Redis.Cluster([{ host: HOST, port }], { shardedSubscribers: true });
      onTestFinished(() => client.disconnect());
      return traceRedis(tracer(service), client, { envelope: true });
    });
    await Promise.all([once(shop, 'ready'), once(mailer, 'ready')]);
    for (const prefix of ['', 's']) {
      await mailer[`${prefix}subscribe`](`${prefix}channel`);
      const arrival = once(mailer, `${prefix}message`);
      await shop[`${prefix}publish`](`${prefix}channel`, 'hello');
      expect((await arrival)[1]).toBe('hello');
    }
    await shop.xadd('stream', '*', 'text', 'hello');
    (await mailer.xread('STREAMS', 'stream', '0'))[0][1].forEach(() => {});

    const calls = await settled(3);
    expect(calls.map(({ caller, service, name }) => `${caller} ${service} ${name}`).sort()).toEqual(
      ['channel', 'schannel', 'stream'].map((name) => `shop mailer ${name}`),
    );
  });
});

describeWithServer('mosquitto', 'an MQTT broker with a size limit', () => {
  test.each([
    ['newest', newestMqtt],
    ['oldest', oldestMqtt],
  ])('still takes a message that leaves no room for headers, from the %s mqtt', async (_, mqtt) => {
    const [port] = await freePorts(1);
    const access = [
      `listener ${port} ${HOST}`,
      'allow_anonymous true',
      `user ${userInfo().username}`,
    ];
    await startWith('mosquitto', ['-c'], [...access, 'max_packet_size 1000'], /running/);
    const client = await mqtt.connectAsync(`mqtt://${HOST}:${port}`, { protocolVersion: 5 });
    onTestFinished(() => client.endAsync(true));
    const seen = [];
    traceMqtt(capture().tracer('shop'), client).on('message', (_, { length }, { properties }) => {
      seen.push([length, properties?.userProperties !== undefined]);
    });
    await client.subscribeAsync('t');
    for (const size of [500, 950]) await client.publishAsync('t', Buffer.alloc(size), { qos: 1 });
    await expect
      .poll(() => seen)
      .toEqual([
        [500, true],
        [950, false],
      ]);
  });
});
