import { z } from 'zod';
import { MAX_FILTER_CHARS, fit } from '../schemas.js';
import { adminRoute, type Route } from '../server/routes.js';
import { Queries } from './query.js';
import { LOG_CHANGE, NEW_LOG } from './settings.js';
import type { LogStore } from './store.js';

const QUERY = z.strictObject({
  where: z.string().max(MAX_FILTER_CHARS).optional(),
  since: z.string().optional(),
  until: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(10_000).default(100),
  cursor: z.string().optional(),
});

export function logRoutes(store: LogStore): Route[] {
  const queries = new Queries();
  return [
    adminRoute('GET', 'logs', () => store.list()),
    adminRoute('POST', 'logs', async ({ json, response }) => {
      const created = await store.create(await json(NEW_LOG));
      response.statusCode = 201;
      return created;
    }),
    adminRoute('GET', 'logs/:name', ({ params }) => store.get(params.name!).status()),
    adminRoute('PATCH', 'logs/:name', async ({ params, json }) =>
      store.change(params.name!, await json(LOG_CHANGE)),
    ),
    adminRoute('DELETE', 'logs/:name', ({ params }) => store.remove(params.name!)),
    adminRoute('GET', 'logs/:name/calls', ({ params, query }) =>
      queries.run(store.get(params.name!), fit(QUERY, Object.fromEntries(query))),
    ),
  ];
}
