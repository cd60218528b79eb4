import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@callweave/analyzer';
import type { Consumer, EachBatchPayload, Kafka, KafkaMessage } from 'kafkajs';
import { publish, type AcceptedBlock, type Context } from './context.js';
import type { Intake } from './intake.js';

export interface KafkaSource {
  /** Each is `host:port`. */
  brokers: string[];
  /** It must exist, since its partitions decide how many collectors can share it. */
  topic: string;
  group: string;
  /** How long a dead collector keeps its partitions. The default is 10,000. */
  sessionTimeoutMs?: number | undefined;
  /** More of what `new Kafka` takes, such as `ssl` and `sasl`. */
  client?: object | undefined;
}

const RETRY_MS = 1000;
/**
 * One commit covers messages that were made within this time. So what a dead collector and its
 * heir both hold is short, and lies within the margin that a summary keeps as records.
 */
const COMMIT_SPAN_MS = 500;

type Topic = Pick<KafkaSource, 'brokers' | 'topic' | 'client'>;

/** Throws an `InputError` if the brokers do not answer, or have no such topic. */
export async function countPartitions(source: Topic, signal?: AbortSignal): Promise<number> {
  const admin = (await clientOf(source, { retry: { retries: 0 } })).admin();
  signal?.addEventListener('abort', () => void admin.disconnect().catch(() => {}));
  try {
    await admin.connect();
    const { topics } = await admin.fetchTopicMetadata({ topics: [source.topic] });
    return topics[0]!.partitions.length;
  } catch (error) {
    throw unreadable(source, error);
  } finally {
    await admin.disconnect();
  }
}

async function clientOf({ brokers, client }: Topic, more?: object): Promise<Kafka> {
  const module = await import('kafkajs').catch(() => {
    throw new InputError('reading from Kafka needs kafkajs. Run: npm install kafkajs');
  });
  const { Kafka, logLevel } = module.default;
  return new Kafka({
    clientId: 'callweave',
    logLevel: logLevel.NOTHING,
    ...more,
    ...client,
    brokers,
  });
}

function unreadable({ brokers, topic }: Topic, error: unknown): InputError {
  const { message, type, cause } = error as Error & { type?: string; cause?: { type?: string } };
  const isMissing = (type ?? cause?.type) === 'UNKNOWN_TOPIC_OR_PARTITION';
  const why = isMissing ? 'there is no such topic' : message;
  return new InputError(`cannot read ${topic} from Kafka at ${brokers.join(',')}: ${why}`);
}

/** Reads some of a topic's partitions, and commits an offset only when all before it is durable. */
export class KafkaReader {
  readonly #context: Context;
  readonly #intake: Intake;
  readonly #source: KafkaSource;
  #consumer: Consumer | undefined;
  /** For each partition that it has, the messages that wait. Null until the first fetch. */
  #lags = new Map<number, number | null>();

  constructor(context: Context, intake: Intake, source: KafkaSource) {
    this.#context = context;
    this.#intake = intake;
    this.#source = source;
  }

  status(): object {
    const { topic, group } = this.#source;
    const partitions = [...this.#lags].map(([partition, lag]) => ({ partition, lag }));
    return { topic, group, partitions };
  }

  async start(): Promise<void> {
    const { topic, group, sessionTimeoutMs = 10_000 } = this.#source;
    const consumer = (this.#consumer = (await clientOf(this.#source)).consumer({
      groupId: group,
      allowAutoTopicCreation: false,
      sessionTimeout: sessionTimeoutMs,
      heartbeatInterval: Math.min(1000, sessionTimeoutMs / 5),
      maxWaitTimeInMs: 200,
      retry: { maxRetryTime: 5000 },
    }));
    this.#watch(consumer);
    try {
      await consumer.connect();
      await consumer.subscribe({ topics: [topic], fromBeginning: true });
      await consumer.run({
        autoCommit: false,
        eachBatchAutoResolve: false,
        // Batches that are written together share one sync.
        partitionsConsumedConcurrently: 8,
        eachBatch: (payload) => this.#read(consumer, payload),
      });
    } catch (error) {
      throw unreadable(this.#source, error);
    }
  }

  async close(): Promise<void> {
    await this.#consumer?.disconnect();
  }

  #watch(consumer: Consumer): void {
    const { topic } = this.#source;
    const key = { object: `kafka:${topic}`, cause: 'unreadable' };
    consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
      const partitions = (payload.memberAssignment[topic] ?? []).toSorted((a, b) => a - b);
      this.#lags = new Map(partitions.map((partition) => [partition, null]));
      this.#context.report(`partitions of ${topic}: ${partitions.join(', ') || 'none'}`);
      publish(this.#context, 'clear', key);
    });
    consumer.on(consumer.events.CRASH, ({ payload: { error, restart } }) => {
      const next = restart ? 'It tries again' : 'Restart the collector';
      const message = `cannot read ${topic} from Kafka: ${error.message}. ${next}`;
      this.#lags.clear();
      this.#context.report(message);
      publish(this.#context, 'raise', { ...key, severity: 'critical', message });
    });
  }

  /** A message that can never be read must not hold up its partition. */
  #blocksIn({ value, offset }: KafkaMessage): AcceptedBlock[] {
    try {
      return value ? this.#intake.read(value).blocks : [];
    } catch (error) {
      this.#context.report(`skipped the message at offset ${offset}: ${(error as Error).message}`);
      return [];
    }
  }

  async #read(consumer: Consumer, payload: EachBatchPayload): Promise<void> {
    const { topic, partition, messages, highWatermark } = payload.batch;
    for (const group of commitGroups(messages)) {
      if (!payload.isRunning() || payload.isStale()) return;
      try {
        await this.#intake.take(group.flatMap((message) => this.#blocksIn(message)));
      } catch {
        // A halt, which has raised its alarm. Kafka keeps the rest, and gives it again.
        await payload.heartbeat();
        return sleep(RETRY_MS);
      }
      const { offset } = group.at(-1)!;
      const next = BigInt(offset) + 1n;
      await consumer.commitOffsets([{ topic, partition, offset: String(next) }]);
      payload.resolveOffset(offset);
      this.#lags.set(partition, Number(BigInt(highWatermark) - next));
      await payload.heartbeat();
    }
  }
}

function commitGroups(messages: KafkaMessage[]): KafkaMessage[][] {
  const groups: KafkaMessage[][] = [];
  // By sender, since hosts' clocks differ.
  const firstMs = new Map<string, number>();
  for (const message of messages) {
    const [sender, ms] = [String(message.key), Number(message.timestamp)];
    if (groups.length === 0 || ms - (firstMs.get(sender) ?? ms) > COMMIT_SPAN_MS) {
      groups.push([]);
      firstMs.clear();
    }
    if (!firstMs.has(sender)) firstMs.set(sender, ms);
    groups.at(-1)!.push(message);
  }
  return groups;
}
