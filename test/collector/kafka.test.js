import { join } from 'node:path';
import { createTracer } from '@callweave/core';
import { createKafkaSink } from '@callweave/messaging';
import { Kafka, logLevel } from 'kafkajs';
import { expect, onTestFinished, test } from 'vitest';
import { liveCollector } from '../live/support.js';
import { command, text } from '../support/command.js';
import { REGISTER, tempDir } from '../support/processes.js';
import { describeWithServer } from '../support/servers.js';
import { expectSameReports } from './same-reports.js';
import {
  blocksOnDisk,
  collectorHere,
  collectorProcess,
  countsIn,
  filesIn,
  load,
  whole,
} from './support.js';

describeWithServer('kafka', 'Collecting from Kafka', (server) => {
  const slowly = { timeout: 45_000, interval: 250 };

  async function asAdmin(work) {
    const admin = new Kafka({ brokers: server.brokers, logLevel: logLevel.NOTHING }).admin();
    await admin.connect();
    return work(admin).finally(() => admin.disconnect());
  }
  async function createTopic(topic) {
    await asAdmin((admin) => admin.createTopics({ topics: [{ topic, numPartitions: 4 }] }));
    return topic;
  }
  const reader = (topic) =>
    collectorHere({ kafka: { brokers: server.brokers, topic, group: topic } });
  const partitionsOf = async (collector) => (await collector.status()).kafka.partitions;
  const until = (collector, blocks) =>
    expect.poll(async () => (await collector.status()).blocks, slowly).toBeGreaterThan(blocks);

  test('with one of two collectors killed under load, the merge equals a single one', async () => {
    const topic = await createTopic('killed');
    const args = ['--kafka', `${server.url}/${topic}`, '--kafka-timeout', '6s'];
    const [single, victim, heir] = await Promise.all([
      reader(topic),
      collectorProcess({ args }),
      collectorProcess({ args }),
    ]);
    for (const one of [victim, heir])
      await expect.poll(() => partitionsOf(one), slowly).toHaveLength(2);

    const env = { CALLWEAVE_DIR: tempDir() };
    const services = load(env, 'kafka-load.js', server.brokers[0], topic);
    // Two actors send two partitions two blocks a second, so this outlasts both margins.
    await until(victim, 28);
    await victim.kill();
    await expect.poll(() => partitionsOf(heir), slowly).toHaveLength(4);
    const chains = await services.stop();
    const counts = { order: chains, Charge: chains, ledger: chains };
    for (const dirs of [[single.dir], [victim.dir, heir.dir]]) {
      await expect.poll(async () => (await countsIn(...dirs)).counts, slowly).toEqual(counts);
    }
    // Records that add no call, only CPU, may still be on their way.
    const held = (...dirs) => new Set(dirs.flatMap(blocksOnDisk)).size;
    const offsets = await asAdmin((admin) => admin.fetchTopicOffsets(topic));
    const messages = offsets.reduce((sum, { high }) => sum + Number(high), 0);
    const taken = ({ blocks, repeatedBlocks }) => blocks + repeatedBlocks;
    await expect.poll(() => single.status().then(taken), slowly).toBe(messages);
    await expect.poll(() => held(victim.dir, heir.dir), slowly).toBe(held(single.dir));
    expect((await countsIn(victim.dir)).counts.order).toBeGreaterThan(0);
    expect(filesIn(env.CALLWEAVE_DIR)).toEqual([]);

    const out = tempDir();
    for (const [name, { dir }] of Object.entries({ victim, heir })) {
      await text('summarize', dir, '--out', join(out, `${name}.cwsum`), '--margin', '1s');
    }
    await expectSameReports([victim.dir, heir.dir], single.dir);
    await expectSameReports([out], single.dir);
  }, 150_000);

  test('under register, a kafka URL ships with no code, and a collector beside it steers', async () => {
    const topic = await createTopic('zero-code');
    const [collector, steering] = await Promise.all([reader(topic), liveCollector()]);
    const both = `${server.url}/${topic},${steering.url}`;
    const service = load({
      CALLWEAVE_COLLECTOR: both,
      CALLWEAVE_DIR: tempDir(),
      NODE_OPTIONS: `--require ${JSON.stringify(REGISTER)}`,
    });
    await until(collector, 0);
    const env = { CALLWEAVE_COLLECTOR: both };
    const { stderr } = await command(['control', 'off', 'cpu', '--service', 'shop'], { env });
    expect(stderr).toContain('1 actor confirmed it');
    expect((await command(['doctor', 'collector'], { env })).stdout).toMatch(
      /pass .*zero-code has 4 partitions\n.* pass /,
    );
    const chains = await service.stop();
    await expect.poll(() => countsIn(collector.dir), slowly).toEqual(whole(chains));
    expect(service.output.stderr).toBe('');
    expect(await steering.api('actors')).toMatchObject([{ service: 'shop', state: 'ended' }]);
    expect((await steering.status()).blocks).toBe(0);
  }, 100_000);

  test('a block that is too large for the topic is counted as lost, and the rest goes on', async () => {
    const configEntries = [{ name: 'max.message.bytes', value: '2000' }];
    const topics = [{ topic: 'small', numPartitions: 1, configEntries }];
    await asAdmin((admin) => admin.createTopics({ topics }));
    const [collector, steering] = await Promise.all([reader('small'), liveCollector()]);
    const place = { brokers: server.brokers, topic: 'small', dir: tempDir() };
    const sink = createKafkaSink({ ...place, collector: steering.url });
    const tracer = createTracer({ sink, service: 'own', cpu: false, runtime: false });
    onTestFinished(() => tracer.close());
    for (const [name, count] of Object.entries({ many: 200, after: 1 })) {
      for (let i = 0; i < count; i++) tracer.trace(name, () => {});
      tracer.flush();
    }
    await expect
      .poll(() => countsIn(collector.dir), slowly)
      .toEqual({ counts: { after: 1 }, stderr: expect.stringContaining('(lost records: 400)') });
    await expect
      .poll(() => steering.api('actors'))
      .toMatchObject([{ service: 'own', lostRecords: 400 }]);
  }, 100_000);

  test('a topic that does not exist is named on both sides, and the records wait', async () => {
    const env = { CALLWEAVE_DIR: tempDir() };
    const services = load(env, 'kafka-load.js', server.brokers[0], 'absent');
    await expect(reader('absent')).rejects.toThrow('there is no such topic');
    await expect.poll(() => services.output.stderr, slowly).toContain('there is no topic absent');
    const chains = await services.stop();
    expect((await countsIn(env.CALLWEAVE_DIR)).counts.order).toBe(chains);
  }, 100_000);
});
