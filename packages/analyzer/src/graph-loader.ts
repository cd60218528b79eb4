import {
  BlockScanner,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  FormatError,
  decodeBlock,
  fileVersion,
} from '@callweave/records/internal';
import { BlockLoader } from './block-loader.js';
import { CallGraph } from './call-graph.js';
import { Capture } from './capture.js';
import { HalfLoader, type ImportedActor, type ImportedHalf } from './half-loader.js';
import { InputError } from './input-error.js';
import { unpackSpans } from './stored-spans.js';

const MAX_GROWTH = 256;

export interface LoaderOptions {
  /** False saves time and memory by leaving out the vector clocks, which only `causalOrder` needs. */
  clocks?: boolean | undefined;
}

/** Gathers our own records and other tools' spans, in any order, into one call graph. */
export class GraphLoader {
  readonly #capture: Capture;
  readonly #blocks: BlockLoader;
  readonly #halves: HalfLoader;
  #blockCount = 0;
  #graph: CallGraph | undefined;

  constructor({ clocks }: LoaderOptions = {}) {
    this.#capture = new Capture(clocks);
    this.#blocks = new BlockLoader(this.#capture);
    this.#halves = new HalfLoader(this.#capture);
  }

  /** How many halves it holds. */
  get size(): number {
    return this.#capture.halves.size;
  }

  /** Reads the bytes of a record file. Returns the cause if they give nothing. */
  async addRecords(source: string, chunks: AsyncIterable<Buffer>): Promise<string | undefined> {
    const { warnings } = this.#open();
    const [warningCount, blockCount] = [warnings.length, this.#blockCount];
    const scanner = this.#scan(source, FILE_HEADER_BYTES);
    let head: Buffer | undefined = Buffer.alloc(0);
    for await (const chunk of chunks) {
      if (head === undefined) {
        scanner.push(chunk);
        continue;
      }
      head = Buffer.concat([head, chunk]);
      if (head.length < FILE_HEADER_BYTES) continue;
      const version = fileVersion(head);
      if (version === undefined) break;
      if (version > FORMAT_VERSION) throw tooNew(source, version);
      scanner.push(head.subarray(FILE_HEADER_BYTES));
      head = undefined;
    }
    if (head) return head.length === 0 ? 'the file is empty' : 'not a Callweave record file';
    scanner.finish();
    if (this.#blockCount > blockCount) return undefined;
    const damaged = warnings.splice(warningCount).length > 0;
    return damaged
      ? 'the file is cut short or damaged, and no block of it is whole'
      : 'holds no calls';
  }

  /** Reads blocks that have no file header, such as those of a memory sink. */
  addBlocks(source: string, blocks: Iterable<Buffer>): void {
    this.#open();
    const scanner = this.#scan(source, 0);
    for (const block of blocks) scanner.push(block);
    scanner.finish();
  }

  /** Returns the number by which halves name the actor. */
  addActor(actor: ImportedActor): number {
    this.#open();
    return this.#halves.addActor(actor);
  }

  /** Throws an `InputError`, which names no source, for an id that is not hex. */
  addHalf(half: ImportedHalf): void {
    this.#open();
    this.#halves.add(half);
  }

  /** @internal Says what share of the input has been read, so that it can make room for the rest. */
  forecast(share: number): void {
    const { halves } = this.#open();
    const nearlyFull = halves.size > halves.state.length / 2;
    if (nearlyFull && halves.size / share > halves.state.length) {
      // The rest may be of another kind, so the guess is kept within bounds.
      halves.reserve(Math.ceil(halves.size * Math.min(1.5 / share, MAX_GROWTH)));
    }
  }

  /** One line for the user. One that ends in "skipped" says that records are lost, which rules heed. */
  warn(warning: string): void {
    this.#open().warnings.push(warning);
    if (warning.endsWith(' skipped')) this.#capture.damage ??= warning;
  }

  /** Nothing can be added afterwards. */
  finish(): CallGraph {
    if (this.#graph) return this.#graph;
    for (const { service, pid, lostRecords, missingBlocks } of this.#capture.actors) {
      const losses = [
        ...(lostRecords > 0 ? [`lost records: ${lostRecords}`] : []),
        ...(missingBlocks > 0 ? [`missing blocks: ${missingBlocks}`] : []),
      ];
      if (losses.length === 0) continue;
      this.warn(`${service} (pid ${pid}) is incomplete (${losses.join(', ')})`);
    }
    return (this.#graph = new CallGraph(this.#capture));
  }

  #addBlock(bytes: Buffer): void {
    const block = decodeBlock(bytes);
    if (block.info.spansToUs === undefined) return this.#blocks.add(block);
    for (const { actor, half } of unpackSpans(block)) {
      this.#halves.add({ ...half, actor: this.#halves.addActor(actor) });
    }
  }

  #open(): Capture {
    if (this.#graph) throw new Error('the loader has finished');
    return this.#capture;
  }

  #scan(source: string, offset: number): BlockScanner {
    return new BlockScanner(
      {
        block: (bytes, at) => {
          this.#blockCount++;
          try {
            this.#addBlock(bytes);
          } catch (error) {
            if (!(error instanceof FormatError)) throw error;
            const warning = `${source}: part of the block at byte ${at} was skipped: ${error.message}`;
            this.warn(warning);
            this.#capture.damage ??= warning;
          }
        },
        damage: ({ offset: at, length, torn, version }) => {
          if (version !== undefined) throw tooNew(source, version);
          const what = torn ? 'an unfinished block' : 'damaged';
          this.warn(`${source}: ${length} bytes from byte ${at} are ${what}, and were skipped`);
        },
      },
      offset,
    );
  }
}

function tooNew(source: string, version: number): InputError {
  return new InputError(
    `${source}: its format version, ${version}, is too new. Upgrade callweave.`,
  );
}
