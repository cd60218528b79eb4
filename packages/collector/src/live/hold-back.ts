import { GraphLoader, chainsOf, type CallGraph } from '@callweave/analyzer/internal';
import {
  chainIdsOf,
  decodeBlock,
  encodeBlock,
  idToHex,
  separateChains,
} from '@callweave/records/internal';
import type { AcceptedBlock, AcceptedSpan } from '../context.js';

const MAX_HELD_BYTES = 8e6;
/** About what a span takes as an object. */
const SPAN_BYTES = 300;
/** How many hold-backs a span waits. OpenTelemetry's exporters send every five seconds. */
const SPAN_WAITS = 6;
/** How many hold-backs a message may wait for its first delivery. */
const DELIVERY_WAITS = 10;
/** A chain that is open, or never quiet, is let go after this long. */
const MAX_HOLD_MS = 60_000;

interface HeldBlock {
  bytes: Buffer;
  chains: string[];
  actor: string;
  /** Its actor's later blocks have higher ticks. */
  baseTick: number;
  ripeMs: number;
}

interface HeldChain {
  sinceMs: number;
  /** When its latest record will have waited long enough. */
  ripeMs: number;
}

/** All that is held, at one moment. */
export interface Round {
  graph: CallGraph;
  /** By actor id, the last tick that has waited long enough. An actor not named is ripe throughout. */
  ripeTicks: Map<string, number>;
  /** For each call, 1 if its chain is over, and is in no later round. */
  over: Uint8Array;
  /** When the oldest call that is not over began, in µs since 1970. */
  pendingUs: number;
  /** Some chain was let go while it was still open. */
  abandons: boolean;
}

/** A one-way send that nobody has received yet. */
export function isUndelivered(graph: CallGraph, call: number): boolean {
  return graph.oneWay(call) && graph.callee(call) === null && graph.status(call) === 'ok';
}

/** Keeps records until the other actors' have had time to come, and their chains are over. */
export class HoldBack {
  readonly #holdMs: number;
  readonly #chains = new Map<string, HeldChain>();
  #blocks: HeldBlock[] = [];
  #spans: { span: AcceptedSpan; chain: string }[] = [];
  #bytes = 0;
  #roundMs = 0;

  constructor(holdMs: number) {
    this.#holdMs = holdMs;
  }

  /** False when there is no room. */
  addBlock({ bytes, block }: AcceptedBlock): boolean {
    if (this.#bytes + bytes.length > MAX_HELD_BYTES) return false;
    const ripeMs = Date.now() + this.#holdMs;
    const chains = chainIdsOf(block);
    const actor = idToHex(block.actor.hi, block.actor.lo);
    // A copy, which lets go of the rest of the request's body.
    this.#blocks.push({
      bytes: Buffer.from(bytes),
      chains,
      actor,
      baseTick: block.baseTick,
      ripeMs,
    });
    this.#bytes += bytes.length;
    for (const chain of chains) this.#note(chain, ripeMs);
    return true;
  }

  addSpan(span: AcceptedSpan): boolean {
    if (this.#bytes + SPAN_BYTES > MAX_HELD_BYTES) return false;
    const chain = span.half.chain.toLowerCase().padStart(32, '0');
    this.#spans.push({ span, chain });
    this.#bytes += SPAN_BYTES;
    this.#note(chain, Date.now() + SPAN_WAITS * this.#holdMs);
    return true;
  }

  /** Undefined while there is no reason to build the graph again. In the `last`, all is over. */
  round(last = false): Round | undefined {
    const nowMs = last ? Infinity : Date.now();
    const ripened = this.#blocks.some(({ ripeMs }) => ripeMs > this.#roundMs && ripeMs <= nowMs);
    if (this.#bytes === 0 || (!ripened && !last && nowMs < this.#roundMs + 2 * this.#holdMs))
      return undefined;
    this.#roundMs = nowMs;

    const loader = new GraphLoader();
    loader.addBlocks(
      'live records',
      this.#blocks.map(({ bytes }) => bytes),
    );
    for (const { span } of this.#spans) {
      loader.addHalf({ ...span.half, actor: loader.addActor(span.actor) });
    }
    const ripeTicks = new Map<string, number>();
    for (const { actor, baseTick, ripeMs } of this.#blocks) {
      if (ripeMs > nowMs)
        ripeTicks.set(actor, Math.min(baseTick, ripeTicks.get(actor) ?? Infinity));
    }
    const graph = loader.finish();
    const over = new Uint8Array(graph.size);
    const round = { graph, ripeTicks, over, pendingUs: Infinity, abandons: false };
    this.#keepOnly(this.#judge(round, nowMs), nowMs);
    return round;
  }

  #note(chain: string, ripeMs: number): void {
    const held = this.#chains.get(chain);
    if (held) held.ripeMs = Math.max(held.ripeMs, ripeMs);
    else this.#chains.set(chain, { sinceMs: Date.now(), ripeMs });
  }

  /** Marks the chains that are over, and returns the others. */
  #judge(round: Round, nowMs: number): Set<string> {
    const { graph } = round;
    // When it is crowded, the open chains must make room for those that finish.
    const longestMs = this.#bytes > 0.75 * MAX_HELD_BYTES ? 3 * this.#holdMs : MAX_HOLD_MS;
    const kept = new Set<string>();
    for (const [chain, { ripeMs }] of this.#chains) if (ripeMs > nowMs) kept.add(chain);
    for (const { first, end } of chainsOf(graph)) {
      const chain = graph.chain(first);
      const { sinceMs, ripeMs } = this.#chains.get(chain)!;
      const awaitsDelivery = nowMs < ripeMs + DELIVERY_WAITS * this.#holdMs;
      let waits = ripeMs > nowMs;
      for (let call = first; call < end && !waits; call++) {
        waits = isRunning(graph, call) || (awaitsDelivery && isUndelivered(graph, call));
      }
      if (waits && nowMs < sinceMs + Math.max(longestMs, 3 * this.#holdMs)) {
        kept.add(chain);
        round.pendingUs = Math.min(round.pendingUs, graph.correctedStartUs(first) ?? Infinity);
        continue;
      }
      kept.delete(chain);
      round.abandons ||= waits;
      round.over.fill(1, first, end);
    }
    return kept;
  }

  #keepOnly(kept: Set<string>, nowMs: number): void {
    for (const chain of this.#chains.keys()) if (!kept.has(chain)) this.#chains.delete(chain);
    this.#spans = this.#spans.filter(({ chain }) => kept.has(chain));
    this.#blocks = this.#blocks.flatMap((held) => {
      const chains = held.chains.filter((chain) => kept.has(chain));
      if (chains.length === 0 && held.ripeMs <= nowMs) return [];
      if (chains.length === held.chains.length) return held;
      const [, rest] = separateChains(
        decodeBlock(held.bytes),
        (slot) => !kept.has(held.chains[slot]!),
      );
      return { ...held, bytes: encodeBlock(rest), chains };
    });
    const blockBytes = this.#blocks.reduce((sum, { bytes }) => sum + bytes.length, 0);
    this.#bytes = blockBytes + SPAN_BYTES * this.#spans.length;
  }
}

/** A callee may run on after its caller has given up. */
function isRunning(graph: CallGraph, call: number): boolean {
  return graph.status(call) === 'open' || (graph.hasProbe(call, 2) && !graph.hasProbe(call, 3));
}
