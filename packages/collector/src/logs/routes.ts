import { InputError } from '@callweave/analyzer';
import { z } from 'zod';
import type { Exchange, Route } from '../server/routes.js';
import { explain } from '../state.js';
import { Queries } from './query.js';
import { LOG_CHANGE, NEW_LOG } from './settings.js';
import type { LogStore } from './store.js';

const QUERY = z.strictObject({
  where: z.string().optional(),
  since: z.string().optional(),
  until: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(10_000).default(100),
  cursor: z.string().optional(),
});

export function logRoutes(store: LogStore): Route[] {
  const queries = new Queries();
  const route = (
    method: Route['method'],
    path: string,
    handle: (name: string, exchange: Exchange) => unknown,
  ): Route => ({
    method,
    path: `/api/v1/logs${path}`,
    access: 'admin',
    handle: (exchange) => handle(exchange.params.name ?? '', exchange),
  });
  return [
    route('GET', '', () => store.list()),
    route('POST', '', async (_, exchange) => {
      const created = await store.create(await exchange.json(NEW_LOG));
      exchange.response.statusCode = 201;
      return created;
    }),
    route('GET', '/:name', (name) => store.get(name).status()),
    route('PATCH', '/:name', async (name, { json }) => store.change(name, await json(LOG_CHANGE))),
    route('DELETE', '/:name', (name) => store.remove(name)),
    route('GET', '/:name/calls', (name, { query }) => {
      const { data, error } = QUERY.safeParse(Object.fromEntries(query));
      if (error) throw new InputError(explain(error));
      return queries.run(store.get(name), data);
    }),
  ];
}
