import { setImmediate } from 'node:timers/promises';
import type { AcceptedBlock, AcceptedSpan } from '../context.js';
import { Turns } from '../turns.js';
import { Finishing } from './finishing.js';
import { HoldBack, type Round } from './hold-back.js';
import type { LiveRules } from './live-rules.js';
import type { Measures } from './measures.js';
import { openHalves, withStart, type Opening } from './open-calls.js';
import type { Subscriptions } from './subscriptions.js';

/** After this many calls, sockets get their turn: a burst may be larger than a queue. */
const BURST = 64;

/** Joins records into calls, for subscribers and rules. While there are none, it does nothing. */
export class CallStream {
  /** Records that came while the hold-back was full. They are in the logs and the roll-ups. */
  skippedRecords = 0;
  readonly #holdMs: number;
  readonly #measures: Measures;
  readonly #subscriptions: Subscriptions;
  readonly #rules: LiveRules | undefined;
  readonly #rounds = new Turns();
  #held: HoldBack | undefined;
  #finishing = new Finishing();
  /** The open halves whose start records are not held: they came too early, or were let go. */
  #earlier = new Map<string, Opening>();
  #toldSkipped = 0;
  #restUntilMs = 0;

  constructor(holdMs: number, measures: Measures, to: Subscriptions, rules?: LiveRules) {
    this.#holdMs = holdMs;
    this.#measures = measures;
    this.#subscriptions = to;
    this.#rules = rules;
  }

  /** Call it before the measures see them. */
  addBlocks(blocks: AcceptedBlock[]): void {
    const held = this.#holding();
    if (!held) return;
    for (const each of blocks)
      if (!held.addBlock(each)) this.skippedRecords += each.block.recordCount;
  }

  addSpans(spans: AcceptedSpan[]): void {
    const held = this.#holding();
    if (held) for (const span of spans) if (!held.addSpan(span)) this.skippedRecords++;
  }

  /** Call it a few times a second. */
  step(): Promise<void> | undefined {
    const startMs = Date.now();
    if (startMs < this.#restUntilMs) return undefined;
    this.#restUntilMs = Infinity;
    // Taking records in comes first, so this gets half of the thread at most.
    return this.#rounds
      .take(() => this.#round())
      .finally(() => (this.#restUntilMs = 2 * Date.now() - startMs));
  }

  /** Gives subscribers what is still held back. Rules would take its cut chains for whole ones. */
  close(): Promise<void> {
    return this.#rounds.take(async () => {
      this.#tellSkipped();
      const round = this.#held?.round(true);
      if (round) await this.#publish(round, this.#earlier);
    });
  }

  async #round(): Promise<void> {
    this.#tellSkipped();
    const round = this.#holding()?.round();
    const earlier = this.#earlier;
    if (round?.abandons) this.#noteOpenHalves();
    if (round) this.#rules?.add(round);
    this.#rules?.advance();
    if (round) await this.#publish(round, earlier);
  }

  #holding(): HoldBack | undefined {
    if (!this.#rules && !this.#subscriptions.wantCalls) return (this.#held = undefined);
    if (this.#held) return this.#held;
    this.#finishing = new Finishing();
    this.#earlier = openHalves(this.#measures);
    return (this.#held = new HoldBack(this.#holdMs));
  }

  #noteOpenHalves(): void {
    // An end may have come already, and be waiting its turn.
    const recent = [...this.#earlier].slice(-10_000);
    this.#earlier = new Map([...recent, ...openHalves(this.#measures)]);
  }

  async #publish(round: Round, earlier: Map<string, Opening>): Promise<void> {
    const { graph } = round;
    if (!this.#subscriptions.wantCalls) return;
    const send = this.#subscriptions.callSender(graph);
    for (const [count, { call, probe }] of this.#finishing.take(round).entries()) {
      if (count % BURST === BURST - 1) {
        this.#subscriptions.step();
        await setImmediate();
      }
      const start = probe === 4 ? 1 : 2;
      if (probe === 1 || graph.hasProbe(call, start)) {
        send(call);
        continue;
      }
      const id = probe === 4 ? graph.stubId(call)! : graph.id(call);
      const opening = earlier.get(id);
      const endUs = graph.originUs + graph.rawTimeUs(call, probe)!;
      const named = opening && withStart(graph.call(call), opening, endUs);
      const callee = earlier.get(graph.id(call));
      // The callee's name wins.
      if (named && callee && graph.name(call) === '(unknown)') named.name = callee.half.name;
      send(call, named);
    }
  }

  #tellSkipped(): void {
    const records = this.skippedRecords - this.#toldSkipped;
    if (records === 0) return;
    this.#toldSkipped = this.skippedRecords;
    this.#subscriptions.publish('calls', 'skipped', { records });
    this.#rules?.monitor.lose({ reason: `the collector was too busy for ${records} records` });
  }
}
