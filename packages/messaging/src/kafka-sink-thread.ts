/** The words that the producer's thread shares, for a main thread that can only block. */
export const Signal = {
  /** How many the topic has, or 0 until that is known. */
  Partitions: 0,
  /** The number of the last job that is over. */
  Ended: 1,
  Succeeded: 2,
} as const;

/** Brokers refuse a batch of more than a megabyte, unless they are told otherwise. */
const BATCH_BYTES = 512 * 1024;
const METADATA_MS = 30_000;

/**
 * The Kafka sink's thread, as text so that it survives any bundler. It takes jobs in turn. A job
 * with no parts only learns the partitions.
 */
export const PRODUCER_SOURCE = `
const { parentPort, workerData } = require('node:worker_threads');
const { kafkajs, config, topic, signals } = workerData;
// An idle connection of kafkajs 2.2.4 polls with a negative delay, a thousand times a second.
const later = setTimeout;
globalThis.setTimeout = (run, ms, ...args) => later(run, ms < 0 ? 100 : ms, ...args);
const { Kafka, Partitioners, logLevel } = require(kafkajs);
// The spool retries, and knows how long to wait.
const retry = { retries: 1, initialRetryTime: 100 };
const kafka = new Kafka({ logLevel: logLevel.NOTHING, requestTimeout: 10000, ...config, retry });
const createPartitioner = Partitioners.DefaultPartitioner;
const producer = kafka.producer({ allowAutoTopicCreation: false, createPartitioner, retry });
let checkedMs = 0;

async function countPartitions() {
  const admin = kafka.admin({ retry });
  try {
    await admin.connect();
    const { topics } = await admin.fetchTopicMetadata({ topics: [topic] });
    Atomics.store(signals, ${Signal.Partitions}, topics[0].partitions.length);
    checkedMs = Date.now();
  } catch (error) {
    const missing = (error.cause ?? error).type === 'UNKNOWN_TOPIC_OR_PARTITION';
    throw missing ? new Error('there is no topic ' + topic) : error;
  } finally {
    await admin.disconnect();
  }
}

async function send(parts) {
  if (parts.length === 0 || Date.now() - checkedMs > ${METADATA_MS}) await countPartitions();
  await producer.connect();
  while (parts.length > 0) {
    const sizes = [];
    const count = parts.findIndex(({ partition, bytes }) => {
      const before = sizes[partition] ?? 0;
      return (sizes[partition] = before + bytes.length) > ${BATCH_BYTES} && before > 0;
    });
    const messages = parts.splice(0, count < 0 ? parts.length : count).map((part) => ({
      partition: part.partition,
      key: part.actor,
      timestamp: String(part.timeMs),
      value: Buffer.from(part.bytes.buffer, part.bytes.byteOffset, part.bytes.length),
    }));
    await producer.send({ topic, messages, acks: -1 });
  }
}

let turn = Promise.resolve();
parentPort.on('message', ({ job, parts }) => {
  turn = turn.then(async () => {
    const failure = await send(parts).catch(({ message, type, cause }) => ({
      message,
      tooLarge: /^(MESSAGE|RECORD_LIST)_TOO_LARGE$/.test(type ?? cause?.type),
    }));
    if (failure === undefined) Atomics.store(signals, ${Signal.Succeeded}, job);
    Atomics.store(signals, ${Signal.Ended}, job);
    Atomics.notify(signals, ${Signal.Ended});
    parentPort.postMessage({ job, failure });
  });
});`;
