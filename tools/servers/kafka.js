import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './debian.js';
import { QUICK_START, classPath, findJava, fromMaven } from './java.js';

const VERSION = '3.9.2';
/** Any 16 bytes in base64url. */
const CLUSTER_ID = Buffer.from('callweave-tests!').toString('base64url');

/** One node that is both broker and KRaft controller. */
function configure(dir, port, controllerPort) {
  const settings = {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'controller.quorum.voters': `1@127.0.0.1:${controllerPort}`,
    'controller.listener.names': 'CONTROLLER',
    listeners: `PLAINTEXT://127.0.0.1:${port},CONTROLLER://127.0.0.1:${controllerPort}`,
    'advertised.listeners': `PLAINTEXT://127.0.0.1:${port}`,
    'log.dirs': join(dir, 'data'),
    'log.cleaner.enable': false,
    'log.index.size.max.bytes': 65536,
    'group.initial.rebalance.delay.ms': 0,
    'offsets.topic.num.partitions': 1,
    'offsets.topic.replication.factor': 1,
    'transaction.state.log.num.partitions': 1,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
  };
  const path = join(dir, 'server.properties');
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(path, lines.join(''));
  return path;
}

/** Formatting takes a JVM of its own, so it is done once and each server starts from a copy. */
function formatStorage(home) {
  const config = configure(home, 1, 2);
  const format = ['format', '--cluster-id', CLUSTER_ID, '--config', config];
  const quiet = '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn';
  run(findJava(), [
    ...QUICK_START,
    quiet,
    ...classPath(home),
    'kafka.tools.StorageTool',
    ...format,
  ]);
}

const installation = fromMaven(
  `kafka-${VERSION}`,
  [`org.apache.kafka:kafka_2.13:${VERSION}`, 'org.slf4j:slf4j-simple:1.7.36'],
  formatStorage,
);

export const kafka = {
  ...installation,
  ports: 2,
  plan(dir, [port, controllerPort]) {
    const { home } = installation;
    cpSync(join(home, 'data'), join(dir, 'data'), { recursive: true });
    const args = [
      ...QUICK_START,
      '-Xmx384m',
      '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
      '-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info',
      ...classPath(home),
      'kafka.Kafka',
      configure(dir, port, controllerPort),
    ];
    return {
      address: { url: `kafka://127.0.0.1:${port}`, brokers: [`127.0.0.1:${port}`] },
      steps: [{ file: findJava(), args, ready: /Kafka Server started/ }],
    };
  },
};
