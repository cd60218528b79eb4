import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createKafkaSink } from 'callweave/messaging';
import { Kafka, logLevel } from 'kafkajs';

export const PARTITIONS = 12;
/** Files in the spool. With more, the sink is behind, and is given time. */
const BACKLOG = 16;

/** Ships blocks through the real sink, spool included, and measures what that costs this process. */
export async function fillTopic(brokers, topic, blocks, dir) {
  const admin = new Kafka({ brokers, logLevel: logLevel.NOTHING }).admin();
  await admin.connect();
  await admin.createTopics({ topics: [{ topic, numPartitions: PARTITIONS }] });
  await admin.disconnect();

  const [startMs, before] = [performance.now(), process.cpuUsage()];
  const sink = createKafkaSink({ brokers, topic, dir });
  const untilAtMost = async (files) => {
    sink.drain();
    while (readdirSync(join(dir, 'spool')).length > files) await sleep(20);
  };
  for (const [index, { bytes }] of blocks.entries()) {
    sink.write(bytes, { actor: 'bench', service: 'bench', lost() {} });
    if (index % 64 === 63) await untilAtMost(BACKLOG);
  }
  await untilAtMost(0);
  sink.close();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (performance.now() - startMs) / 1000, cpuUs: user + system };
}
