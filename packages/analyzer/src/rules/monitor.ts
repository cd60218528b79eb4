import type { CallGraph } from '../call-graph.js';
import { InputError } from '../input-error.js';
import { feed, type BatchChoice } from './batch.js';
import { compileCallRule } from './call-rules.js';
import { inRule, type Catalog, type Context, type Shared } from './context.js';
import { compileEventRule } from './event-rules.js';
import { durationUs, isRecord, shown, wholeNumber } from './given.js';
import { compileIntervalRule } from './interval-rules.js';
import { Ledger } from './ledger.js';
import type { Loss } from './losses.js';
import { compilePattern } from './patterns.js';
import { NUDGE_US } from './point.js';
import type { Finding, RuleResult } from './result.js';
import { isBuilt, type Duration, type EventsSpec, type Rules } from './spec.js';
import { Stream } from './stream.js';

export interface CheckOptions {
  /** Stands in for any `within` that a rule lacks. Counts and budgets hold for each such stretch. */
  window?: Duration | undefined;
  /** How many counterexamples to keep for each rule. The default is 3. */
  limit?: number | undefined;
}

export interface MonitorOptions extends CheckOptions {
  /** The most that any one buffer holds. The default is 100,000. */
  maxHeld?: number | undefined;
  /** Called with each violation, as soon as it is known. */
  onFinding?: ((finding: Finding) => void) | undefined;
}

/** Runs rules on records as they come, in bounded memory. The default window is a minute. */
export function createMonitor(rules: Rules, options: MonitorOptions = {}): Monitor {
  const { window = '1m', maxHeld = 100_000 } = options;
  return new Monitor(rules, { ...options, window, maxHeld });
}

export class Monitor {
  readonly #shared: Shared;
  readonly #ledgers: Ledger[] = [];
  #hasOrigin = false;

  /** @internal */
  constructor(rules: Rules, options: MonitorOptions, catalog?: Catalog) {
    const { window, limit = 3, maxHeld = Infinity, onFinding } = options;
    const windowUs = window === undefined ? Infinity : durationUs(window, 'the window');
    if (windowUs < 1) throw new InputError('the window must be 1 µs or longer');
    if (!(maxHeld >= 1)) throw new InputError(`maxHeld must be 1 or more, and is ${maxHeld}`);
    if (limit !== Infinity) wholeNumber(limit, 'limit');
    if (!isRecord(rules)) {
      throw new InputError(`rules are an object of rules by name, and not ${shown(rules)}`);
    }
    const stream = new Stream();
    const derived = findDerived(rules);
    const hooks = { buffers: [stream], onBatch: [], onEnd: [], onAdvance: [] };
    this.#shared = { stream, windowUs, maxHeld, catalog, derived, ...hooks };

    // Nothing tells when in a whole capture its records were lost.
    const lossLastsUs = catalog ? Infinity : windowUs;
    for (const [name, entry] of Object.entries(rules)) {
      const ledger = new Ledger(name, { stream, lossLastsUs, limit, onFinding });
      try {
        if (compileEntry({ ...this.#shared, ledger }, entry)) this.#ledgers.push(ledger);
      } catch (error) {
        throw error instanceof InputError ? inRule(name, error) : error;
      }
    }
    if (this.#ledgers.length === 0) throw new InputError('there is no rule to check');
  }

  /** How many events, matches and intervals it has in memory. */
  get held(): number {
    return this.#shared.buffers.reduce((sum, { size }) => sum + size, 0);
  }

  /**
   * Takes finished calls and events, each once and in any order. The graph must hold all that
   * those calls caused. No reference to it is kept.
   */
  add(graph: CallGraph, choice: BatchChoice = {}): void {
    const { stream, maxHeld } = this.#running();
    if (graph.actors.length === 0) return;
    this.#setOrigin(graph.originUs);
    feed(this.#shared, graph, choice);
    stream.trim(maxHeld);
  }

  /** Promises that all that began before this time, in µs since 1970, has been added. */
  advance(untilUs: number): void {
    const { stream, onAdvance } = this.#running();
    if (!Number.isFinite(untilUs)) throw new RangeError(`${untilUs} is not a time`);
    this.#setOrigin(Math.floor(untilUs));
    stream.advance(untilUs - stream.originUs);
    for (const callback of onAdvance) callback();
  }

  /** Tells of lost records. Call it before adding the batch that lacks them. */
  lose(loss: Loss): void {
    for (const ledger of this.#ledgers) ledger.lose(loss);
  }

  /** All that has been decided so far. */
  results(): RuleResult[] {
    return this.#ledgers.map((ledger) => ledger.result());
  }

  /** Decides what is left, as if the records ended here, or at a later time in µs since 1970. */
  finish(endUs = -Infinity): RuleResult[] {
    const { stream, onEnd, onAdvance } = this.#shared;
    if (stream.ended) return this.results();
    stream.lastUs = Math.max(stream.lastUs, stream.nowUs, endUs - stream.originUs);
    stream.advance(stream.lastUs + NUDGE_US);
    // Far from the origin, a float has no room for that step.
    stream.trim(0);
    stream.ended = true;
    for (const callback of [...onEnd, ...onAdvance]) callback();
    return this.results();
  }

  #running(): Shared {
    if (this.#shared.stream.ended) throw new Error('the monitor has finished');
    return this.#shared;
  }

  #setOrigin(us: number): void {
    if (!this.#hasOrigin) this.#shared.stream.originUs = us;
    this.#hasOrigin = true;
  }
}

/** False for a derived event, which is only checked here. The rules that name it run it. */
function compileEntry(context: Context, entry: unknown): boolean {
  if (isBuilt(entry, 'events') && entry.spec.op === 'emit') {
    compilePattern({ ...context, buffers: [], onBatch: [], onEnd: [] }, entry.spec);
    return false;
  }
  if (!isBuilt(entry, 'rule')) {
    throw new InputError(`it is ${shown(entry)}. End it with what must hold, such as .never()`);
  }
  const { spec } = entry;
  if (spec.on === 'calls') compileCallRule(context, spec);
  else if (spec.on === 'events') compileEventRule(context, spec);
  else compileIntervalRule(context, spec);
  return true;
}

function findDerived(rules: Rules): Shared['derived'] {
  const derived: Shared['derived'] = new Map();
  const parts = new Set<object>([rules]);
  for (const part of parts) {
    const { op, name } = part as { op?: unknown; name: string };
    if (op === 'emit') derived.set(name, (derived.get(name) ?? new Set()).add(part as EventsSpec));
    for (const value of Object.values(part) as unknown[]) {
      if (typeof value === 'object' && value !== null) parts.add(value);
    }
  }
  return derived;
}
