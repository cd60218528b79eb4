// Ships records to a Kafka topic. `kafka.ts` is another matter: it traces an app's own messages.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import {
  createShippingSink,
  type Courier,
  type Shipment,
  type Sink,
  type SpoolOptions,
} from '@callweave/core/internal';
import { PRODUCER_SOURCE, Signal } from './kafka-sink-thread.js';

export interface KafkaSinkOptions extends SpoolOptions {
  /** Each is `host:port`. */
  brokers: string[];
  /** It must exist. Its partitions decide how many collectors can share it. */
  topic: string;
  /** More of what `new Kafka` takes, such as `ssl` and `sasl`. Plain data only: no functions. */
  client?: object | undefined;
}

interface Failure {
  message: string;
  tooLarge?: boolean;
}

/** Spools records, and sends all those of a chain to one partition. It needs `kafkajs`. */
export function createKafkaSink({ brokers, topic, client, ...spool }: KafkaSinkOptions): Sink {
  if (!Array.isArray(brokers) || brokers.length === 0 || !topic) {
    throw new TypeError('createKafkaSink needs brokers and a topic.');
  }
  const config = structuredClone({ clientId: 'callweave', ...client, brokers });
  return createShippingSink(new KafkaCourier({ kafkajs: findKafkajs(), config, topic }), spool);
}

/** The app's own copy, if this package was installed apart from it. */
function findKafkajs(): string {
  for (const from of [import.meta.filename, process.argv[1], join(process.cwd(), 'app')]) {
    try {
      return createRequire(from!).resolve('kafkajs');
    } catch {
      // Not there.
    }
  }
  throw new Error('shipping to Kafka needs kafkajs. Run: npm install kafkajs');
}

/**
 * The producer runs in a thread of its own. There it is never traced, its timers do not keep the
 * process alive, and it can still send while the main thread is dying.
 */
class KafkaCourier implements Courier {
  readonly #setUp: object;
  #worker: Worker | undefined;
  /** By `Signal`. */
  readonly #signals = new Int32Array(new SharedArrayBuffer(12));
  #lastJob = 0;
  #waiting: { job: number; settle(failure?: Failure): void } | undefined;
  #failing = false;

  constructor(setUp: object) {
    this.#setUp = setUp;
  }

  async deliver(shipment: Shipment): Promise<void> {
    if (this.#partitions === 0) await this.#run([]);
    await this.#run(shipment.partition(this.#partitions));
  }

  deliverNow(shipment: Shipment, withinMs: number): boolean {
    if (this.#failing) return false;
    const deadlineMs = Date.now() + withinMs;
    if (this.#partitions === 0 && !this.#runNow([], deadlineMs)) return false;
    return this.#runNow(shipment.partition(this.#partitions), deadlineMs);
  }

  close(): void {
    void this.#worker?.terminate();
  }

  get #partitions(): number {
    return Atomics.load(this.#signals, Signal.Partitions);
  }

  #run(parts: object[]): Promise<void> {
    return new Promise((resolve, reject) => {
      const settle = (failure?: Failure): void => {
        this.#waiting = undefined;
        this.#failing = failure !== undefined;
        if (failure === undefined) return resolve();
        const { message, tooLarge } = failure;
        reject(Object.assign(new Error(`cannot ship to Kafka (${message})`), { tooLarge }));
      };
      this.#waiting = { job: this.#post(parts), settle };
    });
  }

  #runNow(parts: object[], deadlineMs: number): boolean {
    const signals = this.#signals;
    const job = this.#post(parts);
    for (let ended; (ended = Atomics.load(signals, Signal.Ended)) !== job;) {
      const result = Atomics.wait(signals, Signal.Ended, ended, deadlineMs - Date.now());
      if (result === 'timed-out') return false;
    }
    return Atomics.load(signals, Signal.Succeeded) === job;
  }

  #post(parts: object[]): number {
    (this.#worker ??= this.#startThread()).postMessage({ job: ++this.#lastJob, parts });
    return this.#lastJob;
  }

  #startThread(): Worker {
    // The class itself, under any proxy that traces threads.
    const Untraced = Worker.prototype.constructor as typeof Worker;
    const workerData = { ...this.#setUp, signals: this.#signals };
    const worker = new Untraced(PRODUCER_SOURCE, {
      eval: true,
      env: {},
      execArgv: ['--no-warnings'],
      workerData,
    });
    worker.on('message', ({ job, failure }: { job: number; failure?: Failure }) => {
      if (job === this.#waiting?.job) this.#waiting.settle(failure);
    });
    worker.on('error', ({ message }) => {
      this.#worker = undefined;
      this.#waiting?.settle({ message });
    });
    worker.unref();
    return worker;
  }
}
