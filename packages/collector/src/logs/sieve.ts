import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  loadBlocks,
  packSpans,
  selectCalls,
  selectChains,
  spansOfCall,
  unpackSpans,
  type CallGraph,
  type StoredSpan,
} from '@callweave/analyzer/internal';
import {
  chainIdsOf,
  encodeBlock,
  separateChains,
  type Block,
  type Id,
} from '@callweave/records/internal';
import { inspect, scanBlocks } from '../blocks.js';
import type { AcceptedBlock, Context } from '../context.js';
import type { Log } from './log.js';
import { Segments } from './segments.js';

/** A service ships within a second, so a chain that is quiet for longer has all arrived. */
const QUIET_MS = 1500;
/** OpenTelemetry's exporters send every five seconds. */
const SPANS_QUIET_MS = 6000;
/** How long a chain that is open, or never quiet, may wait. */
const MAX_HOLD_MS = 300_000;
const MAX_HELD_BYTES = 48e6;

interface Held {
  bytes: Buffer;
  block: Block;
  /** By slot, or by span. */
  chains: string[];
}

interface Waiting {
  sinceMs: number;
  dueMs: number;
  /** The logs that were active when any of its records came. */
  logs: readonly Log[];
}

/**
 * Fills the logs that have a filter. A filter is about whole calls, so blocks wait here until their
 * chains are over. A journal keeps them durable meanwhile. Use it one step at a time.
 */
export class Sieve {
  readonly #journal: Segments;
  readonly #chains = new Map<string, Waiting>();
  #held: Held[] = [];
  #heldBytes = 0;

  constructor({ state }: Context) {
    this.#journal = new Segments(join(state.dir, 'journal'), join(state.dir, 'journal-index'));
  }

  get crowded(): boolean {
    return this.#heldBytes > MAX_HELD_BYTES;
  }

  /** Some of these may be in the logs already, where a copy counts once. */
  async load(logs: Log[]): Promise<void> {
    await this.#journal.load();
    for (const { path } of this.#journal.list) {
      this.#hold(scanBlocks(path, await readFile(path)).blocks, logs);
    }
  }

  async add(blocks: AcceptedBlock[], logs: Log[]): Promise<void> {
    await this.#journal.append(blocks);
    this.#hold(blocks, logs);
  }

  /** Judges the chains that are over, or with `all` every one. `logs` are those that still exist. */
  async settle(logs: Log[], all: boolean): Promise<void> {
    const nowMs = Date.now();
    const over = new Set<string>();
    for (const [chain, { sinceMs, dueMs }] of this.#chains) {
      if (all || nowMs >= Math.min(dueMs, sinceMs + MAX_HOLD_MS)) over.add(chain);
    }
    if (over.size === 0) return;

    let [taken, kept] = this.#separate(over);
    const graph = loadBlocks(taken);
    for (let call = 0; call < graph.size && !all; call++) {
      if (graph.status(call) !== 'open') continue;
      const chain = graph.chain(call);
      const waiting = this.#chains.get(chain)!;
      if (nowMs >= waiting.sinceMs + MAX_HOLD_MS) continue;
      // Only a new record can end it, and that makes it due again.
      waiting.dueMs = Infinity;
      if (over.delete(chain)) taken = [];
    }
    if (taken.length === 0) [, kept] = this.#separate(over);

    for (const log of logs) {
      const spans = this.#spansFor(log, graph, over);
      await log.append(packSpans(spans, randomId()).blocks.map(inspect));
    }
    for (const chain of over) this.#chains.delete(chain);
    this.#held = kept;
    this.#heldBytes = kept.reduce((sum, { bytes }) => sum + bytes.length, 0);
    await this.#rewriteJournal();
  }

  close(): Promise<void> {
    return this.#journal.seal();
  }

  #hold(blocks: AcceptedBlock[], logs: Log[]): void {
    const nowMs = Date.now();
    for (const { bytes, block } of blocks) {
      const held = toHeld(bytes, block);
      if (held.chains.length === 0) continue;
      this.#held.push(held);
      this.#heldBytes += bytes.length;
      const dueMs = nowMs + (block.info.spansToUs === undefined ? QUIET_MS : SPANS_QUIET_MS);
      for (const chain of held.chains) {
        const waiting = this.#chains.get(chain) ?? { sinceMs: nowMs, dueMs, logs };
        waiting.dueMs = waiting.dueMs === Infinity ? dueMs : Math.max(waiting.dueMs, dueMs);
        if (!logs.every((log) => waiting.logs.includes(log))) {
          waiting.logs = [...new Set([...waiting.logs, ...logs])];
        }
        this.#chains.set(chain, waiting);
      }
    }
  }

  #separate(over: Set<string>): [taken: Buffer[], kept: Held[]] {
    const taken: Buffer[] = [];
    const kept: Held[] = [];
    for (const held of this.#held) {
      const marks = held.chains.map((chain) => over.has(chain));
      if (!marks.includes(false)) taken.push(held.bytes);
      else if (!marks.includes(true)) kept.push(held);
      else {
        const [some, rest] = separate(held.block, marks);
        taken.push(encodeBlock(some));
        const chains = held.chains.filter((_, slot) => !marks[slot]);
        kept.push({ bytes: encodeBlock(rest), block: rest, chains });
      }
    }
    return [taken, kept];
  }

  /** A call's cause and its cost are in the rest of its chain, so that is kept with it. */
  #spansFor(log: Log, graph: CallGraph, over: Set<string>): StoredSpan[] {
    const selection = selectCalls(graph, { where: log.settings.filter! });
    const spans: StoredSpan[] = [];
    for (const { first, end } of selectChains(graph, { selection }).chains) {
      const chain = graph.chain(first);
      if (!over.has(chain) || !this.#chains.get(chain)!.logs.includes(log)) continue;
      for (let call = first; call < end; call++) spans.push(...spansOfCall(graph, call));
    }
    return spans;
  }

  async #rewriteJournal(): Promise<void> {
    const journal = this.#journal;
    await journal.seal();
    const old = journal.list.length;
    const blocks = this.#held.map((held) => ({ ...held, fromUs: 0, toUs: 0 }));
    if (blocks.length > 0) await journal.append(blocks);
    for (let i = 0; i < old; i++) await journal.removeOldest();
  }
}

function toHeld(bytes: Buffer, block: Block): Held {
  const spans = unpackSpans(block).map(({ half }) => half.chain.toLowerCase().padStart(32, '0'));
  return { bytes, block, chains: spans.length > 0 ? spans : chainIdsOf(block) };
}

function separate(block: Block, marks: boolean[]): [Block, Block] {
  if (block.info.spansToUs === undefined) return separateChains(block, (slot) => marks[slot]!);
  const only = (mark: boolean): Block => ({
    ...block,
    strings: block.strings.filter((_, slot) => marks[slot] === mark),
  });
  return [only(true), only(false)];
}

function randomId(): Id {
  const bytes = randomBytes(8);
  return { hi: bytes.readInt32BE(0), lo: bytes.readInt32BE(4) };
}
