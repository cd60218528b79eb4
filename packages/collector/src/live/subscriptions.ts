import { randomBytes } from 'node:crypto';
import { InputError, type Call, type CallGraph } from '@callweave/analyzer';
import { z } from 'zod';
import type { Context } from '../context.js';
import { Refusal, type Exchange, type Route } from '../server/routes.js';
import { explain } from '../state.js';
import { adminRoute } from './admin-route.js';
import { EventStream } from './event-stream.js';
import {
  SUBSCRIPTION,
  Subscription,
  type SubscriptionSettings,
  type Topic,
} from './subscription.js';
import { Webhook } from './webhook.js';

const MAX_SUBSCRIPTIONS = 64;
/** How long a temporary subscription waits for its reader to return. */
const LINGER_MS = 60_000;
const CHANGE = z.strictObject({ suspended: z.boolean() });

type Snapshot = (subscription: Subscription) => object;

/** All who listen. Nothing here waits for any of them. */
export class Subscriptions {
  readonly #context: Context;
  readonly #snapshot: Snapshot;
  readonly #all = new Map<string, Subscription>();

  constructor(context: Context, snapshot: Snapshot) {
    this.#context = context;
    this.#snapshot = snapshot;
    for (const settings of context.state.load('subscriptions', z.array(SUBSCRIPTION)) ?? []) {
      this.#add(settings, false);
    }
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
        const passes = fields
          ? reader.where?.test({ ...fields, calleeUs: null, networkUs: null })
          : test?.(call);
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

  close(): void {
    for (const { carrier } of this.#all.values()) carrier?.close();
  }

  routes(): Route[] {
    const named = ({ params: { name = '' } }: Exchange): Subscription => {
      const found = this.#all.get(name);
      if (!found) throw new Refusal(404, `there is no subscription "${name}"`);
      return found;
    };
    return [
      adminRoute('GET', 'tail', (exchange) => read(this.#forTail(exchange), exchange)),
      adminRoute('GET', 'subscriptions', () => this.list().map((each) => each.status())),
      adminRoute('POST', 'subscriptions', async ({ json, response }) => {
        const subscription = this.#add(await json(SUBSCRIPTION), false);
        await this.#save(() => this.#remove(subscription));
        response.statusCode = 201;
        return subscription.status();
      }),
      adminRoute('GET', 'subscriptions/:name', (exchange) => named(exchange).status()),
      adminRoute('GET', 'subscriptions/:name/events', (exchange) =>
        read(named(exchange), exchange),
      ),
      adminRoute('PATCH', 'subscriptions/:name', async (exchange) => {
        const { suspended } = await exchange.json(CHANGE);
        const subscription = named(exchange);
        const before = subscription.settings.suspended;
        subscription.settings.suspended = suspended;
        await this.#save(() => (subscription.settings.suspended = before));
        return subscription.status();
      }),
      adminRoute('DELETE', 'subscriptions/:name', async (exchange) => {
        const subscription = named(exchange);
        this.#remove(subscription);
        if (!subscription.temporary)
          await this.#save(() => this.#add(subscription.settings, false));
      }),
    ];
  }

  #of(topic: Topic): Subscription[] {
    return this.list().filter(({ settings }) => settings.topics.includes(topic));
  }

  #forTail(exchange: Exchange): Subscription {
    const lastId = lastEventIdOf(exchange);
    const earlier = this.list().find((each) => each.temporary && lastId?.startsWith(each.stream));
    if (earlier) return earlier;
    const { topics, where, queueBytes, heartbeatMs, ...rest } = Object.fromEntries(exchange.query);
    const [unknown] = Object.keys(rest).filter((name) => name !== 'after');
    if (unknown !== undefined) throw new InputError(`there is no parameter "${unknown}"`);
    const { data, error } = SUBSCRIPTION.safeParse({
      name: `tail-${randomBytes(4).toString('hex')}`,
      topics: topics?.split(','),
      where,
      queueBytes: queueBytes && Number(queueBytes),
      heartbeatMs: heartbeatMs && Number(heartbeatMs),
    });
    if (error) throw new InputError(explain(error));
    return this.#add(data, true);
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
      await this.#context.state.save('subscriptions', lasting);
    } catch (error) {
      undo();
      throw error;
    }
  }
}

function lastEventIdOf({ request, query }: Exchange): string | undefined {
  return request.headers['last-event-id']?.toString() ?? query.get('after') ?? undefined;
}

function read(subscription: Subscription, exchange: Exchange): void {
  const { name, webhook } = subscription.settings;
  if (webhook !== null) throw new Refusal(409, `the events of "${name}" go to its webhook`);
  new EventStream(subscription, exchange.response, lastEventIdOf(exchange));
}
