import {
  createMonitor,
  namedEvents,
  type Finding,
  type Monitor,
  type NamedEvent,
  type Rules,
} from '@callweave/analyzer';
import type { Alarms } from './alarms.js';
import type { Round } from './hold-back.js';

/** A service ships within a second. The rest is for a busy one, and for its clock. */
const SHIPPING_MS = 2000;

/** Shows whole chains to the rules, and raises an alarm for each that is broken. */
export class LiveRules {
  readonly monitor: Monitor;
  readonly #lagMs: number;
  /** The events that have been added, and whose records are still held. */
  #added = new Set<string>();
  #pendingUs = Infinity;
  #untilUs = 0;

  constructor(rules: Rules, windowMs: number, holdMs: number, alarms: Alarms) {
    const onFinding = ({ rule, verdict, counterexample }: Finding): void => {
      const { message, doubt, chains } = counterexample;
      const severity = verdict === 'violated' ? 'major' : 'warning';
      const text = doubt ? `${message} (${doubt})` : message;
      alarms.raise({ object: `rule:${rule}`, cause: verdict, severity, message: text }, chains);
    };
    this.monitor = createMonitor(rules, { window: `${windowMs}ms`, onFinding });
    this.#lagMs = SHIPPING_MS + 3 * holdMs;
  }

  add({ graph, ripeTicks, over, pendingUs }: Round): void {
    const added = new Set<string>();
    const fresh = new Set<NamedEvent>();
    for (const event of namedEvents(graph)) {
      const key = `${event.actor.id} ${event.tick}`;
      const isRipe = event.tick <= (ripeTicks.get(event.actor.id) ?? Infinity) || over[event.call];
      if (!isRipe && !this.#added.has(key)) continue;
      if (!this.#added.has(key)) fresh.add(event);
      added.add(key);
    }
    this.#added = added;
    this.#pendingUs = pendingUs;
    this.monitor.add(graph, {
      // One without a start was added while it was open, when its chain was let go.
      calls: (call) => over[call] === 1 && (graph.hasProbe(call, 1) || graph.hasProbe(call, 2)),
      events: (event) => fresh.has(event),
    });
  }

  advance(): void {
    const untilUs = Math.min((Date.now() - this.#lagMs) * 1000, this.#pendingUs);
    if (untilUs > this.#untilUs) this.monitor.advance((this.#untilUs = untilUs));
  }
}
