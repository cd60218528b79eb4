import { randomBytes } from 'node:crypto';
import { InputError } from '@callweave/analyzer';
import { z } from 'zod';
import { fit } from '../schemas.js';
import { Refusal, adminRoute, type Exchange, type Route } from '../server/routes.js';
import { EventStream } from './event-stream.js';
import { SUBSCRIPTION, type Subscription } from './subscription.js';
import type { Subscriptions } from './subscriptions.js';

const CHANGE = z.strictObject({ suspended: z.boolean(), after: z.string().max(100) }).partial();

export function subscriptionRoutes(all: Subscriptions): Route[] {
  const named = ({ params }: Exchange): Subscription => all.get(params.name!);
  return [
    adminRoute('GET', 'tail', (exchange) => read(forTail(all, exchange), exchange)),
    adminRoute('GET', 'subscriptions', () => all.list().map((each) => each.status())),
    adminRoute('POST', 'subscriptions', async ({ json, response }) => {
      const subscription = await all.create(await json(SUBSCRIPTION));
      response.statusCode = 201;
      return subscription.status();
    }),
    adminRoute('GET', 'subscriptions/:name', (exchange) => named(exchange).status()),
    adminRoute('GET', 'subscriptions/:name/events', (exchange) => read(named(exchange), exchange)),
    adminRoute('PATCH', 'subscriptions/:name', async (exchange) => {
      const { suspended, after } = await exchange.json(CHANGE);
      const subscription = named(exchange);
      if (after !== undefined) {
        checkIsStream(subscription);
        // A reader who is just leaving would be sent those events again, in vain.
        subscription.carrier?.close();
        subscription.rewind(after);
      }
      if (suspended !== undefined) await all.suspend(subscription, suspended);
      return subscription.status();
    }),
    adminRoute('DELETE', 'subscriptions/:name', (exchange) => all.delete(named(exchange))),
  ];
}

function forTail(all: Subscriptions, exchange: Exchange): Subscription {
  const lastId = lastEventIdOf(exchange);
  const earlier = all.list().find((each) => each.temporary && lastId?.startsWith(each.stream));
  if (earlier) return earlier;
  const { topics, where, queueBytes, heartbeatMs, ...rest } = Object.fromEntries(exchange.query);
  const [unknown] = Object.keys(rest).filter((name) => name !== 'after');
  if (unknown !== undefined) throw new InputError(`there is no parameter "${unknown}"`);
  const settings = fit(SUBSCRIPTION, {
    name: `tail-${randomBytes(4).toString('hex')}`,
    topics: topics?.split(','),
    where,
    queueBytes: queueBytes && Number(queueBytes),
    heartbeatMs: heartbeatMs && Number(heartbeatMs),
  });
  return all.createTemporary(settings);
}

function lastEventIdOf({ request, query }: Exchange): string | undefined {
  return request.headers['last-event-id']?.toString() ?? query.get('after') ?? undefined;
}

function checkIsStream({ settings: { name, webhook } }: Subscription): void {
  if (webhook !== null) throw new Refusal(409, `the events of "${name}" go to its webhook`);
}

function read(subscription: Subscription, exchange: Exchange): void {
  checkIsStream(subscription);
  new EventStream(subscription, exchange.response, lastEventIdOf(exchange));
}
