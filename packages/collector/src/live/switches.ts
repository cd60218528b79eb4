import { createHash } from 'node:crypto';
import { wildcard, type ControlSettings } from '@callweave/records/internal';
import { z } from 'zod';
import type { Context } from '../context.js';
import { PATTERN } from '../schemas.js';
import { Refusal, adminRoute, type Route } from '../server/routes.js';
import { Turns } from '../turns.js';
import type { ActorState, Actors } from './actors.js';

const MAX_SWITCHES = 200;

const toggle = z.boolean().optional();
const SETTINGS = {
  tracing: toggle,
  sample: z.number().min(0).max(1).optional(),
  latency: toggle,
  cpu: toggle,
  heap: toggle,
  payloads: toggle,
  instruments: z
    .record(z.string().min(1).max(256), z.boolean())
    .refine((subtrees) => Object.keys(subtrees).length <= 100, 'at most 100 subtrees')
    .optional(),
};
const FIELDS = z.strictObject({ host: PATTERN, service: PATTERN, function: PATTERN, ...SETTINGS });
const NEW_SWITCH = FIELDS.refine(
  (given) => Object.keys(SETTINGS).some((name) => name in given),
  `a switch must set one of ${Object.keys(SETTINGS).join(', ')}`,
)
  .refine(
    (given) => !given.instruments || given.function === '*',
    'instruments are switched by subtree, not by function',
  )
  .refine(({ cpu, heap }) => !(heap && cpu === false), 'the heap is metered only with CPU');
const SWITCH = FIELDS.extend({ id: z.number() });
const SAVED = z.object({ lastId: z.number(), switches: z.array(SWITCH) });

export type Switch = z.output<typeof SWITCH>;
type Place = Pick<ActorState, 'host' | 'service'>;

export interface ControlledActor extends ActorState {
  /** The ids of the switches that name it. */
  switches: number[];
  /** Whether it has said that they are in force. */
  applied: boolean;
}

/** What people have switched. Each heartbeat is answered with the switches for its actor. */
export class Switches {
  readonly #context: Context;
  #saved: z.output<typeof SAVED>;
  readonly #changing = new Turns();

  constructor(context: Context) {
    this.#context = context;
    this.#saved = context.state.load('switches', SAVED) ?? { lastId: 0, switches: [] };
  }

  settingsFor({ host, service }: Place): ControlSettings {
    const switches = this.#saved.switches.filter(
      (each) => wildcard(each.host)(host) && wildcard(each.service)(service),
    );
    if (switches.length === 0) return { revision: '', switches };
    const digest = createHash('sha256').update(JSON.stringify(switches)).digest('hex');
    return { revision: digest.slice(0, 16), switches };
  }

  describe(actor: ActorState): ControlledActor {
    const { revision, switches } = this.settingsFor(actor);
    const applied = revision === (actor.status?.revision ?? '');
    return { ...actor, switches: switches.map(({ id }) => id), applied };
  }

  routes(actors: Actors): Route[] {
    return [
      adminRoute('GET', 'actors', () => actors.list().map((actor) => this.describe(actor))),
      adminRoute('GET', 'switches', () => this.#saved.switches),
      adminRoute('POST', 'switches', async ({ json, response }) => {
        const given = await json(NEW_SWITCH);
        const switches = await this.#change((old, id) => withSwitch(old, { id, ...given }));
        response.statusCode = 201;
        return switches.at(-1);
      }),
      adminRoute('DELETE', 'switches', async () => void (await this.#change(() => []))),
      adminRoute('DELETE', 'switches/:id', async ({ params }) => {
        await this.#change((old) => {
          const rest = old.filter(({ id }) => String(id) !== params.id);
          if (rest.length === old.length) throw new Refusal(404, `there is no switch ${params.id}`);
          return rest;
        });
      }),
    ];
  }

  /** One change at a time, and none takes effect that would not survive a restart. */
  #change(change: (old: Switch[], nextId: number) => Switch[]): Promise<Switch[]> {
    return this.#changing.take(async () => {
      const { lastId, switches: old } = this.#saved;
      const switches = change(old, lastId + 1);
      const saved = { lastId: Math.max(lastId, switches.at(-1)?.id ?? 0), switches };
      await this.#context.state.save('switches', saved);
      this.#saved = saved;
      return switches;
    });
  }
}

/** Drops the older switches of the same place that the new one overrides in full. */
function withSwitch(old: Switch[], added: Switch): Switch[] {
  const covers = (newer: object = {}, older: object = {}): boolean =>
    Object.keys(older).every((name) => Object.hasOwn(newer, name));
  const isOverridden = (older: Switch): boolean =>
    (['host', 'service', 'function'] as const).every((part) => older[part] === added[part]) &&
    covers(added, older) &&
    covers(added.instruments, older.instruments);
  const kept = old.filter((older) => !isOverridden(older));
  if (kept.length >= MAX_SWITCHES) {
    throw new Refusal(409, `there are ${MAX_SWITCHES} switches, which is the most. Remove some`);
  }
  return [...kept, added];
}
