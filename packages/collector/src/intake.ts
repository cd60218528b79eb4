import { unpackSpans } from '@callweave/analyzer/internal';
import { CollectorPath, type BlocksReply } from '@callweave/records/internal';
import { scanBlocks } from './blocks.js';
import { publish, type AcceptedBlock, type Context } from './context.js';
import type { LogStore } from './logs/store.js';
import { Refusal, type Route } from './server/routes.js';

/** The one way in for records, whether they come by HTTP, as OTLP or from Kafka. */
export class Intake {
  /** Since the collector started. */
  readonly counts = {
    blocks: 0,
    records: 0,
    spans: 0,
    bytes: 0,
    repeatedBlocks: 0,
    damagedBytes: 0,
  };
  readonly #context: Context;
  readonly #store: LogStore;

  constructor(context: Context, store: LogStore) {
    this.#context = context;
    this.#store = store;
  }

  /** The blocks of records in what a service sent. Spans come only by way of OTLP. */
  read(bytes: Buffer): { blocks: AcceptedBlock[]; damagedBytes: number } {
    const scan = scanBlocks('the records', bytes);
    const blocks: AcceptedBlock[] = [];
    let { damagedBytes } = scan;
    for (const accepted of scan.blocks) {
      if (holdsSpans(accepted)) damagedBytes += accepted.bytes.length;
      else blocks.push(accepted);
    }
    this.counts.damagedBytes += damagedBytes;
    return { blocks, damagedBytes };
  }

  /** Resolves, once all are durable, to how many were new. Throws a `Refusal` at a halt. */
  async take(blocks: AcceptedBlock[]): Promise<number> {
    const fresh = await this.#store.append(blocks);
    const { counts } = this;
    counts.repeatedBlocks += blocks.length - fresh.length;
    for (const accepted of fresh) {
      counts.blocks++;
      counts.bytes += accepted.bytes.length;
      counts.records += accepted.block.recordCount;
      if (holdsSpans(accepted)) counts.spans += accepted.block.strings.length;
    }
    const own = fresh.filter((accepted) => !holdsSpans(accepted));
    if (own.length > 0) publish(this.#context, 'blocks', own);
    if (own.length < fresh.length && this.#context.feed.listenerCount('spans') > 0) {
      publish(
        this.#context,
        'spans',
        fresh.flatMap(({ block }) => unpackSpans(block)),
      );
    }
    return fresh.length;
  }
}

function holdsSpans({ block }: AcceptedBlock): boolean {
  return block.info.spansToUs !== undefined;
}

export function blocksRoute(intake: Intake): Route {
  return {
    method: 'POST',
    path: CollectorPath.Blocks,
    access: 'ingest',
    async handle(exchange): Promise<BlocksReply> {
      const { blocks, damagedBytes } = intake.read(await exchange.body());
      if (blocks.length === 0 && damagedBytes > 0) {
        throw new Refusal(400, 'the body holds no sound block of Callweave records');
      }
      const accepted = await intake.take(blocks);
      return { accepted, repeated: blocks.length - accepted, damagedBytes };
    },
  };
}
