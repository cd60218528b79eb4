import type { Route } from '../server/routes.js';

export function adminRoute(method: Route['method'], path: string, handle: Route['handle']): Route {
  return { method, path: `/api/v1/${path}`, access: 'admin', handle };
}
