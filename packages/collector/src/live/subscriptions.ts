import type { Call, CallGraph } from '@callweave/analyzer';
import { z } from 'zod';
import type { Context } from '../context.js';
import { Refusal } from '../server/routes.js';
import { park } from './parking.js';
import {
  SUBSCRIPTION,
  Subscription,
  type Parked,
  type SubscriptionSettings,
  type Topic,
} from './subscription.js';
import { Webhook } from './webhook.js';

const MAX_SUBSCRIPTIONS = 64;
/** How long a temporary subscription waits for its reader to return. */
const LINGER_MS = 60_000;
const SAVED = z.object({ subscriptions: z.array(SUBSCRIPTION) });

type Snapshot = (subscription: Subscription) => object;

/** All who listen. Nothing here waits for any of them. */
export class Subscriptions {
  readonly #context: Context;
  readonly #snapshot: Snapshot;
  readonly #all = new Map<string, Subscription>();

  constructor(context: Context, snapshot: Snapshot, parked: Parked[]) {
    this.#context = context;
    this.#snapshot = snapshot;
    for (const settings of context.state.load('subscriptions', SAVED)?.subscriptions ?? []) {
      this.#add(settings, false).takeUp(
        parked.find((each) => each.settings.name === settings.name),
      );
    }
    for (const each of parked) if (each.temporary) this.#add(each.settings, true).takeUp(each);
  }

  get wantCalls(): boolean {
    return this.#of('calls').length > 0;
  }

  list(): Subscription[] {
    return [...this.#all.values()];
  }

  publish(topic: Topic, type: string, value: object): void {
    let data: string | undefined;
    for (const { queue } of this.#of(topic)) queue.push(type, (data ??= JSON.stringify(value)));
  }

  /** What it returns takes a call of `graph`, with its fields if they are not the graph's own. */
  callSender(graph: CallGraph): (call: number, fields?: Call) => void {
    const readers = this.#of('calls').map((reader) => ({
      reader,
      test: reader.where?.testOn(graph),
    }));
    return (call, fields) => {
      let data: string | undefined;
      for (const { reader, test } of readers) {
        const passes = fields ? reader.where?.test(fields) : test?.(call);
        if (passes === false) continue;
        reader.queue.push('call', (data ??= JSON.stringify(fields ?? graph.call(call))));
      }
    };
  }

  /** Call it a few times a second. */
  step(): void {
    for (const subscription of this.#all.values()) {
      const { carrier, temporary, leftMs } = subscription;
      if (carrier) carrier.wake();
      else if (temporary && Date.now() - leftMs > LINGER_MS) this.#remove(subscription);
    }
  }

  close(): Promise<void> {
    for (const { carrier } of this.#all.values()) carrier?.close();
    return park(this.#context, this.list());
  }

  get(name: string): Subscription {
    const found = this.#all.get(name);
    if (!found) throw new Refusal(404, `there is no subscription "${name}"`);
    return found;
  }

  async create(settings: SubscriptionSettings): Promise<Subscription> {
    const subscription = this.#add(settings, false);
    await this.#save(() => this.#remove(subscription));
    return subscription;
  }

  createTemporary(settings: SubscriptionSettings): Subscription {
    return this.#add(settings, true);
  }

  async suspend({ settings }: Subscription, suspended: boolean): Promise<void> {
    const before = settings.suspended;
    settings.suspended = suspended;
    await this.#save(() => (settings.suspended = before));
  }

  async delete(subscription: Subscription): Promise<void> {
    this.#remove(subscription);
    if (subscription.temporary) return;
    await this.#save(() => this.#add(subscription.settings, false).takeUp(subscription.park()));
  }

  #of(topic: Topic): Subscription[] {
    return this.list().filter(({ settings }) => settings.topics.includes(topic));
  }

  #add(settings: SubscriptionSettings, temporary: boolean): Subscription {
    const { name, webhook } = settings;
    if (this.#all.has(name)) throw new Refusal(409, `there is a subscription "${name}" already`);
    const subscription = new Subscription(settings, temporary, this.#snapshot);
    if (this.#all.size >= MAX_SUBSCRIPTIONS) {
      const deserted = this.list().find((each) => each.temporary && !each.carrier);
      if (!deserted) throw new Refusal(409, `there are ${MAX_SUBSCRIPTIONS} subscriptions already`);
      this.#remove(deserted);
    }
    if (webhook !== null) subscription.carrier = new Webhook(subscription, webhook);
    this.#all.set(name, subscription);
    return subscription;
  }

  #remove(subscription: Subscription): void {
    subscription.carrier?.close();
    this.#all.delete(subscription.settings.name);
  }

  async #save(undo: () => void): Promise<void> {
    const lasting = this.list().flatMap(({ temporary, settings }) => (temporary ? [] : settings));
    try {
      await this.#context.state.save('subscriptions', { subscriptions: lasting });
    } catch (error) {
      undo();
      throw error;
    }
  }
}
