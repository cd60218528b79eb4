export { createHttpClient, type HttpClient } from './client.js';
export { createExpressMiddleware, type ExpressMiddleware } from './express.js';
export { createFastifyPlugin, type FastifyPlugin } from './fastify.js';
export { createFetch, traceUndici } from './fetch.js';
export { createRequestListener, setRoute } from './server.js';
