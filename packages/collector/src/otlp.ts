// OTLP/HTTP traces, in protobuf and in JSON.
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import {
  GraphLoader,
  InputError,
  packSpans,
  type ImportedActor,
  type ImportedHalf,
  type StoredSpan,
} from '@callweave/analyzer/internal';
import { readInput } from '@callweave/interchange/internal';
import { ByteWriter } from '@callweave/records/internal';
import { inspect } from './blocks.js';
import type { Intake } from './intake.js';
import { mediaTypeOf } from './server/body.js';
import { Refusal, type Route } from './server/routes.js';

const PROTOBUF = 'application/x-protobuf';
const NO_SPANS = 'holds no calls';
const TOO_LARGE = 'a span may take at most 700 kB';

/** Keeps what the importer finds, rather than building a graph of it. */
class SpanCatcher extends GraphLoader {
  readonly spans: StoredSpan[] = [];
  readonly #actors: ImportedActor[] = [];

  override addActor(actor: ImportedActor): number {
    return this.#actors.push(actor) - 1;
  }

  override addHalf({ actor, ...half }: ImportedHalf): void {
    this.spans.push({ actor: this.#actors[actor]!, half });
  }

  override addRecords(): Promise<string> {
    return Promise.resolve('Callweave records, not OTLP');
  }
}

async function spansIn(body: Buffer): Promise<StoredSpan[]> {
  if (body.length === 0) return [];
  // The importer would unpack it, with no limit.
  if (body[0] === 0x1f && body[1] === 0x8b) {
    throw new InputError('the body is gzip that Content-Encoding does not name');
  }
  const catcher = new SpanCatcher({ clocks: false });
  const cause = await readInput(catcher, { name: 'the body', chunks: Readable.from([body]) });
  if (cause !== undefined && cause !== NO_SPANS) throw new InputError(`the body: ${cause}`);
  return catcher.spans;
}

/** A count in field 1, and a text in field 2: both a `Status` and a partial success are so. */
function countAndText(count: number, text: string): Buffer {
  const out = new ByteWriter(32);
  out.byte(0x08);
  out.varint(count);
  out.byte(0x12);
  out.string(text);
  return out.bytes.subarray(0, out.length);
}

function protobufReply(rejected: number): Buffer {
  if (rejected === 0) return Buffer.alloc(0);
  const partial = countAndText(rejected, TOO_LARGE);
  return Buffer.concat([Buffer.of(0x0a, partial.length), partial]);
}

export function otlpRoute(intake: Intake): Route {
  async function take(body: Buffer): Promise<number> {
    // A request that is sent again gives the same blocks, which are then known as repeats.
    const digest = createHash('sha256').update(body).digest();
    const id = { hi: digest.readInt32BE(0), lo: digest.readInt32BE(4) };
    const { blocks, tooLarge } = packSpans(await spansIn(body), id);
    await intake.take(blocks.map(inspect));
    return tooLarge;
  }

  return {
    method: 'POST',
    path: '/v1/traces',
    access: 'ingest',
    async handle(exchange) {
      const { request, response } = exchange;
      const type = mediaTypeOf(request);
      if (type !== PROTOBUF && type !== 'application/json') {
        throw new Refusal(415, `OTLP has the content type ${PROTOBUF} or application/json`);
      }
      const reply = (status: number, json: object, protobuf: Buffer): void => {
        const body = type === PROTOBUF ? protobuf : JSON.stringify(json);
        response.writeHead(status, { 'content-type': type }).end(body);
      };
      const body = await exchange.body();
      try {
        const rejectedSpans = await take(body);
        const partialSuccess = { rejectedSpans, errorMessage: TOO_LARGE };
        reply(200, rejectedSpans > 0 ? { partialSuccess } : {}, protobufReply(rejectedSpans));
      } catch (error) {
        if (!(error instanceof InputError || error instanceof Refusal)) throw error;
        // An exporter retries after 503, and not after 507. The codes are those of gRPC.
        const [status, code] = error instanceof Refusal ? [503, 14] : [400, 3];
        reply(status, { code, message: error.message }, countAndText(code, error.message));
      }
    },
  };
}
