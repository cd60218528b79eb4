import { idToHex, type ActorInfo, type Block, type Heartbeat } from '@callweave/records/internal';
import { z } from 'zod';
import type { AlarmKey, Context } from '../context.js';
import type { Alarms } from './alarms.js';
import { chainAt } from './function-tally.js';
import { clipInfo } from './names.js';

const MAX_ACTORS = 50_000;
/** How long an actor stays listed once nothing is heard of it. */
const KEPT_MS = { live: Infinity, silent: 3_600_000, ended: 300_000, unknown: 300_000 };
const SAVE_MS = 1000;

const STATUS = z.object({
  revision: z.string().max(64),
  allowPayloads: z.array(z.string().max(256)).max(256),
  flight: z.boolean(),
});
const ACTOR = z.object({
  id: z.string(),
  service: z.string(),
  host: z.string(),
  pid: z.number(),
  thread: z.number(),
  /** `unknown`: its records come, but no heartbeats, as by way of Kafka. */
  state: z.enum(['live', 'silent', 'ended', 'unknown']),
  startedUs: z.number(),
  heardUs: z.number(),
  queuedBytes: z.number().nullable(),
  lostRecords: z.number(),
  missingBlocks: z.number(),
  status: STATUS.nullable(),
  /** The latest that it is known to have worked on, which is its alarms' example. */
  lastChain: z.string().nullable().default(null),
});
const SAVED = z.object({ actors: z.array(ACTOR) });

export type ActorState = z.output<typeof ACTOR>;

/** The sequence numbers that have come from one actor since the collector started. */
interface Run {
  first: number;
  last: number;
  count: number;
  /** How many missing blocks have been counted, and since when there are more. */
  counted: number;
  gapSinceMs: number;
}

export interface ActorListener {
  changed(actor: ActorState): void;
  forgot(actor: ActorState): void;
  lost(actor: ActorState, reason: string): void;
}

/** Who is out there, whether they still are, and what they have lost. */
export class Actors {
  readonly #context: Context;
  readonly #alarms: Alarms;
  readonly #silentMs: number;
  readonly #listener: ActorListener;
  readonly #actors = new Map<string, ActorState>();
  readonly #runs = new Map<ActorState, Run>();
  /** Silence counts only while the collector was able to hear. */
  #hearingSinceMs = Date.now();
  #checkedMs = Date.now();
  #unsaved = false;
  #savedMs = 0;

  constructor(context: Context, alarms: Alarms, silentMs: number, listener: ActorListener) {
    this.#context = context;
    this.#alarms = alarms;
    this.#silentMs = silentMs;
    this.#listener = listener;
    for (const actor of context.state.load('actors', SAVED)?.actors ?? []) {
      this.#actors.set(actor.id, actor);
    }
  }

  list(): ActorState[] {
    const byName = (a: ActorState, b: ActorState): number =>
      a.service.localeCompare(b.service) || a.host.localeCompare(b.host);
    return [...this.#actors.values()].sort((a, b) => byName(a, b) || a.startedUs - b.startedUs);
  }

  hear(heartbeat: Heartbeat): void {
    const actor = this.#note(heartbeat.actor, heartbeat);
    actor.heardUs = Date.now() * 1000;
    actor.queuedBytes = heartbeat.queuedBytes;
    actor.status = STATUS.safeParse(heartbeat.status).data ?? null;
    // Its last heartbeat may overtake the one before.
    if (actor.state !== 'ended') this.#become(actor, heartbeat.leaving ? 'ended' : 'live');
    this.#countLost(actor, heartbeat.droppedRecords);
  }

  noteBlock({ actor: id, info, sequence, lostRecords, chains }: Block): void {
    const actor = this.#note(idToHex(id.hi, id.lo), clipInfo(info));
    if (actor.state !== 'live') actor.heardUs = Date.now() * 1000;
    if (chains.length > 0) actor.lastChain = chainAt(chains, chains.length / 4 - 1);
    if (actor.status?.flight) return;
    this.#countLost(actor, lostRecords);
    // A partition moves between collectors, so its gaps are no loss.
    if (info.part) return;
    let run = this.#runs.get(actor);
    run ??= { first: sequence, last: sequence, count: 0, counted: 0, gapSinceMs: Infinity };
    run.first = Math.min(run.first, sequence);
    run.last = Math.max(run.last, sequence);
    run.count++;
    this.#runs.set(actor, run);
  }

  /** Call it a few times a second. */
  check(): void {
    const nowMs = Date.now();
    if (nowMs - this.#checkedMs > this.#silentMs / 2) this.#hearingSinceMs = nowMs;
    this.#checkedMs = nowMs;
    for (const actor of this.#actors.values()) {
      const quietMs = nowMs - Math.max(actor.heardUs / 1000, this.#hearingSinceMs);
      if (actor.state === 'live' && quietMs > this.#silentMs) this.#become(actor, 'silent');
      this.#checkRun(actor, nowMs);
      if (nowMs - actor.heardUs / 1000 > KEPT_MS[actor.state]) this.#forget(actor);
    }
    if (this.#unsaved && nowMs - this.#savedMs >= SAVE_MS) void this.save();
  }

  async save(): Promise<void> {
    this.#unsaved = false;
    this.#savedMs = Date.now();
    // On a full disk, which has an alarm of its own, heartbeats bring the list back.
    await this.#context.state
      .save('actors', { actors: [...this.#actors.values()] })
      .catch(() => {});
  }

  #note(id: string, { service, host, pid, thread, originUs }: ActorInfo): ActorState {
    const known = this.#actors.get(id);
    // An app may name its service after the first heartbeat.
    if (known) return Object.assign(known, { service, host });
    if (this.#actors.size >= MAX_ACTORS) this.#forget(this.#leastMissed());
    const actor: ActorState = {
      ...{ id, service, host, pid, thread, state: 'unknown', startedUs: originUs, heardUs: 0 },
      ...{ queuedBytes: null, lostRecords: 0, missingBlocks: 0, status: null, lastChain: null },
    };
    this.#actors.set(id, actor);
    return actor;
  }

  #leastMissed(): ActorState {
    for (const actor of this.#actors.values()) if (actor.state !== 'live') return actor;
    return this.#actors.values().next().value!;
  }

  #forget(actor: ActorState): void {
    this.#actors.delete(actor.id);
    this.#runs.delete(actor);
    this.#unsaved = true;
    this.#listener.forgot(actor);
  }

  #become(actor: ActorState, state: ActorState['state']): void {
    if (actor.state === state) return;
    actor.state = state;
    this.#unsaved = true;
    const message = `${nameOf(actor)} has sent no heartbeat for ${this.#silentMs / 1000} s`;
    if (state === 'silent') this.#raise(actor, 'silent', 'major', message);
    else this.#alarms.clear(keyOf(actor, 'silent'));
    this.#listener.changed(actor);
  }

  #countLost(actor: ActorState, lostRecords: number): void {
    if (lostRecords <= actor.lostRecords) return;
    actor.lostRecords = lostRecords;
    this.#raiseLoss(actor);
  }

  #checkRun(actor: ActorState, nowMs: number): void {
    const run = this.#runs.get(actor);
    if (!run) return;
    const more = run.last - run.first + 1 - run.count - run.counted;
    run.gapSinceMs = more > 0 ? Math.min(run.gapSinceMs, nowMs) : Infinity;
    // A block that was only overtaken by a later one has come by then.
    if (nowMs - run.gapSinceMs < this.#silentMs / 2) return;
    run.counted += more;
    actor.missingBlocks += more;
    this.#raiseLoss(actor);
  }

  #raiseLoss(actor: ActorState): void {
    const counts = { 'lost records': actor.lostRecords, 'missing blocks': actor.missingBlocks };
    const losses = Object.entries(counts).flatMap(([what, n]) => (n > 0 ? `${what}: ${n}` : []));
    const message = `${nameOf(actor)} is incomplete (${losses.join(', ')})`;
    this.#unsaved = true;
    this.#raise(actor, 'lost-records', 'minor', message);
    this.#listener.lost(actor, message);
  }

  #raise(actor: ActorState, cause: string, severity: 'minor' | 'major', message: string): void {
    const chains = actor.lastChain === null ? [] : [actor.lastChain];
    this.#alarms.raise({ ...keyOf(actor, cause), severity, message }, chains);
  }
}

function keyOf({ id }: ActorState, cause: string): AlarmKey {
  return { object: `actor:${id}`, cause };
}

function nameOf({ service, host, pid, thread }: ActorState): string {
  return `${service} on ${host} (pid ${pid}${thread ? `, thread ${thread}` : ''})`;
}
